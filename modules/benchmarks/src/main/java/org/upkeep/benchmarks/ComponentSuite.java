package org.upkeep.benchmarks;

import org.upkeep.Options;
import org.upkeep.Upkeep;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.support.Numbers;

/** The kernel against a listed sparse matrix, against a bare copy, and on two threads. */
public final class ComponentSuite implements Suite {
  private static final double FIVE_PARTS = 24.978173519;

  @Override
  public String name() {
    return "component";
  }

  @Override
  public void run(Scorecard card) throws Exception {
    againstListing(card);
    double copy = SweepBenchmark.seconds("copy", 9, 1);
    double alone = SweepBenchmark.seconds("sweep", 9, 1);
    double paired = SweepBenchmark.seconds("sweep", 9, 2);
    card.seconds("9 parts, a copy of the values", copy);
    card.seconds("9 parts, a sweep on one thread", alone);
    card.seconds("9 parts, a sweep on two threads", paired);
    card.atMost("a sweep on one thread over a copy", alone / copy, 15);
    card.atLeast("a sweep on one thread over one on two", alone / paired, 1.6);
  }

  /** Both use one thread. Listing the matrix is not timed, but the check of dp's plan is. */
  private static void againstListing(Scorecard card) throws Exception {
    ComponentReplacement system = Parts.of(5, 9);
    var request = Upkeep.of(system).solvers("dp").options(Options.defaults().withThreads(1));
    Parts.requireOptimum(request.solve().objective(), FIVE_PARTS);
    double kernel = Timing.median(5, 9, request::solve);
    var matrix = new SparseProcess(system);
    Parts.requireOptimum(matrix.solve(), FIVE_PARTS);
    double listed = Timing.once(matrix::solve);
    card.seconds("5 parts at limit 9, dp with its check", kernel);
    card.seconds(
        "value iteration on " + Numbers.count(matrix.transitions(), "listed transition"), listed);
    card.atLeast("the listed matrix over dp", listed / kernel, 20);
  }
}
