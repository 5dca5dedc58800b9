package org.upkeep.dp.internal;

import static org.upkeep.support.Numbers.exact;

import java.util.List;
import org.upkeep.dp.Criterion;
import org.upkeep.dp.Policy;
import org.upkeep.spi.Answer;
import org.upkeep.support.Tolerances;

/** Checks a claim about a policy, by following the policy forwards from the start. */
public final class PolicyCheck {
  private final Listing listing;
  private final int start;
  private final Criterion criterion;
  private final Policy policy;

  public PolicyCheck(Listing listing, int start, Criterion criterion, Policy policy) {
    this.listing = listing;
    this.start = start;
    this.criterion = criterion;
    this.policy = policy;
  }

  /** Returns what is wrong with the policy's shape, or with the cost and bound claimed for it. */
  public List<String> faults(Answer.Found<Policy> claim) {
    if (!fits()) {
      return List.of("the policy belongs to another process");
    }
    double[] taken = Frequencies.of(listing, start, criterion, this::probabilities);
    double cost = 0;
    double size = 0;
    for (int action = 0; action < taken.length; action++) {
      cost += taken[action] * listing.cost(action);
      size += taken[action] * Math.abs(listing.cost(action));
    }
    double noise = Tolerances.noise(size);
    double least = claim.bound().orElse(claim.proved() ? claim.objective() : cost);
    String priced = "the policy costs " + exact(cost);
    if (!(Tolerances.excess(cost, claim.objective(), Tolerances.AGREEMENT, noise) <= 0)) {
      return List.of(priced + ", more than the claimed " + exact(claim.objective()));
    }
    return Tolerances.excess(least, cost, Tolerances.AGREEMENT, noise) > 0
        ? List.of(priced + ", less than the claimed least cost " + exact(least))
        : List.of();
  }

  private boolean fits() {
    int periods = criterion instanceof Criterion.Horizon horizon ? horizon.periods() : 1;
    if (policy.states() != listing.states() || policy.periods() != periods) {
      return false;
    }
    for (int period = 0; period < periods; period++) {
      for (int state = 0; state < listing.states(); state++) {
        for (Policy.Choice choice : policy.choices(period, state)) {
          if (listing.firstAction(state) + choice.action() >= listing.endAction(state)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private double[] probabilities(int period) {
    double[] probabilities = new double[listing.actions()];
    for (int state = 0; state < listing.states(); state++) {
      for (Policy.Choice choice : policy.choices(period, state)) {
        probabilities[listing.firstAction(state) + choice.action()] = choice.probability();
      }
    }
    return probabilities;
  }
}
