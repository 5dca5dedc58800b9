package org.upkeep.component.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Policy;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.Timing;
import org.upkeep.component.internal.kernel.Kernel;
import org.upkeep.dp.DynamicProgram;
import org.upkeep.internal.Deadline;
import org.upkeep.internal.Tolerances;
import org.upkeep.spi.Answer;

/**
 * The optimal policy by damped relative value iteration on the {@link Kernel}, until the bounds are
 * within the gap. A process that mixes too slowly for that is listed, if it is small enough, and
 * goes to policy iteration, whose linear solves do not mind how slowly it mixes.
 */
final class ValueIteration implements DynamicProgram<ReplacementPlan> {
  /** No gap is narrower than this, which is what summing a few dozen doubles leaves of them. */
  private static final double NARROWEST_GAP = 1e-12;

  private static final int SWEEPS_BEFORE_LISTING = 2_000;
  private static final int MOST_SWEEPS = 50_000;

  private final ComponentReplacement system;
  private final StateSpace space;

  ValueIteration(ComponentReplacement system) {
    this.system = system;
    this.space = StateSpace.of(system);
  }

  @Override
  public Answer<ReplacementPlan> optimize(Options options) {
    var deadline = Deadline.start(options);
    double gap = Math.max(options.gap(), NARROWEST_GAP);
    double resolution = Convergence.resolution(system);
    try (var kernel = new Kernel(system, options.threads())) {
      BitSet scope = scope();
      kernel.keepTo(scope);
      var convergence = new Convergence(kernel, space.size());
      Predicate<Range> enough =
          bounds -> {
            options.progress().report(convergence.sweeps(), floor(bounds), bounds.upper());
            return bounds.within(gap) || bounds.width() <= resolution || deadline.passed();
          };
      Range bounds = convergence.run(SWEEPS_BEFORE_LISTING, enough);
      if (!isProved(bounds, gap) && !deadline.passed() && ListedProcess.isSmall(system)) {
        var listed = ListedProcess.of(system).optimize(deadline.remaining());
        if (listed instanceof Answer.Found<ReplacementPlan> found && found.proved()) {
          return listed;
        }
      }
      if (!enough.test(bounds)) {
        bounds = convergence.run(MOST_SWEEPS, enough);
      }
      var hint = new Hint(kernel.values(), scope, convergence.sweeps());
      var policy = new PolicyTable(space, kernel.policy(), Map.of(), hint);
      if (isProved(bounds, gap) || bounds.upper() <= resolution) {
        return Answer.<ReplacementPlan>optimal(policy, bounds.upper()).withBound(floor(bounds));
      }
      return unfinished(policy, bounds, deadline);
    }
  }

  /** Every outcome allows {@link Tolerances#noise} beyond the gap, even a gap of 0. */
  private static boolean isProved(Range bounds, double gap) {
    return bounds.within(Math.max(gap, Tolerances.noise(0.5)));
  }

  private static Answer<ReplacementPlan> unfinished(
      Policy policy, Range bounds, Deadline deadline) {
    return Answer.<ReplacementPlan>feasible(policy, bounds.upper())
        .withBound(floor(bounds))
        .stoppedBy(deadline.passed() ? Limit.TIME_LIMIT : Limit.ITERATION_LIMIT);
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
