package org.upkeep.component.internal.formulation;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.ProofMode;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Policy;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.internal.formulation.kernel.Kernel;
import org.upkeep.component.internal.plan.Hint;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.dp.DynamicProgram;
import org.upkeep.dp.iteration.Convergence;
import org.upkeep.dp.iteration.Range;
import org.upkeep.spi.Answer;
import org.upkeep.support.Numbers;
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

  /** If they do not even come this many times closer, policy iteration is given up. */
  private static final double LEAST_NARROWING = 10;

  private final ComponentReplacement system;
  private final StateSpace space;
  private final SecondOpinion secondOpinion;

  /** The latest second opinion, which holds for the system whatever answer led to it. */
  private volatile @Nullable Range confirmed;

  ValueIteration(ComponentReplacement system, SecondOpinion secondOpinion) {
    this.secondOpinion = secondOpinion;
    this.system = system;
    this.space = StateSpace.of(system);
  }

  @Override
  public Answer<ReplacementPlan> optimize(Options options) {
    var deadline = new SweepDeadline(options, space);
    try (var kernel = new Kernel(system, options.threads())) {
      deadline.allocated();
      return new Run(kernel, options, deadline).answer();
    }
  }

  private final class Run {
    private final Kernel kernel;
    private final Options options;
    private final SweepDeadline deadline;
    private final double resolution;
    private final @Nullable BitSet scope;
    private Range bounds = new Range(0, Double.POSITIVE_INFINITY);
    private long sweeps;

    Run(Kernel kernel, Options options, SweepDeadline deadline) {
      this.kernel = kernel;
      this.options = options;
      this.deadline = deadline;
      this.resolution = Kernel.resolution(system);
      this.scope = Scope.ofOptimum(system, space, deadline.limit());
      kernel.keepTo(scope);
    }

    Answer<ReplacementPlan> answer() {
      iterateValues(FIRST_SWEEPS);
      if (!isOver(bounds)) {
        iteratePolicies();
      }
      if (!isProved() && !deadline.passed() && ListedProcess.isSmall(system)) {
        var listed = ListedProcess.of(system).optimize(deadline.limit().remaining());
        if (listed instanceof Answer.Found<ReplacementPlan> found && found.proved()) {
          return listed;
        }
      }
      if (!isOver(bounds)) {
        iterateValues(MOST_SWEEPS);
      }
      long effort = isProved() || !deadline.passed() ? sweeps : 0;
      var hint = new Hint(system, kernel.values(), scope, effort, options.threads());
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
      if (!Convergence.canAccelerate(space.size())) {
        return;
      }
      double[] best = kernel.values();
      double narrowest = bounds.width();
      boolean valued = true;
      for (int policies = 0; valued && policies < MOST_POLICIES && !isOver(bounds); policies++) {
        valued = valueGreedyPolicy().width() < bounds.width() / LEAST_NARROWING;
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
      deadline.swept();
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
   * The problem's evaluation prices the policy. This holds a claimed optimum to a second opinion.
   */
  @Override
  public List<String> check(Answer.Found<ReplacementPlan> answer, Options options) {
    if (!(answer.point() instanceof Policy)) {
      return List.of("the plan is not a policy");
    }
    return confirm(answer, options)
        .filter(optimum -> refutes(optimum, answer, options))
        .map(
            optimum ->
                List.of(
                    "another policy costs at most "
                        + Numbers.exact(optimum.upper())
                        + ", below the claimed optimum "
                        + Numbers.exact(answer.objective())))
        .orElse(List.of());
  }

  @Override
  public OptionalDouble independentBound(Answer.Found<ReplacementPlan> answer, Options options) {
    return confirm(answer, options).stream().mapToDouble(ValueIteration::floor).findAny();
  }

  private Optional<Range> confirm(Answer.Found<ReplacementPlan> answer, Options options) {
    if (!answer.proved()
        || options.proof() == ProofMode.NONE
        || !(answer.point() instanceof Policy policy)) {
      return Optional.empty();
    }
    double needed = answer.objective() * (1 - options.gap()) - Tolerances.noise(answer.objective());
    Predicate<Range> enough =
        optimum -> floor(optimum) >= needed || refutes(optimum, answer, options);
    Range optimum = confirmed;
    if (optimum == null || !enough.test(optimum)) {
      optimum = secondOpinion.optimum(system, policy, enough);
      confirmed = optimum;
    }
    return Optional.of(optimum);
  }

  private boolean refutes(Range optimum, Answer.Found<?> answer, Options options) {
    double claimed = answer.bound().orElse(answer.objective() * (1 - options.gap()));
    return Tolerances.excess(
            claimed, optimum.upper(), Tolerances.AGREEMENT, Kernel.resolution(system))
        > 0;
  }
}
