package org.upkeep.internal.exact;

import java.math.BigDecimal;
import java.util.List;

/** Why no point of a region of an {@link ExactModel} beats the best one known. */
public sealed interface ProofTree {
  /** An integer column is at most {@code floor}, a whole number, or at least one more. */
  record Split(int column, BigDecimal floor, ProofTree below, ProofTree above)
      implements ProofTree {}

  /** A column's lower bound is above its upper. */
  record Crossed(int column) implements ProofTree {}

  /**
   * Weak duality. Let {@code d = weight * c - sum(y[i] * a[i])}. Then at every point of the region
   * {@code weight * c'x = sum(y[i] * a[i]'x) + d'x}, and each term is least at the lower side or
   * bound if its factor is positive, and otherwise at the upper. With a weight above 0 this bounds
   * the cost. With a weight of 0, a least value above 0 shows that the region has no point.
   *
   * @param multipliers the {@code y}; a row may come twice, once for each side
   */
  record Leaf(BigDecimal weight, List<Multiplier> multipliers) implements ProofTree {
    public Leaf {
      if (weight.signum() < 0) {
        throw new IllegalArgumentException("a weight cannot be below 0");
      }
      multipliers = List.copyOf(multipliers);
    }
  }

  /** The factor, never 0, of one row in a {@link Leaf}. */
  record Multiplier(int row, BigDecimal value) {}
}
