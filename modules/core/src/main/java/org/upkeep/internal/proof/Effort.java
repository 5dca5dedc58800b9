package org.upkeep.internal.proof;

import java.util.stream.IntStream;
import org.upkeep.internal.exact.Decimals;
import org.upkeep.internal.simplex.Budget;
import org.upkeep.linear.LinearModel;

/**
 * How much a proof may cost, in the units of a {@link Budget}.
 *
 * @param entries the most rows, columns and nonzeros of a model that is tried at all
 * @param point for solving an LP, or for completing a MILP's point
 * @param tree for a MILP's tree, once the solver's point has been borne out
 * @param repair for the tree when it has not
 */
record Effort(long entries, long point, long tree, long repair) {
  static final Effort UNLIMITED =
      new Effort(Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE);

  /** Where the solver may well be wrong: a few seconds. */
  static final Effort DOUBTFUL = new Effort(500_000, 2_000_000_000, 1_000_000_000, 2_000_000_000);

  private static final Effort LP = new Effort(100_000, 300_000_000, 0, 0);
  private static final Effort MILP = new Effort(100_000, 40_000_000, 30_000_000, DOUBTFUL.repair);

  /** An exact vertex has about as many digits as its basis, which rounded numbers make long. */
  private static final Effort ROUNDED_LP = new Effort(20_000, 30_000_000, 0, 0);

  private static final int SAMPLED = 64;

  /** Returns the effort for an answer that has passed the check in floating point. */
  static Effort forPlausible(LinearModel model, boolean delicate) {
    if (model.integerCount() == 0 && isMostlyRounded(model)) {
      return ROUNDED_LP;
    }
    return delicate ? DOUBTFUL : model.integerCount() == 0 ? LP : MILP;
  }

  private static boolean isMostlyRounded(LinearModel model) {
    int count = model.nonzeroCount();
    return count > 10 * SAMPLED
        && IntStream.range(0, SAMPLED)
                .mapToObj(
                    k -> Decimals.asWritten(model.coefficient((int) ((long) k * count / SAMPLED))))
                .filter(entry -> Decimals.roundingError(entry).signum() > 0)
                .count()
            > SAMPLED / 8;
  }

  boolean covers(LinearModel model) {
    return (long) model.rowCount() + model.columnCount() + model.nonzeroCount() <= entries;
  }
}
