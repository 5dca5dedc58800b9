package org.upkeep.age.internal.formulation;

import static org.upkeep.age.internal.formulation.Thresholds.NEVER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.upkeep.InvalidInputException;
import org.upkeep.age.AgePolicy;
import org.upkeep.age.internal.formulation.RenewalReward.Cycle;
import org.upkeep.age.internal.formulation.RenewalReward.Events;
import org.upkeep.dp.Criterion;
import org.upkeep.dp.DecisionProcess;
import org.upkeep.dp.OccupancyProgram;
import org.upkeep.dp.Policy;
import org.upkeep.linear.Point;
import org.upkeep.spi.Encoding;
import org.upkeep.support.Tolerances;

/**
 * Age replacement as a semi-Markov decision process, with its ages kept to a grid.
 *
 * <p>A state is an age of the grid, and the {@link Mode} that the unit has reached. An action runs
 * the unit to the next age, in that mode or a later one, and then keeps or replaces it. Costs,
 * times and probabilities are exact to eight digits, so the optimum is the true cost of the best
 * policy on the grid. Discounting acts as a free renewal at the discount rate, which gives the same
 * ratio.
 */
final class AgeGrid {
  /** A chance, or a share of a replacement's cost, that is below this only upsets an LP solver. */
  private static final double NEGLIGIBLE = 1e-8;

  /**
   * Running on for ever is left out at this many times the cost of replacing, for the same reason.
   */
  private static final double HOPELESS = 1e6;

  private static final int RENEWED = -1;

  private final Terms terms;
  private final RenewalReward prices;

  /** Costs and times are divided by this, for the solvers. */
  private final double unit;

  private final double[] ages;

  /** From the oldest to the new unit, which is the last. */
  private final List<State> states = new ArrayList<>();

  private record State(String name, List<Move> moves) {}

  /** A run from one age to another. {@code next} is a state, or {@link #RENEWED}. */
  private record Move(
      double from, double to, Mode mode, int next, double cost, double time, double onward) {}

  AgeGrid(Terms terms, int steps) {
    this.terms = terms;
    this.prices = new RenewalReward(terms);

    this.unit = GridAges.timeUnit(terms);
    this.ages = GridAges.of(terms, steps);
    listStates();
  }

  Encoding<Policy, AgePolicy> process() {
    return new Encoding<>(build(), this::decode);
  }

  Encoding<Point, AgePolicy> program() {
    return OccupancyProgram.of(build())
        .named(
            state -> states.get(state).name(),
            (state, action) -> name(states.get(state).moves().get(action)))
        .encode("age-replacement")
        .map(this::decode);
  }

  /** Lists backwards, so that no move leads to a state from which no policy is allowed. */
  private void listStates() {
    Map<Mode, Integer> later = Map.of();
    for (int i = ages.length - 2; i > 0; i--) {
      var byChoices = new HashMap<List<Mode>, Integer>();
      var current = new HashMap<Mode, Integer>();
      for (Mode reached : Mode.ALL) {
        List<Mode> choices =
            modes(ages[i]).stream().filter(mode -> mode.mayFollow(reached)).toList();
        if (!byChoices.containsKey(choices)) {
          byChoices.put(choices, add(name(choices, i), moves(i, choices, later)));
        }
        current.put(reached, byChoices.getOrDefault(choices, RENEWED));
      }
      later = current;
    }
    var first = new ArrayList<>(moves(0, modes(0), later));
    keepForEver().ifPresent(first::add);
    if (add("age0", first) == RENEWED) {
      throw new InvalidInputException(
          "no policy on the grid has a finite cost; check the fixed ages");
    }
  }

  /** Returns the modes that the problem allows from an age to the next, from the first. */
  private List<Mode> modes(double age) {
    boolean mayRenew = terms.mayRenew() && age >= terms.earliestRenewal();
    boolean mayTake = terms.opportunityRate() > 0 && age >= terms.earliestOpen();
    var modes = new ArrayList<>(Mode.ALL);
    Collections.reverse(modes);
    modes.removeIf(mode -> mode.renews() != mayRenew && !terms.choosesRepair());
    modes.removeIf(mode -> mode.open() != mayTake && !terms.choosesOpen());
    return modes;
  }

  /** Names a state for what has been switched on by choice. */
  private String name(List<Mode> choices, int position) {
    String late = terms.choosesRepair() && choices.stream().allMatch(Mode::renews) ? "late_" : "";
    boolean open = terms.choosesOpen() && choices.stream().allMatch(Mode::open);
    return late + (open ? "open" : "age") + position;
  }

  private List<Move> moves(int position, List<Mode> choices, Map<Mode, Integer> later) {
    return choices.stream()
        .flatMap(
            mode ->
                moves(ages[position], ages[position + 1], mode, later.getOrDefault(mode, RENEWED))
                    .stream())
        .toList();
  }

  private int add(String name, List<Move> moves) {
    if (moves.isEmpty()) {
      return RENEWED;
    }
    states.add(new State(name, moves));
    return states.size() - 1;
  }

  private List<Move> moves(double from, double to, Mode mode, int next) {
    Cycle run = prices.over(from, to, mode, terms.discountRate());
    Events costs = prices.costs(run.events(), 0);
    double cost = costs.repairs() + costs.failures() + costs.opportunities();
    var moves = new ArrayList<Move>();
    if (!Double.isFinite(cost + run.length())) {
      return moves;
    }
    if (next != RENEWED) {
      moves.add(new Move(from, to, mode, next, cost, run.length(), run.events().planned()));
    }
    boolean mayEnd =
        terms.choosesReplace() ? to >= terms.earliestReplace() : to == terms.latestReplace();
    boolean hopeless =
        to == NEVER
            && (terms.choosesReplace() || (terms.choosesRepair() && !mode.renews()))
            && from > 0
            && cost
                > HOPELESS
                    * (terms.plannedCost() + terms.failureCost())
                    * Math.max(1, run.length() / unit);
    if (mayEnd && !hopeless) {
      moves.add(new Move(from, to, mode, RENEWED, costs.total(), run.length(), 0));
    }
    return moves;
  }

  /**
   * A unit that is repaired for ever has no cycle, so it gets a move that pays its long-run rate.
   */
  private Optional<Move> keepForEver() {
    Thresholds latest = terms.nearest(NEVER, NEVER, NEVER);
    if (Double.isFinite(prices.from(0, latest, terms.discountRate()).length())) {
      return Optional.empty();
    }
    double cost = prices.price(latest).cost() * unit;
    return Optional.of(new Move(0, NEVER, new Mode(false, false), RENEWED, cost, unit, 0))
        .filter(move -> Double.isFinite(move.cost()));
  }

  private String name(Move move) {
    return (terms.choosesRepair() && !move.mode().renews() ? "repair_" : "")
        + (move.mode().open() ? "take" : "pass")
        + (move.to() == NEVER ? "_on" : move.next() == RENEWED ? "_replace" : "_keep");
  }

  private DecisionProcess build() {
    int start = states.size() - 1;
    var process = DecisionProcess.builder();
    for (State state : states) {
      process.state();
      for (Move move : state.moves()) {
        double onward =
            Math.abs(move.onward() - Math.rint(move.onward())) < NEGLIGIBLE
                ? Math.rint(move.onward())
                : move.onward();
        double cost =
            move.cost() < NEGLIGIBLE * GridAges.cheapestReplacement(terms) ? 0 : move.cost();
        process
            .action(cost / unit, Math.max(move.time() / unit, Double.MIN_NORMAL))
            .to(start, 1 - onward);
        if (onward > 0) {
          process.to(move.next(), onward);
        }
      }
    }
    return process.build(start, Criterion.average());
  }

  /** Follows a unit that nothing happens to, from new until the policy lets it go. */
  private AgePolicy decode(Policy policy) {
    double repair = NEVER;
    double open = NEVER;
    double end = NEVER;
    for (int state = states.size() - 1; state != RENEWED; ) {
      Move move = states.get(state).moves().get(policy.action(state));
      repair = move.mode().renews() ? Math.min(repair, move.from()) : repair;
      open = move.mode().open() ? Math.min(open, move.from()) : open;
      end = move.to();
      state = move.next();
    }
    var alike =
        Stream.of(
            terms.nearest(repair, open, end),
            terms.nearest(repair, NEVER, end),
            terms.nearest(repair, open, NEVER),
            terms.nearest(repair, NEVER, NEVER));
    List<RenewalReward.Priced> priced = alike.map(prices::price).toList();
    // A simpler policy stands in only for its equal, so that this is still the solver's answer.
    double cost = priced.get(0).cost();
    return terms.policy(
        RenewalReward.simplest(
                priced.stream()
                    .filter(each -> each.cost() >= cost * (1 - Tolerances.noise(1)))
                    .toList())
            .ages());
  }
}
