package org.upkeep.age.internal;

import java.util.Objects;
import org.upkeep.age.Age;
import org.upkeep.age.AgePolicy;

/**
 * A policy as two numbers, with infinity for never.
 *
 * @param open the opportunity age S, which equals T when opportunities are not taken
 * @param replace the replacement age T
 */
public record Thresholds(double open, double replace) {
  static final double NEVER = Double.POSITIVE_INFINITY;
  static final Thresholds RUN_TO_FAILURE = new Thresholds(NEVER, NEVER);

  static Thresholds of(AgePolicy policy) {
    Age open = Objects.requireNonNullElse(policy.opportunityAge(), policy.replacementAge());
    return new Thresholds(open.value(), policy.replacementAge().value());
  }

  boolean plans() {
    return replace < NEVER;
  }

  boolean opens() {
    return open < replace;
  }
}
