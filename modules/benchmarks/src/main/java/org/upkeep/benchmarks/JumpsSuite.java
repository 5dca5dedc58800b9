package org.upkeep.benchmarks;

import java.util.stream.IntStream;
import org.upkeep.Options;
import org.upkeep.Request;
import org.upkeep.Upkeep;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ReplacementPlan;

/** Components of ten levels that wear by jumps and may wait when failed, beside single steps. */
public final class JumpsSuite implements Suite {
  private static final int LEVELS = 10;

  /** What MDPSolver takes for three such components, given their listed transitions. */
  private static final double LISTED_SECONDS = 3.1;

  @Override
  public String name() {
    return "component-jumps";
  }

  @Override
  public void run(Scorecard card) throws Exception {
    Request<ReplacementPlan> small = Upkeep.of(jumps(3)).options(Options.defaults().withThreads(1));
    Parts.requireOptimum(small.solve().objective(), 339.72508);
    double three = Timing.median(50, 21, small::solve);
    card.seconds("3 components with jumps, solved and checked on one thread", three);
    card.atLeast("MDPSolver's reported time over that", LISTED_SECONDS / three, 100);

    double steps = checked(Parts.of(9, 6), 66.15744993);
    double seven = checked(jumps(7), 468.30379);
    card.seconds("9 parts with single steps, solved and checked", steps);
    card.seconds("7 components with jumps, solved and checked", seven);
    card.atMost("jumps over single steps", seven / steps, 10);
  }

  private static double checked(ComponentReplacement system, double optimum) throws Exception {
    return Timing.once(
        () -> {
          Parts.requireOptimum(Upkeep.solve(system).objective(), optimum);
          return system;
        });
  }

  /** The chance of a jump falls geometrically with its size, faster for each later component. */
  private static ComponentReplacement jumps(int count) {
    var system =
        ComponentReplacement.builder()
            .wearLimit(LEVELS)
            .setupCost(4)
            .downtimeCost(300)
            .wearsWhenNew(true)
            .mayStayAtLimit(true)
            .discountFactor(0.99);
    for (int i = 0; i < count; i++) {
      double ratio = Math.exp(-0.9 - 0.15 * i);
      double total = (1 - Math.pow(ratio, LEVELS)) / (1 - ratio);
      double[] steps =
          IntStream.range(0, LEVELS).mapToDouble(rise -> Math.pow(ratio, rise) / total).toArray();
      system.component(Component.of("unit" + (i + 1), 5).withLimitCost(6).withWearSteps(steps));
    }
    return system.build();
  }
}
