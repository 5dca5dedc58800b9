package org.upkeep;

import java.util.OptionalDouble;
import org.upkeep.support.Numbers;

/**
 * What a solver itself said, where the result is another.
 *
 * @param status the solver's verdict
 * @param objective the solver's value, if its verdict came with a point
 */
public record Claim(Status status, OptionalDouble objective) {
  @Override
  public String toString() {
    return status + (objective.isPresent() ? " at " + Numbers.cost(objective.getAsDouble()) : "");
  }
}
