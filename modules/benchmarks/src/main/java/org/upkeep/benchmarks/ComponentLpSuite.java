package org.upkeep.benchmarks;

import java.time.Duration;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.spi.Solver;

/** The kernel against every LP solver, on four parts with nine levels of wear. */
public final class ComponentLpSuite implements Suite {
  private static final double OPTIMUM = 23.379100799;
  private static final double LIMIT_SECONDS = 60;

  @Override
  public String name() {
    return "component-lp";
  }

  /** Each solver gets only the time of the fastest so far, which is all that it needs to win. */
  @Override
  public void run(Scorecard card) throws Exception {
    ComponentReplacement system = Parts.of(4, 9);
    Parts.requireOptimum(Upkeep.solve(system, "dp").objective(), OPTIMUM);
    double kernel = Timing.median(10, 11, () -> Upkeep.solve(system, "dp"));
    card.seconds("dp, with its check", kernel);

    // Solvers that are named run on a model that a comparison would skip.
    var solvers =
        Upkeep.solvers().stream()
            .filter(solver -> solver.capabilities().contains(Solver.Capability.CONTINUOUS))
            .toList();
    var request = Upkeep.of(system).formulations("occupancy").solvers(solvers);
    double fastest = LIMIT_SECONDS;
    for (var pair : request.pairs()) {
      var limit = Options.defaults().withTimeLimit(Duration.ofMillis((long) (1000 * fastest)));
      Outcome run = request.options(limit).run(pair).outcome();
      if (run.status() == Status.OPTIMAL) {
        fastest = Math.min(fastest, run.seconds());
      }
      card.seconds(run.toString(), run.seconds());
    }
    card.atLeast("the fastest LP solver, or its limit, over dp", fastest / kernel, 100);
  }
}
