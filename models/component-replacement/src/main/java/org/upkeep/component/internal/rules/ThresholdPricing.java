package org.upkeep.component.internal.rules;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.upkeep.Progress;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.internal.Convergence;
import org.upkeep.component.internal.Hint;
import org.upkeep.component.internal.ListedProcess;
import org.upkeep.component.internal.PolicyTable;
import org.upkeep.component.internal.Range;
import org.upkeep.component.internal.Reach;
import org.upkeep.component.internal.StateSpace;
import org.upkeep.component.internal.kernel.Kernel;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/**
 * Prices one set of thresholds after another on the kernel. Each starts from the values of the
 * last, and stops as soon as its bounds answer the question, so most take only a few sweeps.
 */
final class ThresholdPricing implements AutoCloseable {
  private static final double GAP = 1e-9;
  private static final int MOST_SWEEPS = 20_000;

  private final ComponentReplacement system;
  private final StateSpace space;
  private final Kernel kernel;
  private final Deadline deadline;
  private final double resolution;
  private @Nullable BitSet scope;
  private long sweeps;

  ThresholdPricing(ComponentReplacement system, int threads, Deadline deadline) {
    this.system = system;
    this.space = StateSpace.of(system);
    this.kernel = new Kernel(system, threads);
    this.deadline = deadline;
    this.resolution = Convergence.resolution(system);
  }

  /** Returns a system whose cost is the CO2 that the given one emits. */
  static ComponentReplacement emissionsOf(ComponentReplacement system) {
    var emissions =
        ComponentReplacement.builder()
            .dependence(system.dependence())
            .rule(system.rule())
            .co2Price(1);
    for (int i = 0; i < system.components().size(); i++) {
      Component component = system.components().get(i);
      emissions.component(
          Component.of(component.name(), 0)
              .withWearProbability(system.wearProbabilityOf(i))
              .withWearLimit(system.wearLimitOf(i))
              .withCo2(component.co2()));
    }
    return emissions.build();
  }

  /** Returns bounds on the cost, which meet unless {@code decided} is content sooner. */
  Range price(List<Integer> thresholds, Predicate<Range> decided) {
    kernel.follow(thresholds);
    scope = Reach.ifSplit(system, space, thresholds);
    kernel.keepTo(scope);
    Predicate<Range> enough =
        bounds ->
            decided.test(bounds)
                || bounds.within(GAP)
                || bounds.width() <= resolution
                || deadline.passed();
    var convergence = new Convergence(kernel, space.size());
    Range bounds = convergence.run(MOST_SWEEPS, enough);
    sweeps = convergence.sweeps();
    if (!enough.test(bounds) && ListedProcess.isSmall(system)) {
      var listing = ListedProcess.following(system, PolicyTable.ofThresholds(space, thresholds));
      if (listing.optimize(deadline.remaining().withGap(GAP).withProgress(Progress.NONE))
          instanceof Answer.Found<ReplacementPlan> found) {
        return new Range(found.bound().orElse(0), found.objective());
      }
    }
    return bounds;
  }

  /** Returns where the last pricing ended. */
  Hint hint() {
    return new Hint(system, kernel.values(), scope, sweeps);
  }

  @Override
  public void close() {
    kernel.close();
  }
}
