package org.upkeep.component.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.Timing;
import org.upkeep.component.internal.kernel.Kernel;
import org.upkeep.dp.DynamicProgram;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;
import org.upkeep.support.Tolerances;

/**
 * The optimal policy by damped relative value iteration on the {@link Kernel}, until the bounds are
 * within the gap.
 *
 * <p>A process with several very slow components defeats that. It goes on to policy iteration on
 * the kernel, as extrapolation works well once the policy is held fixed. The last resort, for a
 * small process, is policy iteration on a listing.
 */
final class ValueIteration implements DynamicProgram<ReplacementPlan> {
  /** No gap is narrower than this, which is what summing a few dozen doubles leaves of them. */
  private static final double NARROWEST_GAP = 1e-12;

  private static final int FIRST_SWEEPS = 600;
  private static final int MOST_SWEEPS = 50_000;
  private static final int MOST_POLICIES = 40;
  private static final int SWEEPS_PER_POLICY = 4_000;

  /** A policy is valued until its bounds are this many times closer than the optimum's. */
  private static final double FORCING = 1e4;

  private final ComponentReplacement system;
  private final StateSpace space;

  ValueIteration(ComponentReplacement system) {
    this.system = system;
    this.space = StateSpace.of(system);
  }

  @Override
  public Answer<ReplacementPlan> optimize(Options options) {
    try (var kernel = new Kernel(system, options.threads())) {
      return new Run(kernel, options).answer();
    }
  }

  private final class Run {
    private final Kernel kernel;
    private final Options options;
    private final Deadline deadline;
    private final double resolution = Convergence.resolution(system);
    private final @Nullable BitSet scope = scope();
    private Range bounds = new Range(0, Double.POSITIVE_INFINITY);
    private long sweeps;

    Run(Kernel kernel, Options options) {
      this.kernel = kernel;
      this.options = options;
      this.deadline = Deadline.start(options);
      kernel.keepTo(scope);
    }

    Answer<ReplacementPlan> answer() {
      iterateValues(FIRST_SWEEPS);
      if (!isOver(bounds)) {
        iteratePolicies();
      }
      if (!isProved() && !deadline.passed() && ListedProcess.isSmall(system)) {
        var listed = ListedProcess.of(system).optimize(deadline.remaining());
        if (listed instanceof Answer.Found<ReplacementPlan> found && found.proved()) {
          return listed;
        }
      }
      if (!isOver(bounds)) {
        iterateValues(MOST_SWEEPS);
      }
      var hint = new Hint(system, kernel.values(), scope, sweeps);
      var policy = new PolicyTable(space, kernel.policy(), Map.of(), hint);
      if (isProved() || bounds.upper() <= resolution) {
        return Answer.<ReplacementPlan>optimal(policy, bounds.upper()).withBound(floor(bounds));
      }
      return Answer.<ReplacementPlan>feasible(policy, bounds.upper())
          .withBound(floor(bounds))
          .stoppedBy(deadline.passed() ? Limit.TIME_LIMIT : Limit.ITERATION_LIMIT);
    }

    private void iterateValues(int mostSweeps) {
      bounds =
          new Convergence(kernel, space.size())
              .run(
                  mostSweeps,
                  latest -> {
                    report(latest);
                    return isOver(latest);
                  });
    }

    /** The bounds may widen on the way, so this ends at the narrowest that it has seen. */
    private void iteratePolicies() {
      if (!AndersonMixing.hasRoomFor(space.size())) {
        return;
      }
      double[] best = kernel.values();
      double narrowest = bounds.width();
      boolean valued = true;
      for (int policies = 0; valued && policies < MOST_POLICIES && !isOver(bounds); policies++) {
        valued = valueGreedyPolicy().width() < bounds.width() / 10;
        iterateValues(1);
        if (bounds.width() < narrowest) {
          best = kernel.values();
          narrowest = bounds.width();
        }
      }
      if (bounds.width() > narrowest) {
        kernel.restartFrom(best);
        iterateValues(1);
      }
    }

    private Range valueGreedyPolicy() {
      double width = Math.max(resolution, bounds.width() / FORCING);
      var valuation = new Convergence(kernel, space.size());
      valuation.accelerate();
      kernel.holdPolicy();
      Range own =
          valuation.run(
              SWEEPS_PER_POLICY,
              latest -> {
                report(bounds);
                return latest.width() <= width || deadline.passed();
              });
      kernel.releasePolicy();
      return own;
    }

    private void report(Range latest) {
      options.progress().report(++sweeps, floor(latest), latest.upper());
    }

    private boolean isOver(Range latest) {
      return latest.within(Math.max(options.gap(), NARROWEST_GAP))
          || latest.width() <= resolution
          || deadline.passed();
    }

    /** Every outcome allows {@link Tolerances#noise} beyond the gap, even a gap of 0. */
    private boolean isProved() {
      return bounds.within(Math.max(options.gap(), Tolerances.noise(0.5)));
    }
  }

  /** No cost is negative. */
  private static double floor(Range bounds) {
    return Math.max(0, bounds.lower());
  }

  /**
   * With early replacement every state has the same optimal long-run cost, so the bounds meet over
   * all of them. Without it, they may meet only over the states that the start can reach.
   */
  private @Nullable BitSet scope() {
    return system.replace() == Timing.AT_LIMIT
        ? Reach.ifSplit(system, space, space.limits())
        : null;
  }

  @Override
  public List<String> check(Answer.Found<ReplacementPlan> answer, Options options) {
    return List.of();
  }
}
