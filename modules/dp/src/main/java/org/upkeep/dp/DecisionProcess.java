package org.upkeep.dp;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.upkeep.Options;
import org.upkeep.Progress;
import org.upkeep.Sense;
import org.upkeep.dp.internal.BellmanBounds;
import org.upkeep.dp.internal.Listing;
import org.upkeep.dp.internal.Optimizer;
import org.upkeep.dp.internal.Optimum;
import org.upkeep.dp.internal.PolicyCheck;
import org.upkeep.dp.internal.RunLimits;
import org.upkeep.dp.internal.UntilTerminal;
import org.upkeep.spi.Answer;
import org.upkeep.support.Require;

/**
 * A finite Markov decision process, listed in full, with a start and a criterion. Immutable.
 *
 * <pre>{@code
 * var machine = DecisionProcess.builder();
 * machine.state().action(0).to(0, 0.9).to(1, 0.1);           // state 0: working
 * machine.state().action(5).to(1, 1).action(20).to(0, 1);    // state 1: limp on, or repair
 * DecisionProcess process = machine.build(0, Criterion.average());
 *
 * new Encoding<>(process, policy -> plan(policy));           // for dp
 * OccupancyProgram.of(process).encode("machine").map(...);   // for the LP solvers
 * }</pre>
 *
 * <p>{@link #optimize} gives a policy that is optimal from every state. A large process that mixes
 * fast is solved by cheap sweeps, any other by policy iteration, and one with a horizon by backward
 * induction. The bound comes from the residuals of the optimality equations, so it holds however
 * well the policies were evaluated.
 */
public final class DecisionProcess implements DynamicProgram<Policy> {
  /** How far from 1 an action's probabilities may sum. They are then scaled to 1. */
  private static final double ROW_TOLERANCE = 1e-5;

  private final Listing listing;
  private final int start;
  private final Criterion criterion;
  private final Sense sense;
  private final IntFunction<String> names;

  private DecisionProcess(
      Listing listing, int start, Criterion criterion, Sense sense, IntFunction<String> names) {
    this.sense = sense;
    this.names = names;
    this.listing = listing;
    this.start = start;
    this.criterion = criterion;
  }

  /** Starts an empty process. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns a process that is already in compressed rows, without copying it. The arrays must never
   * change afterwards.
   *
   * @param firstAction where each state's actions begin, and then where the last one's end
   * @param cost the cost of each action
   * @param firstTransition where each action's transitions begin, and then where the last one's end
   * @param next the state that each transition leads to
   * @param probability the probability of each transition
   * @throws IllegalArgumentException as {@link Builder#build} does, or if the arrays do not fit
   *     together
   */
  public static DecisionProcess ofRows(
      int[] firstAction,
      double[] cost,
      int[] firstTransition,
      int[] next,
      double[] probability,
      int start,
      Criterion criterion) {
    return of(
        Listing.stochastic(firstAction, cost, firstTransition, next, probability, ROW_TOLERANCE),
        start,
        criterion);
  }

  private static DecisionProcess of(Listing listing, int start, Criterion criterion) {
    if (listing.hasDurations() && !(criterion instanceof Criterion.Average)) {
      throw new IllegalArgumentException("durations need the long-run average criterion");
    }
    if (start < 0 || start >= listing.states()) {
      throw new IllegalArgumentException("there is no state " + start + " to start in");
    }
    return new DecisionProcess(listing, start, criterion, Sense.MINIMIZE, Integer::toString);
  }

  /** Returns the number of states. */
  public int states() {
    return listing.states();
  }

  /** Returns the number of actions in a state. */
  public int actions(int state) {
    return listing.endAction(state) - listing.firstAction(state);
  }

  /** Returns the state that the process starts in. */
  public int start() {
    return start;
  }

  /** Returns what is minimised. */
  public Criterion criterion() {
    return criterion;
  }

  /**
   * Returns the same process, whose answers are stated as rewards to maximise. A reward is a
   * negated cost, and the best policy is the same.
   */
  public DecisionProcess inRewards() {
    return new DecisionProcess(listing, start, criterion, Sense.MAXIMIZE, names);
  }

  /** Returns the same process, whose messages call the states by these names. */
  public DecisionProcess named(IntFunction<String> states) {
    return new DecisionProcess(listing, start, criterion, sense, states);
  }

  Sense sense() {
    return sense;
  }

  Listing listing() {
    return listing;
  }

  @Override
  public Answer<Policy> optimize(Options options) {
    int[] cheapest = listing.cheapestActions();
    return improve(period -> cheapest.clone(), options);
  }

  /** Optimises from a first guess for each period, whose actions stay unless another is better. */
  Answer<Policy> improve(IntFunction<int[]> guess, Options options) {
    var limits = new RunLimits(options, sense);
    try {
      Optimum optimum = Optimizer.solve(listing, start, criterion, guess, limits);
      return optimum.answer(
          new Policy(listing, optimum.actions(), optimum.certificate()), sense, limits);
    } catch (RunLimits.Reached e) {
      return Answer.outOfTime();
    } catch (UntilTerminal.Undefined e) {
      throw e.explained(names, sense);
    }
  }

  /**
   * Refuses a wrong objective, a bound that this policy beats, and an optimum that another does.
   */
  @Override
  public List<String> check(Answer.Found<Policy> answer, Options options) {
    return new PolicyCheck(listing, start, criterion, sense)
        .faults(answer, options.gap(), this::bounds, () -> improved(answer.point(), options));
  }

  /** Returns the bound from the Bellman residuals of the values that came with the policy. */
  @Override
  public OptionalDouble independentBound(Answer.Found<Policy> answer, Options options) {
    double least = bounds(answer.point()).leastOfAny();
    return Double.isFinite(least)
        ? OptionalDouble.of(sense.sign() * least)
        : OptionalDouble.empty();
  }

  private BellmanBounds bounds(Policy policy) {
    return policy.bounds(listing, start, criterion);
  }

  private Optional<Policy> improved(Policy policy, Options options) {
    IntFunction<int[]> listed =
        period ->
            IntStream.range(0, states())
                .map(state -> listing.firstAction(state) + policy.action(period, state))
                .toArray();
    return improve(listed, options.withProgress(Progress.NONE))
            instanceof Answer.Found<Policy> found
        ? Optional.of(found.point())
        : Optional.empty();
  }

  /**
   * Lists the states in order from 0, each followed by its actions, each followed by its
   * transitions. A transition may lead to a state that is yet to be listed.
   */
  public static final class Builder {

    private final Listing.Builder listing = new Listing.Builder();

    private Builder() {}

    /** Begins the next state. */
    public Builder state() {
      listing.state();
      return this;
    }

    /** Begins the next action of the latest state. */
    public Builder action(double cost) {
      listing.action(Require.finite("an action's cost", cost), 1);
      return this;
    }

    /**
     * Begins an action that takes an expected time other than one period. The average cost is then
     * for a unit of time, and no other criterion applies.
     */
    public Builder action(double cost, double duration) {
      listing.action(
          Require.finite("an action's cost", cost),
          Require.positive("an action's duration", duration));

      return this;
    }

    /** Adds a transition to the latest action. Zeros are dropped, and repeats add up. */
    public Builder to(int state, double probability) {
      if (Require.nonNegative("a transition's probability", probability) > 0) {
        listing.to(state, probability);
      }
      return this;
    }

    /**
     * Returns the process.
     *
     * @throws IllegalArgumentException if a state has no action, a transition leads to no state, or
     *     an action's probabilities do not sum to 1
     */
    public DecisionProcess build(int start, Criterion criterion) {
      return of(listing.buildStochastic(ROW_TOLERANCE), start, criterion);
    }
  }
}
