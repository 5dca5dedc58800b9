package org.upkeep.age.internal;

import static org.upkeep.age.internal.Thresholds.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upkeep.InvalidInputException;
import org.upkeep.age.AgePolicy;
import org.upkeep.age.internal.Stretches.Stretch;
import org.upkeep.dp.Criterion;
import org.upkeep.dp.DecisionProcess;
import org.upkeep.dp.OccupancyProgram;
import org.upkeep.dp.Policy;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.linear.Point;
import org.upkeep.spi.Encoding;
import org.upkeep.support.Tolerances;

/**
 * Age replacement as a semi-Markov decision process, with both ages kept to a grid.
 *
 * <p>A state is an age of the grid, and whether opportunities are being taken yet. An action runs
 * the unit to the next age, taking opportunities or not, and then keeps or replaces it. Costs,
 * times and probabilities are exact to eight digits, so the optimum is the true cost of the best
 * policy on the grid. Discounting acts as a free renewal at the discount rate, which gives the same
 * ratio.
 */
public final class AgeGrid {
  /** A chance, or a share of a replacement's cost, that is below this only upsets an LP solver. */
  private static final double NEGLIGIBLE = 1e-8;

  /**
   * Running on for ever is left out at this many times the cost of replacing, for the same reason.
   */
  private static final double HOPELESS = 1e6;

  private static final int RENEWED = -1;

  private final Terms terms;
  private final RenewalReward prices;
  private final Stretches stretches;
  private final double unit;
  private final double[] ages;

  /** From the oldest to the new unit, which is the last. */
  private final List<State> states = new ArrayList<>();

  private record State(String name, List<Move> moves) {}

  /** A run from one age to another. {@code next} is a state, or {@link #RENEWED}. */
  private record Move(
      double from, double to, boolean open, int next, double cost, double time, double onward) {
    String name() {
      return (open ? "take" : "pass")
          + (to == NEVER ? "_on" : next == RENEWED ? "_replace" : "_keep");
    }
  }

  public AgeGrid(Terms terms, int steps) {
    this.terms = terms;
    this.prices = new RenewalReward(terms);
    this.stretches = new Stretches(terms);
    this.unit = timeUnit(terms);
    this.ages = ages(terms, steps);
    listStates();
  }

  public Encoding<Policy, AgePolicy> process() {
    return new Encoding<>(build(), this::decode);
  }

  public Encoding<Point, AgePolicy> program() {
    return OccupancyProgram.of(build())
        .named(
            state -> states.get(state).name(),
            (state, action) -> states.get(state).moves().get(action).name())
        .encode("age-replacement")
        .map(this::decode);
  }

  /**
   * Returns 0, the fixed ages, the latest replacement age, and two series between. Along one the
   * cumulative hazard grows by equal factors, since the best H(T) is of the order of plannedCost /
   * failureCost. The other is evenly spaced, since the best S may come long before any failure.
   */
  static double[] ages(Terms terms, int steps) {
    Lifetime lifetime = terms.lifetime();
    double unit = timeUnit(terms);
    double oldest =
        Math.min(terms.latestReplace(), Math.min(1e4 * unit, 20 / terms.discountRate()));
    double top =
        Math.min(
            lifetime.cumulativeHazard(oldest),
            terms.renews() ? 18 : 200 * failuresWorthAUnit(terms));
    double cheapest = cheapestReplacement(terms);
    double bottom =
        1e-3 * Math.min(top, cheapest > 0 ? Math.min(1, cheapest / terms.failureCost()) : 1e-3);
    DoubleStream between =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> (double) i / steps)
            .flatMap(
                share ->
                    DoubleStream.of(
                        share * unit,
                        top > 0
                            ? lifetime.ageAtCumulativeHazard(bottom * Math.pow(top / bottom, share))
                            : 0))
            .filter(age -> age > 1e-7 * unit && age < (1 - 1e-9) * terms.latestReplace());
    return DoubleStream.concat(
            between, DoubleStream.of(0, terms.earliestOpen(), terms.latestReplace()))
        .sorted()
        .distinct()
        .toArray();
  }

  /** Returns a time of the order of a cycle. Costs and times are divided by it, for the solvers. */
  private static double timeUnit(Terms terms) {
    double life =
        terms.lifetime().ageAtCumulativeHazard(terms.renews() ? 1 : failuresWorthAUnit(terms));
    return Math.min(
        Math.min(life, 1e9 * terms.typicalAge()),
        Math.min(terms.latestReplace(), 1 / terms.discountRate()));
  }

  /** Returns the lower price of a replacement, passing over free opportunities. */
  private static double cheapestReplacement(Terms terms) {
    double early = terms.opportunityCost();
    return early > 0 ? Math.min(early, terms.plannedCost()) : terms.plannedCost();
  }

  private static double failuresWorthAUnit(Terms terms) {
    return terms.failureCost() == 0 ? 1 : Math.max(1, terms.plannedCost() / terms.failureCost());
  }

  /** Lists backwards, so that no move leads to a state from which no policy is allowed. */
  private void listStates() {
    int waiting = RENEWED;
    int taking = RENEWED;
    for (int i = ages.length - 2; i >= 0; i--) {
      boolean mayWait =
          terms.fixedOpen() == null
              || ages[i] < terms.earliestOpen()
              || terms.opportunityRate() == 0;
      boolean mayTake = terms.opportunityRate() > 0 && ages[i] >= terms.earliestOpen();
      List<Move> open = mayTake ? moves(ages[i], ages[i + 1], true, taking) : List.of();
      var all = new ArrayList<>(mayWait ? moves(ages[i], ages[i + 1], false, waiting) : List.of());
      all.addAll(open);
      if (i == 0) {
        keepForEver().ifPresent(all::add);
      }
      taking = i > 0 && mayWait ? add("open" + i, open) : RENEWED;
      waiting = add("age" + i, all);
      taking = mayWait ? taking : waiting;
    }
    if (waiting == RENEWED) {
      throw new InvalidInputException(
          "no policy on the grid has a finite cost; check the fixed ages");
    }
  }

  private int add(String name, List<Move> moves) {
    if (moves.isEmpty()) {
      return RENEWED;
    }
    states.add(new State(name, moves));
    return states.size() - 1;
  }

  private List<Move> moves(double from, double to, boolean open, int next) {
    double rate = open ? terms.opportunityRate() : 0;
    Stretch run = stretches.over(from, to, terms.discountRate() + rate);
    double cost =
        prices.failureCost(run.failures()) + terms.opportunityCost() * rate * run.length();
    var moves = new ArrayList<Move>();
    if (!Double.isFinite(cost + run.length())) {
      return moves;
    }
    if (next != RENEWED) {
      moves.add(new Move(from, to, open, next, cost, run.length(), run.remaining()));
    }
    boolean mayEnd =
        terms.choosesReplace() ? to >= terms.earliestOpen() : to == terms.latestReplace();
    boolean hopeless =
        to == NEVER
            && terms.choosesReplace()
            && from > 0
            && cost
                > HOPELESS
                    * (terms.plannedCost() + terms.failureCost())
                    * Math.max(1, run.length() / unit);
    if (mayEnd && !hopeless) {
      moves.add(
          new Move(
              from,
              to,
              open,
              RENEWED,
              cost + terms.plannedCost() * run.remaining(),
              run.length(),
              0));
    }
    return moves;
  }

  /**
   * A unit that is repaired for ever has no cycle, so it gets a move that pays its long-run rate.
   */
  private Optional<Move> keepForEver() {
    Thresholds latest = terms.nearest(NEVER, NEVER);
    if (Double.isFinite(prices.cycle(latest, terms.discountRate()).length())) {
      return Optional.empty();
    }
    return Optional.of(
            new Move(0, NEVER, false, RENEWED, prices.price(latest).cost() * unit, unit, 0))
        .filter(move -> Double.isFinite(move.cost()));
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
        double cost = move.cost() < NEGLIGIBLE * cheapestReplacement(terms) ? 0 : move.cost();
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
    double open = NEVER;
    double end = NEVER;
    for (int state = states.size() - 1; state != RENEWED; ) {
      Move move = states.get(state).moves().get(policy.action(state));
      open = move.open() ? Math.min(open, move.from()) : open;
      end = move.to();
      state = move.next();
    }
    var alike =
        Stream.of(
            terms.nearest(open, end),
            terms.nearest(NEVER, end),
            terms.nearest(open, NEVER),
            terms.nearest(NEVER, NEVER));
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
