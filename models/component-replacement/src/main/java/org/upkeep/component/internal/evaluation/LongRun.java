package org.upkeep.component.internal.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.internal.plan.Hint;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.dp.iteration.Convergence;
import org.upkeep.dp.iteration.Range;

/**
 * Finds how often a policy is in each state, from the start: by following the distribution forwards
 * until it settles, by a direct solve if it will not, and by simulation if the system is too large
 * for either to be cheap beside its solve.
 */
public final class LongRun {
  private static final int MOST_STATES_FOLLOWED = 300_000;
  private static final int MOST_STEPS = 5_000;

  /** Rounding keeps a distribution from settling closer than this, and so hides rarer events. */
  private static final double STILLEST = 1e-14;

  private static final double RAREST_FOLLOWED = 1e-8;

  /**
   * A step of the distribution, over the rate of its rarest event, that is final; and that will do.
   */
  private static final double SETTLED = 1e-9;

  private static final double NEARLY_SETTLED = 1e-5;

  /** The limits once a solve has run out of time. */
  private static final int MOST_STATES_IN_A_HURRY = 10_000;

  private static final long PERIODS_IN_A_HURRY = 400_000;

  private static final long SIMULATED_PERIODS = 4_000_000;
  private static final long WARM_UP_PERIODS = 10_000;

  private LongRun() {}

  /** Returns the long-run behaviour of a policy that breaks no rule. */
  public static Frequencies of(ComponentReplacement system, PolicyTable policy) {
    Hint hint = policy.hintFor(system);
    boolean hurried = hint != null && hint.sweeps() == 0;
    int states = policy.space().size();
    boolean small = states <= (hurried ? MOST_STATES_IN_A_HURRY : MOST_STATES_FOLLOWED);
    Optional<double[]> shares = Optional.empty();
    if (small || !policy.mixes().isEmpty()) {
      var chain = new Chain(system, policy);
      shares = policy.mixes().isEmpty() ? follow(chain) : shares;
      shares = shares.or(() -> chain.listed().map(listed -> listed.longRun(0)));
    }
    return shares
        .map(found -> addUp(system, policy, found))
        .orElseGet(
            () -> simulate(system, policy, hurried ? PERIODS_IN_A_HURRY : SIMULATED_PERIODS));
  }

  private static Optional<double[]> follow(Chain chain) {
    double rarest =
        Arrays.stream(chain.wear().components)
            .mapToDouble(Transitions::slowestRate)
            .min()
            .orElseThrow();
    if (rarest < RAREST_FOLLOWED) {
      return Optional.empty();
    }
    double settled = Math.max(STILLEST, SETTLED * rarest);
    var distribution = new StateDistribution(chain);
    Range moved =
        new Convergence(distribution, chain.states())
            .run(
                MOST_STEPS,
                step -> step.width() <= settled || Thread.currentThread().isInterrupted());
    return moved.width() <= NEARLY_SETTLED * rarest
        ? Optional.of(distribution.values())
        : Optional.empty();
  }

  private static Frequencies addUp(
      ComponentReplacement system, PolicyTable policy, double[] shares) {
    StateSpace space = policy.space();
    var frequencies = new Frequencies(system, space, shares, null);
    int[] levels = space.levels(0);
    for (int state = 0; state < shares.length; state++, space.advance(levels)) {
      if (shares[state] > 0) {
        for (PolicyTable.Share share : policy.shares(state)) {
          frequencies.add(levels, share.set(), shares[state] * share.probability());
        }
      }
    }
    return frequencies;
  }

  static Frequencies simulate(ComponentReplacement system, PolicyTable policy, long periods) {
    StateSpace space = policy.space();
    var frequencies = new Frequencies(system, space, null, periods);
    var random = new SplittableRandom(1);
    Wear wear = Wear.of(system, policy);
    int[] levels = space.levels(0);
    for (long period = -WARM_UP_PERIODS; period < periods; period++) {
      int state = space.state(levels);
      int set =
          policy.mixes().isEmpty()
              ? policy.set(state)
              : choose(policy.shares(state), random.nextDouble());
      if (period >= 0) {
        frequencies.add(levels, set, 1.0 / periods);
      }
      for (int i = 0; i < levels.length; i++) {
        levels[i] = StateSpace.contains(set, i) ? 0 : levels[i];
      }
      wear.sample(levels, random);
    }
    return frequencies;
  }

  private static int choose(List<PolicyTable.Share> shares, double draw) {
    int chosen = 0;
    for (double left = draw; chosen < shares.size() - 1; chosen++) {
      left -= shares.get(chosen).probability();
      if (left < 0) {
        break;
      }
    }
    return shares.get(chosen).set();
  }
}
