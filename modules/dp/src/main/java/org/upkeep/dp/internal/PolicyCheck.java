package org.upkeep.dp.internal;

import static org.upkeep.support.Numbers.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.upkeep.Sense;
import org.upkeep.dp.Criterion;
import org.upkeep.dp.Policy;
import org.upkeep.spi.Answer;
import org.upkeep.support.Tolerances;

/**
 * Checks a claim about a policy. Mostly {@link BellmanBounds} confirm it at once. Where they do
 * not, the policy is followed forwards from the start, and so is a rival if it is claimed to be
 * best.
 */
public final class PolicyCheck {
  private final Listing listing;
  private final int start;
  private final Criterion criterion;
  private final Sense sense;

  /** A policy's cost, and the error to allow in it. */
  private record Price(double cost, double noise) {}

  public PolicyCheck(Listing listing, int start, Criterion criterion, Sense sense) {
    this.listing = listing;
    this.start = start;
    this.criterion = criterion;
    this.sense = sense;
  }

  /**
   * Returns what is wrong with the policy's shape, or with the objective and bound claimed for it.
   *
   * @param bounding bounds a policy that fits the process
   * @param rival looks for a better policy
   */
  public List<String> faults(
      Answer.Found<Policy> claim,
      double gap,
      Function<Policy, BellmanBounds> bounding,
      Supplier<Optional<Policy>> rival) {
    Policy policy = claim.point();
    if (!fits(policy)) {
      return List.of("the policy belongs to another process");
    }
    double claimed = sense.sign() * claim.objective();
    double least = claim.proved() ? claimed - gap * Math.abs(claimed) : Double.NEGATIVE_INFINITY;
    if (claim.bound().isPresent()) {
      least = sense.sign() * claim.bound().getAsDouble();
    }
    BellmanBounds bounds = bounding.apply(policy);
    boolean leastHolds = isAtMost(least, bounds.leastOfAny(), 0);
    // A run that was cut short may have its bound from an earlier step. Pricing the policy here
    // would
    // only lengthen the wait, since the plan's evaluation holds the bound to its cost as well.
    boolean cutShort =
        !claim.proved()
            && claim.stoppedBy().isPresent()
            && isAtMost(least, bounds.mostOfPolicy(), 0);
    if ((leastHolds || cutShort) && isAtMost(bounds.mostOfPolicy(), claimed, 0)) {
      return List.of();
    }
    if (criterion instanceof Criterion.Total && !ends(policy)) {
      return List.of("the policy may never reach a terminal state");
    }
    Price price = price(policy);
    if (!isAtMost(price.cost(), claimed, price.noise())) {
      return List.of("the policy " + against(price, "more", "less", "", claimed));
    }
    if (!isAtMost(least, price.cost(), price.noise())) {
      return List.of("the policy " + against(price, "less", "more", "bound ", least));
    }
    if (claim.proved() && !leastHolds) {
      Optional<Price> other = rival.get().map(this::price);
      if (other.isPresent()
          && !isAtMost(least, other.get().cost(), price.noise() + other.get().noise())) {
        return List.of("another policy " + against(other.get(), "less", "more", "bound ", least));
      }
    }
    return List.of();
  }

  private static boolean isAtMost(double a, double b, double noise) {
    return a <= b
        || (Double.isFinite(a - b) && Tolerances.excess(a, b, Tolerances.AGREEMENT, noise) <= 0);
  }

  private String against(Price price, String ofCost, String ofReward, String what, double claimed) {
    boolean costs = sense == Sense.MINIMIZE;
    return (costs ? "costs " : "earns ")
        + exact(sense.sign() * price.cost())
        + ", "
        + (costs ? ofCost : ofReward)
        + " than the claimed "
        + what
        + exact(sense.sign() * claimed);
  }

  private Price price(Policy policy) {
    double[] taken =
        Frequencies.of(listing, start, criterion, period -> probabilities(policy, period));
    double cost = 0;
    double size = 0;
    for (int action = 0; action < taken.length; action++) {
      cost += taken[action] * listing.cost(action);
      size += taken[action] * Math.abs(listing.cost(action));
    }
    return new Price(cost, Tolerances.noise(size));
  }

  private boolean ends(Policy policy) {
    Rates chain = listing.chain(probabilities(policy, 0));
    var reached = chain.reachableFrom(start);
    reached.and(new ChainVisits(chain, RunLimits.untimed()).recurrent());
    return reached.stream().allMatch(listing::isTerminal);
  }

  private boolean fits(Policy policy) {
    int periods = criterion instanceof Criterion.Horizon horizon ? horizon.periods() : 1;
    return policy.states() == listing.states()
        && policy.periods() == periods
        && IntStream.range(0, periods).allMatch(period -> fits(policy, period));
  }

  private boolean fits(Policy policy, int period) {
    for (int state = 0; state < listing.states(); state++) {
      int highest =
          policy.randomises()
              ? policy.choices(period, state).stream()
                  .mapToInt(Policy.Choice::action)
                  .max()
                  .orElseThrow()
              : policy.action(period, state);
      if (listing.firstAction(state) + highest >= listing.endAction(state)) {
        return false;
      }
    }
    return true;
  }

  private double[] probabilities(Policy policy, int period) {
    double[] probabilities = new double[listing.actions()];
    for (int state = 0; state < listing.states(); state++) {
      for (Policy.Choice choice : policy.choices(period, state)) {
        probabilities[listing.firstAction(state) + choice.action()] = choice.probability();
      }
    }
    return probabilities;
  }
}
