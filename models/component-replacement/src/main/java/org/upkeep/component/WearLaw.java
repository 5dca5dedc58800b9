package org.upkeep.component;

import java.util.List;
import org.upkeep.component.internal.Probabilities;
import org.upkeep.lifetime.Lifetime;

/**
 * How a kept component moves between levels of wear, where one wear probability does not say it.
 * Levels run from 1 to the component's limit.
 *
 * <p>Probabilities that should sum to 1 may miss it by the rounding of their digits, as three times
 * 0.333 does. They are then scaled.
 */
public sealed interface WearLaw {
  /**
   * It rises one level or none, with a chance that depends on the level.
   *
   * @param probabilities the chance of rising, for levels 1 to the limit less 1
   */
  record ByLevel(List<Double> probabilities) implements WearLaw {
    /** Checks each probability. */
    public ByLevel {
      probabilities = Probabilities.each("wearProbability", probabilities);
    }
  }

  /**
   * It may rise several levels at once. A rise past the limit ends at it.
   *
   * @param probabilities the chances of rising 0, 1, 2, ... levels in a period
   */
  record Steps(List<Double> probabilities) implements WearLaw {
    /** Checks that the probabilities sum to 1. */
    public Steps {
      probabilities = Probabilities.distribution("wearSteps", probabilities);
    }
  }

  /**
   * It may go from any level to any other.
   *
   * @param rows for each level, the chance of each next level
   */
  record Matrix(List<List<Double>> rows) implements WearLaw {
    /** Checks that the matrix is square, and that each row sums to 1. */
    public Matrix {
      rows = Probabilities.matrix("wearMatrix", rows);
    }
  }

  /**
   * It ages, and fails at random. A level below the limit is an age in periods, of which the last
   * stands for all greater ages too; the limit is "failed".
   *
   * @param lifetime the age at failure, in the unit of the system's period length
   */
  record Ageing(Lifetime lifetime) implements WearLaw {}
}
