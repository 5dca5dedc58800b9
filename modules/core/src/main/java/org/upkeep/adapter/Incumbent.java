package org.upkeep.adapter;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Options;
import org.upkeep.Progress;
import org.upkeep.internal.check.LinearCheck;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Tolerances;

/** The best point of a branch and bound, and the cutoff that it sets. Costs are a program's. */
public final class Incumbent {
  /** The share of a whole step that the cutoff takes, leaving the rest for rounding. */
  private static final double MOST_OF_A_STEP = 0.99;

  private final Program program;
  private final double gap;
  private final Progress progress;
  private final double step;
  private @Nullable Point best;
  private double cost = Double.POSITIVE_INFINITY;
  private double margin;

  /** Starts from the best point that the options' listener has, and tells it of each better one. */
  public Incumbent(Program program, Options options) {
    this.program = program;
    this.gap = options.gap();
    this.progress = options.progress();
    LinearModel model = program.model();
    int[] priced =
        IntStream.range(0, model.columnCount()).filter(j -> model.cost(j) != 0).toArray();
    this.step =
        IntStream.of(priced).allMatch(model::isInteger)
            ? program.costScale()
                * Decimals.commonStep(IntStream.of(priced).mapToDouble(model::cost).toArray())
            : 0;
    if (model.integerCount() > 0) {
      progress.best().ifPresent(this::offer);
    }
  }

  /**
   * Keeps a point if it is feasible and the best so far.
   *
   * @param solved whether a library found it, and so earns the check's tolerance; one that was
   *     rounded must keep its rows closely
   */
  public void offerIfFeasible(Point point, boolean solved) {
    if (solved ? LinearCheck.violations(point).isEmpty() : LinearCheck.keepsRowsClosely(point)) {
      offer(point);
    }
  }

  /** Keeps a feasible point if it is the best so far. */
  public void offer(Point point) {
    double offered = program.offset();
    for (int j = 0; j < program.model().columnCount(); j++) {
      offered += program.cost(j) * program.value(point, j);
    }
    if (offered < cost) {
      best = point;
      cost = offered;
      double noise = program.costScale() * Tolerances.noise(LinearCheck.objectiveMagnitude(point));
      margin = Math.max(gap * Math.abs(cost), noise) / 2;
      progress.found(point);
    }
  }

  /** Reports the best point's cost, and a bound on all that is not yet ruled out. */
  public void report(long nodes, double bound) {
    program.report(progress, nodes, Math.min(bound, cutoff()), cost);
  }

  /** Returns the cost above which a point, or a node's bound, is of no interest. */
  public double cutoff() {
    return cost - Math.max(margin, MOST_OF_A_STEP * step);
  }

  /**
   * Returns the answer of a search that has ended.
   *
   * @param bound a bound on all that it has not ruled out, or infinity if it left nothing
   * @param nothing the answer if it has neither a point nor a proof
   */
  public Answer<Point> answer(double bound, Answer<Point> nothing) {
    if (best == null) {
      return bound == Double.POSITIVE_INFINITY
          ? Answer.infeasible()
          : nothing.withBound(program.modelObjective(bound));
    }
    if (bound <= cutoff()) {
      Answer<Point> answer =
          Answer.feasible(best, best.objective()).withBound(program.modelObjective(bound));
      return nothing.stoppedBy().map(answer::stoppedBy).orElse(answer);
    }
    boolean exact = program.model().integerCount() == 0 || margin < MOST_OF_A_STEP * step;
    return Answer.optimal(best, best.objective())
        .withBound(exact ? best.objective() : program.modelObjective(cutoff()));
  }
}
