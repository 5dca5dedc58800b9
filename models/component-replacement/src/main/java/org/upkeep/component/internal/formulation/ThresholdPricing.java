package org.upkeep.component.internal.formulation;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.upkeep.Progress;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.internal.formulation.kernel.Kernel;
import org.upkeep.component.internal.plan.Hint;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.dp.iteration.Convergence;
import org.upkeep.dp.iteration.Range;
import org.upkeep.spi.Answer;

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
  private final SweepDeadline deadline;
  private final double resolution;
  private final int threads;
  private @Nullable BitSet scope;
  private long sweeps;

  ThresholdPricing(ComponentReplacement system, int threads, SweepDeadline deadline) {
    this.system = system;
    this.space = StateSpace.of(system);
    this.kernel = new Kernel(system, threads);
    this.deadline = deadline;
    this.resolution = Kernel.resolution(system);
    this.threads = threads;
    deadline.allocated();
  }

  /** Returns a system whose cost is the CO2 that the given one emits. */
  static ComponentReplacement emissionsOf(ComponentReplacement system) {
    var emissions =
        ComponentReplacement.builder()
            .stepRatio(Objects.requireNonNullElse(system.stepRatio(), 0.0))
            .dependence(system.dependence())
            .periodLength(system.periodLength())
            .wearsWhenNew(system.wearsWhenNew())
            .rule(system.rule())
            .co2Price(1);
    for (int i = 0; i < system.components().size(); i++) {
      Component component = system.components().get(i);
      emissions.component(
          new Component(
              component.name(),
              0,
              component.wearProbability(),
              component.decayRate(),
              system.wearLimitOf(i),
              0,
              null,
              1,
              component.co2(),
              component.wearLaw()));
    }
    return emissions.build();
  }

  /** Returns bounds on the cost, which meet unless {@code decided} is content sooner. */
  Range price(List<Integer> thresholds, Predicate<Range> decided) {
    kernel.follow(thresholds);
    scope = Scope.ofThresholds(system, space, thresholds, deadline.limit());
    kernel.keepTo(scope);
    Predicate<Range> enough =
        bounds ->
            decided.test(bounds)
                || bounds.within(GAP)
                || bounds.width() <= resolution
                || deadline.passed();
    var convergence = new Convergence(kernel, space.size());
    Range bounds =
        convergence.run(
            MOST_SWEEPS,
            latest -> {
              deadline.swept();
              return enough.test(latest);
            });
    sweeps = convergence.sweeps();
    if (!enough.test(bounds) && ListedProcess.isSmall(system)) {
      var listing = ListedProcess.following(system, PolicyTable.ofThresholds(space, thresholds));
      if (listing.optimize(deadline.limit().remaining().withGap(GAP).withProgress(Progress.NONE))
          instanceof Answer.Found<ReplacementPlan> found) {
        return new Range(found.bound().orElse(0), found.objective());
      }
    }
    return bounds;
  }

  /** Returns where the last pricing ended. */
  Hint hint() {
    return new Hint(system, kernel.values(), scope, deadline.passed() ? 0 : sweeps, threads);
  }

  @Override
  public void close() {
    kernel.close();
  }
}
