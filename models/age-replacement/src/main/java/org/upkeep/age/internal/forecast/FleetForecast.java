package org.upkeep.age.internal.forecast;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.upkeep.InvalidInputException;
import org.upkeep.TooLargeException;
import org.upkeep.age.Age;
import org.upkeep.age.Forecast;
import org.upkeep.age.internal.formulation.RenewalReward;
import org.upkeep.age.internal.formulation.Terms;
import org.upkeep.age.internal.formulation.Thresholds;
import org.upkeep.support.Numbers;

/** What a policy brings to each of today's units, and to the fleet in each period. */
public final class FleetForecast {
  private static final int WANTED_CELLS = 2000;
  private static final int WANTED_CELLS_A_CYCLE = 400;
  private static final int FEWEST_CELLS_A_CYCLE = 20;

  /** The renewal equation's work grows with the square of the cells. */
  private static final int MOST_CELLS = 30_000;

  /** Each different age is followed through every cell. */
  private static final double MOST_AGES_TIMES_CELLS = 1e7;

  private final Terms terms;
  private final Thresholds policy;
  private final Forecast asked;
  private final RenewalReward prices;
  private final Map<Double, Integer> fleet = new LinkedHashMap<>();

  public FleetForecast(Terms terms, Thresholds policy, Forecast asked) {
    this.terms = terms;
    this.policy = policy;
    this.asked = asked;
    this.prices = new RenewalReward(terms);
    asked.ages().forEach(age -> fleet.merge(age + 0.0, 1, Integer::sum));
  }

  /** Returns an entry for each age, in the order in which they are first given. */
  public List<Forecast.Units> units() {
    var untilFirstFailure = new Thresholds(0, policy.open(), policy.replace());
    return fleet.entrySet().stream()
        .map(
            units ->
                new Forecast.Units(
                    units.getKey(),
                    units.getValue(),
                    Age.of(Math.max(0, policy.replace() - units.getKey())),
                    Math.min(
                        1, prices.from(units.getKey(), untilFirstFailure, 0).events().failures())))
        .toList();
  }

  public List<Forecast.Period> periods() {
    int each = cellsAPeriod();
    Tally tally =
        new RenewalEquation(terms, policy, each * asked.periods(), asked.periodLength() / each)
            .solve(fleet);
    return IntStream.range(0, asked.periods())
        .mapToObj(index -> period(index, each, tally))
        .toList();
  }

  private Forecast.Period period(int index, int cells, Tally tally) {
    ToDoubleFunction<double[]> sum =
        events -> Arrays.stream(events, index * cells, (index + 1) * cells).sum();
    var events =
        new RenewalReward.Events(
            sum.applyAsDouble(tally.repairs),
            sum.applyAsDouble(tally.failures),
            sum.applyAsDouble(tally.opportunities),
            sum.applyAsDouble(tally.planned));
    double cost = prices.costs(events, 0).total();
    if (!Double.isFinite(cost + events.total())) {
      throw new InvalidInputException(
          "the forecast's failures are too many to compute; check that its ages and periodLength have the lifetime's unit of time");
    }
    return new Forecast.Period(
        index + 1,
        events.repairs() + events.failures(),
        events.opportunities() + events.planned(),
        cost);
  }

  private int cellsAPeriod() {
    double cycles = asked.periodLength() / prices.from(0, policy, 0).length();
    double wanted =
        Math.ceil(Math.max((double) WANTED_CELLS / asked.periods(), WANTED_CELLS_A_CYCLE * cycles));
    double fewest = Math.max(1, FEWEST_CELLS_A_CYCLE * cycles);
    int most = MOST_CELLS / asked.periods();
    if (fewest > most) {
      throw new TooLargeException(
          "the forecast spans "
              + Numbers.grouped(cycles * asked.periods())
              + " lives of a unit in "
              + Numbers.count(asked.periods(), "period")
              + ", which is too many; shorten it, or check that periodLength has the lifetime's unit of time");
    }
    int affordable = (int) (MOST_AGES_TIMES_CELLS / fleet.size() / asked.periods());
    if (fewest > affordable) {
      throw new TooLargeException(
          "the forecast has "
              + Numbers.grouped(fleet.size())
              + " different ages, too many for its length; round them, or shorten it");
    }
    return (int) Math.min(wanted, Math.min(most, affordable));
  }
}
