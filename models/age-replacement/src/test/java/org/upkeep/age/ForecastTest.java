package org.upkeep.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.upkeep.TooLargeException;
import org.upkeep.Upkeep;
import org.upkeep.io.InstanceFiles;
import org.upkeep.lifetime.Exponential;
import org.upkeep.lifetime.Gamma;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.lifetime.Weibull;

class ForecastTest {
  private static final int RUNS = 4000;

  private static AgeReplacement.Builder unit(Lifetime lifetime) {
    return AgeReplacement.builder().lifetime(lifetime).failureCost(5).plannedCost(1);
  }

  private static AgeReplacement drawn(long seed) {
    return seed % 2 == 0 ? Problems.random(seed, 1) : Problems.repairedWhileYoung(seed);
  }

  private static AgePolicy policy(AgeReplacement problem, long seed) {
    var random = new SplittableRandom(seed);
    double end = random.nextDouble(0.5, 1.6);
    AgePolicy policy =
        problem.opportunities() == null
            ? AgePolicy.of(end)
            : AgePolicy.of(end * random.nextDouble(), end);
    return problem.repairCost() == null ? policy : policy.repairingUntil(end * random.nextDouble());
  }

  @Tag("slow")
  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
  void aSimulationAgreesInEveryPeriod(@ForAll long seed) {
    var asked = new Forecast(List.of(0.0, 0.4, 0.4, 1.3), 5, 0.7);
    AgeReplacement problem = drawn(seed).toBuilder().forecast(asked).build();
    AgePolicy policy = policy(problem, seed);
    var random = new SplittableRandom(seed);
    double[][] sums = new double[asked.periods()][3];
    double[][] squares = new double[asked.periods()][3];
    for (int run = 0; run < RUNS; run++) {
      double[][] counts = new double[asked.periods()][3];
      asked.ages().forEach(age -> simulate(problem, policy, age, counts, random));
      for (int k = 0; k < 3 * counts.length; k++) {
        sums[k / 3][k % 3] += counts[k / 3][k % 3] / RUNS;
        squares[k / 3][k % 3] += Math.pow(counts[k / 3][k % 3], 2) / RUNS;
      }
    }

    for (Forecast.Period period : problem.figures(policy).forecast()) {
      double[] forecast = {period.failures(), period.replacements(), period.cost()};
      for (int k = 0; k < forecast.length; k++) {
        double mean = sums[period.period() - 1][k];
        double variance = squares[period.period() - 1][k] - mean * mean;
        assertThat(forecast[k])
            .as("%s of %s", period, problem)
            .isCloseTo(mean, within(4.5 * Math.sqrt((variance + 1e-3) / RUNS)));
      }
    }
  }

  /** Adds one place's failures, other replacements and cost to each period. */
  private static void simulate(
      AgeReplacement problem,
      AgePolicy policy,
      double startAge,
      double[][] counts,
      SplittableRandom random) {
    Lifetime lifetime = problem.lifetime();
    Opportunities chances = problem.opportunities();
    double repairAge =
        policy.repairAge() != null
            ? policy.repairAge().value()
            : problem.onFailure() == OnFailure.REPLACE ? 0 : Double.POSITIVE_INFINITY;
    double age = startAge;
    double time = 0;
    while (true) {
      double fails =
          lifetime.ageAtCumulativeHazard(lifetime.cumulativeHazard(age) + random.nextExponential());
      double offered =
          chances == null
              ? Double.POSITIVE_INFINITY
              : Math.max(age, policy.opportunityAge().value())
                  + random.nextExponential() / (chances.rate() * chances.acceptProbability());
      double next =
          Math.min(Math.min(fails, offered), Math.max(age, policy.replacementAge().value()));
      time += next - age;
      int period = (int) (time / problem.forecast().periodLength());
      if (period >= counts.length) {
        return;
      }
      boolean repaired = next == fails && next < repairAge;
      counts[period][next == fails ? 0 : 1]++;
      if (next == fails) {
        counts[period][2] +=
            repaired
                ? Objects.requireNonNullElse(problem.repairCost(), problem.failureCost())
                : problem.failureCost();
      } else {
        counts[period][2] += next == offered ? chances.cost() : problem.plannedCost();
      }
      age = repaired ? next : 0;
    }
  }

  @Tag("slow")
  @Property(tries = 10, seed = "2", shrinking = ShrinkingMode.OFF)
  void theLastPeriodCostsTheLongRunRate(@ForAll long seed) {
    AgeReplacement problem =
        drawn(seed).toBuilder()
            .replacementAge(null)
            .opportunityAge(null)
            .repairAge(null)
            .discountRate(0)
            .opportunities(Opportunities.atRate(3).costing(0.5))
            .forecast(new Forecast(List.of(0.0, 0.3), 4, 20))
            .build();
    AgePolicy policy =
        problem.repairCost() == null
            ? AgePolicy.of(0.2, 1.3)
            : AgePolicy.of(0.2, 1.3).repairingUntil(0.5);

    assertThat(problem.figures(policy).forecast().get(3).cost())
        .isCloseTo(2 * 20 * problem.evaluate(policy).cost(), withinPercentage(0.005));
  }

  /** An Erlang life of two stages has the renewal function t/2 − (1 − e^(−2t))/4. */
  @Test
  void runningToFailureFollowsTheKnownRenewalFunction() {
    AgeReplacement problem =
        unit(new Gamma(2, 1)).forecast(new Forecast(List.of(0.0), 6, 0.5)).build();

    double sum = 0;
    for (Forecast.Period period :
        problem.figures(AgePolicy.of(Double.POSITIVE_INFINITY)).forecast()) {
      double time = 0.5 * period.period();
      sum += period.failures();
      assertThat(sum).isCloseTo(time / 2 + Math.expm1(-2 * time) / 4, within(1e-6));
    }
  }

  @Test
  void aPeriodHoldsItsStartAndAnOverdueUnitIsReplacedAtOnce() {
    AgeReplacement problem =
        unit(new Exponential(10))
            .onFailure(OnFailure.MINIMAL_REPAIR)
            .forecast(new Forecast(List.of(0.1, 0.5), 7, 0.1))
            .build();

    AgeFigures figures = problem.figures(AgePolicy.of(0.3));

    assertThat(figures.forecast())
        .extracting(Forecast.Period::replacements)
        .containsExactly(1.0, 0.0, 1.0, 1.0, 0.0, 1.0, 1.0);
    assertThat(figures.units().get(0).failureProbability())
        .isCloseTo(-Math.expm1(-0.02), within(1e-12));
    assertThat(figures.units().get(1)).isEqualTo(new Forecast.Units(0.5, 1, Age.of(0), 0));
  }

  @Test
  void aRegisterGivesAnAgeForEachUnit(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("pumps.csv"), "Age,Quantity\n1.5,2\n4,1\n");
    Path file =
        Files.writeString(
            folder.resolve("pumps.yaml"),
            """
        kind: age-replacement
        lifetime: {distribution: weibull, shape: 3, scale: 9}
        failureCost: 5
        plannedCost: 1
        forecast: {ages: pumps.csv, periods: 3, periodLength: 1}
        """);

    assertThat(((AgeReplacement) InstanceFiles.read(file)).forecast().ages())
        .containsExactly(1.5, 1.5, 4.0);
  }

  @Test
  void aForecastOfCountlessLivesIsRefused() {
    AgeReplacement problem =
        unit(new Weibull(3, 1)).forecast(new Forecast(List.of(0.0), 10, 8760)).build();
    AgePolicy policy = Upkeep.solve(problem).planOrThrow();

    assertThatThrownBy(() -> problem.figures(policy))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("unit of time");
  }
}
