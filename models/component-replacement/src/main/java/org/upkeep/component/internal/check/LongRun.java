package org.upkeep.component.internal.check;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Dependence;
import org.upkeep.component.internal.Convergence;
import org.upkeep.component.internal.PolicyTable;
import org.upkeep.component.internal.Range;
import org.upkeep.component.internal.StateSpace;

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

  private static final long SIMULATED_PERIODS = 4_000_000;
  private static final long WARM_UP_PERIODS = 10_000;

  private LongRun() {}

  /** Returns the long-run behaviour of a policy that breaks no rule. */
  public static Tally of(ComponentReplacement system, PolicyTable policy) {
    Optional<double[]> shares = Optional.empty();
    boolean small = policy.space().size() <= MOST_STATES_FOLLOWED;
    if (small && policy.mixes().isEmpty()) {
      shares = follow(system, policy);
    }
    if (shares.isEmpty() && (small || !policy.mixes().isEmpty())) {
      shares = ListedChain.of(system, policy).map(chain -> chain.longRun(0));
    }
    return shares.isPresent() ? tally(system, policy, shares.get()) : simulate(system, policy);
  }

  private static Optional<double[]> follow(ComponentReplacement system, PolicyTable policy) {
    double rarest = rarestEvent(system);
    if (rarest < RAREST_FOLLOWED) {
      return Optional.empty();
    }
    double settled = Math.max(STILLEST, 1e-9 * rarest);
    var distribution = new Distribution(new Chain(system, policy));
    Range moved =
        new Convergence(distribution, policy.space().size())
            .run(MOST_STEPS, step -> step.width() <= settled);
    return moved.width() <= 1e-5 * rarest ? Optional.of(distribution.values()) : Optional.empty();
  }

  /** A chain can seem settled while it drifts at the rate of its rarest event. */
  private static double rarestEvent(ComponentReplacement system) {
    double rarest = 1;
    for (int i = 0; i < system.components().size(); i++) {
      double wear = system.wearProbabilityOf(i);
      rarest = wear > 0 && wear < 1 ? Math.min(rarest, Math.min(wear, 1 - wear)) : rarest;
    }
    return rarest;
  }

  private static Tally tally(ComponentReplacement system, PolicyTable policy, double[] shares) {
    StateSpace space = policy.space();
    var tally = new Tally(system, space, null);
    int[] levels = space.levels(0);
    for (int state = 0; state < shares.length; state++, space.advance(levels)) {
      if (shares[state] > 0) {
        for (PolicyTable.Share share : policy.shares(state)) {
          tally.add(levels, share.set(), shares[state] * share.probability());
        }
      }
    }
    return tally;
  }

  static Tally simulate(ComponentReplacement system, PolicyTable policy) {
    StateSpace space = policy.space();
    var tally = new Tally(system, space, SIMULATED_PERIODS);
    var random = new SplittableRandom(1);
    boolean nested = system.dependence() == Dependence.NESTED;
    double[] wear =
        IntStream.range(0, space.components()).mapToDouble(system::wearProbabilityOf).toArray();
    int[] levels = space.levels(0);
    for (long period = -WARM_UP_PERIODS; period < SIMULATED_PERIODS; period++) {
      int set = choose(policy.shares(space.state(levels)), random.nextDouble());
      if (period >= 0) {
        tally.add(levels, set, 1.0 / SIMULATED_PERIODS);
      }
      double shared = random.nextDouble();
      for (int i = 0; i < levels.length; i++) {
        int worn = wear[i] > (nested ? shared : random.nextDouble()) ? 1 : 0;
        levels[i] = StateSpace.contains(set, i) ? 1 : levels[i] + worn;
      }
    }
    return tally;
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
