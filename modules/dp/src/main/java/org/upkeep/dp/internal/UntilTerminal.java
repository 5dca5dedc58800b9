package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.upkeep.InvalidInputException;
import org.upkeep.Sense;
import org.upkeep.support.Suggestions;

/**
 * The expected total cost until a terminal state: Bertsekas and Tsitsiklis's stochastic shortest
 * path. States that can go to and fro for nothing are merged first. Policy iteration then starts
 * from a policy that ends, and can come to one that does not only by a cycle that costs nothing or
 * less.
 */
public final class UntilTerminal {
  /** A total this small, beside the largest, may be the rounding of 0. */
  private static final double ROUNDING = 1e-15;

  /** Why a total is not defined. */
  private enum Cause {
    NO_TERMINAL_STATE,
    CANNOT_END,
    CYCLE_PAYS,
    STAYING_IS_FREE
  }

  /** Says that the total is not defined, and at which state that shows. */
  public static final class Undefined extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Cause cause;
    private final int state;

    private Undefined(Cause cause, int state) {
      super(cause + " at state " + state);
      this.cause = cause;
      this.state = state;
    }

    /** Returns the refusal in the user's terms. */
    public InvalidInputException explained(IntFunction<String> names, Sense sense) {
      boolean costs = sense == Sense.MINIMIZE;
      String amount = costs ? "cost" : "reward";
      String named = Suggestions.quote(names.apply(state));
      String reason =
          switch (cause) {
            case NO_TERMINAL_STATE ->
                "no state ends the process; add one that every action stays in, at a "
                    + amount
                    + " of 0";
            case CANNOT_END ->
                "from the state "
                    + named
                    + " no policy reaches a state that every action stays in, at a "
                    + amount
                    + " of 0; give it a way there";
            case CYCLE_PAYS ->
                "a policy can return to the state "
                    + named
                    + " for ever, at a mean "
                    + (costs ? "cost of 0 or less" : "reward of 0 or more")
                    + "; remove that cycle";
            case STAYING_IS_FREE ->
                "from the state "
                    + named
                    + " a policy can go on for ever at a "
                    + amount
                    + " of 0, which beats ending; make waiting "
                    + (costs ? "cost" : "lose")
                    + " something";
          };
      return new InvalidInputException(
          "the total "
              + amount
              + " is not defined: "
              + reason
              + ", or use a discount below 1, a horizon or the long-run average");
    }
  }

  private UntilTerminal() {}

  static Optimum solve(Listing listing, int start, int[] guess, RunLimits limits) {
    var free = new EndComponents(listing, action -> listing.cost(action) == 0, limits);
    int[] policy = guess.clone();
    requireWayToEnd(listing, free, policy);
    var quotient =
        new Quotient(listing, free, each -> listing.isTerminal(free.groups().member(each, 0)));
    Listing merged = quotient.process(component -> 0, listing::cost);
    int[] first = quotient.merge(policy);
    var stopping = new BitSet();
    IntStream.range(0, first.length).filter(s -> merged.ends(first[s])).forEach(stopping::set);
    new Predecessors(merged).steer(first, stopping, action -> true);

    var best = new Ending(merged, quotient, start, 0, limits);
    best.run(first);
    double scale = Values.largest(best.values().high());
    double reward = TotalCost.STEP_REWARD * Math.max(scale, largestCost(merged, best.policy()));
    var rewarded = new Ending(merged, quotient, start, reward, limits);
    double lower = Double.NEGATIVE_INFINITY;
    Certificate certificate = null;
    try {
      rewarded.run(best.policy());
      if (rewarded.leastAdvantage() >= -reward) {
        lower = rewarded.total(quotient.of(start));
      }
      certificate = new Certificate(quotient.expand(rewarded.values()), null);
    } catch (RunLimits.Reached e) {
      // The policy stands, with no bound.
    }
    for (int each = 0; each < quotient.components() && !limits.expired(); each++) {
      if (best.total(each) > ROUNDING * scale) {
        throw new Undefined(Cause.STAYING_IS_FREE, quotient.member(each));
      }
    }
    quotient.follow(best.policy(), policy);
    return new Optimum(new int[][] {policy}, lower, best.upper(), scale, certificate);
  }

  /** Also gives each terminal state its free action, and steers the others towards one. */
  private static void requireWayToEnd(Listing listing, EndComponents free, int[] policy) {
    var terminals = new BitSet();
    for (int state = 0; state < policy.length; state++) {
      if (listing.isTerminal(state)) {
        terminals.set(state);
        policy[state] = listing.best(state, action -> -listing.cost(action));
      }
    }
    if (terminals.isEmpty()) {
      throw new Undefined(Cause.NO_TERMINAL_STATE, 0);
    }
    int stuck = free.predecessors().steer(policy, terminals, action -> true).nextClearBit(0);
    if (stuck < policy.length) {
      throw new Undefined(Cause.CANNOT_END, stuck);
    }
  }

  private static double largestCost(Listing listing, int[] policy) {
    return Values.largest(Arrays.stream(policy).mapToDouble(listing::cost).toArray());
  }

  /** Policy iteration that refuses to go on once a policy never ends. */
  private static final class Ending extends TotalCost {
    private final Quotient quotient;

    Ending(Listing merged, Quotient quotient, int start, double stepReward, RunLimits limits) {
      super(merged, quotient.of(start), 1, stepReward, limits);
      this.quotient = quotient;
    }

    @Override
    Values evaluate(int[] policy) {
      new ChainVisits(listing.chain(policy, 1), limits)
          .recurrent().stream()
              .filter(state -> !listing.ends(policy[state]))
              .findFirst()
              .ifPresent(
                  state -> {
                    throw new Undefined(Cause.CYCLE_PAYS, quotient.member(state));
                  });
      return super.evaluate(policy);
    }
  }
}
