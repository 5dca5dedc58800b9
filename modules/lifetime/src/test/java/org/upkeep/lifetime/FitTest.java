package org.upkeep.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.upkeep.lifetime.FailureRecord.failedAt;
import static org.upkeep.lifetime.FailureRecord.failedBetween;
import static org.upkeep.lifetime.FailureRecord.failedBy;
import static org.upkeep.lifetime.FailureRecord.runningAt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.lifetime.internal.Parameters;

class FitTest {
  private static final List<FailureRecord> FIVE =
      List.of(failedAt(17), failedAt(5), failedAt(12), runningAt(20), runningAt(25));

  static List<Lifetime> truths() {
    return List.of(
        new Weibull(3, 80),
        new Weibull(0.4, 1e6),
        new Weibull(150, 0.01),
        new Gamma(2, 1.5),
        new Gamma(0.3, 9),
        new Lognormal(2, 0.5),
        new Exponential(40),
        new Normal(10, 6),
        new Weibull3(2.5, 30, 50),
        new Gompertz(0.004, 0.08));
  }

  /** Half of the units enter late, and each is watched for a random while. */
  static List<FailureRecord> draw(Lifetime truth, int count, long seed) {
    var random = new SplittableRandom(seed);
    var records = new ArrayList<FailureRecord>();
    for (int i = 0; i < count; i++) {
      double entered = i % 2 * random.nextDouble();
      double failed = random.nextExponential();
      double watched = 3 * random.nextDouble();
      records.add(
          new FailureRecord(
              truth.ageAtCumulativeHazard(entered + Math.min(failed, watched)),
              failed <= watched,
              truth.ageAtCumulativeHazard(entered)));
    }
    return records;
  }

  /** Units in groups, of which half are only looked at now and then, on schedules of their own. */
  static List<FailureRecord> inspect(Lifetime truth, int count, long seed) {
    var random = new SplittableRandom(seed);
    var records = new ArrayList<FailureRecord>();
    for (FailureRecord each : draw(truth, count, seed + 1)) {
      double gap = truth.quantile(0.6) - truth.quantile(0.3 + random.nextDouble(0.2));
      double from = each.entry() + gap * Math.floor((each.time() - each.entry()) / gap);
      records.add(
          each.event() && random.nextBoolean()
              ? new FailureRecord(from, true, each.entry(), from + gap, 1 + random.nextInt(2))
              : each.times(1 + random.nextInt(2)));
    }
    return records;
  }

  /** The likelihood from its definition, through the public distributions. */
  static double logLikelihood(Lifetime lifetime, List<FailureRecord> records) {
    double sum = 0;
    for (FailureRecord each : records) {
      double chance = lifetime.survival(each.time());
      if (each.event()) {
        chance =
            each.end() == null
                ? lifetime.density(each.time())
                : chance - lifetime.survival(each.end());
      }
      sum += each.count() * Math.log(chance / lifetime.survival(each.entry()));
    }
    return sum;
  }

  private static void assertIsAMaximum(Fit fit, List<FailureRecord> records) {
    double top = logLikelihood(fit, records);
    assertThat(fit.logLikelihood()).isCloseTo(top, within(1e-9 * records.size()));
    List<Double> best = List.copyOf(fit.parameters().values());
    List<Double> errors = List.copyOf(fit.standardErrors().values());
    for (int i = 0; i < best.size(); i++) {
      double step = 1e-3 * Math.min(errors.get(i), Math.abs(best.get(i)));
      for (double move : new double[] {-step, step}) {
        var moved = new ArrayList<>(best);
        moved.set(i, best.get(i) + move);
        assertThat(logLikelihood(new Parameters(fit.distribution(), moved).lifetime(), records))
            .isLessThan(top);
      }
    }
  }

  @Test
  void matchesTheGuideOfThePackageReliability() {
    Fit fit = Fit.of(Distribution.WEIBULL, FIVE);
    assertThat(fit.parameters().get("shape")).isCloseTo(1.574739, within(1e-6));
    assertThat(fit.parameters().get("scale")).isCloseTo(23.06531, within(1e-5));
    assertThat(fit.logLikelihood()).isCloseTo(-12.48234, within(1e-5));
    assertThat(fit.aic()).isCloseTo(28.96469, within(1e-5));
  }

  @Test
  void matchesTheClosedFormOfACompleteLognormalSample() {
    Fit fit =
        Fit.of(
            Distribution.LOGNORMAL,
            DoubleStream.of(1, 3, 5, 7).mapToObj(x -> failedAt(Math.exp(x))).toList());
    double sigma = Math.sqrt(5);
    assertThat(fit.parameters().get("mu")).isCloseTo(4, within(1e-6));
    assertThat(fit.parameters().get("sigma")).isCloseTo(sigma, within(1e-6));
    assertThat(fit.standardErrors().get("mu")).isCloseTo(sigma / 2, within(1e-5));
    assertThat(fit.standardErrors().get("sigma")).isCloseTo(sigma / Math.sqrt(8), within(1e-5));
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"EXPONENTIAL", "WEIBULL3"})
  void standardErrorsInvertTheInformationInTheFamilysOwnParameters(Distribution family) {
    var records = draw(new Weibull(2, 10), 60, 5);
    Fit fit = Fit.of(family, records);
    List<Double> best = List.copyOf(fit.parameters().values());
    double[][] around = new double[3][3];
    double step = 1e-4;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        var moved = List.of(best.get(0) * (1 + (i - 1) * step), best.get(1) * (1 + (j - 1) * step));
        around[i][j] = -logLikelihood(new Parameters(family, moved).lifetime(), records);
      }
    }
    double first = around[0][1] - 2 * around[1][1] + around[2][1];
    double second = around[1][0] - 2 * around[1][1] + around[1][2];
    double mixed = (around[0][0] + around[2][2] - around[0][2] - around[2][0]) / 4;
    double determinant = first * second - mixed * mixed;
    List<Double> errors = List.copyOf(fit.standardErrors().values());
    assertThat(errors.get(0))
        .isCloseTo(best.get(0) * step * Math.sqrt(second / determinant), withinPercentage(0.01));
    assertThat(errors.get(1))
        .isCloseTo(best.get(1) * step * Math.sqrt(first / determinant), withinPercentage(0.01));
  }

  @ParameterizedTest
  @MethodSource("truths")
  void recoversTheTruthFromManyCensoredAndLateRecords(Lifetime truth) {
    var records = draw(truth, 3000, 1);
    Parameters known = Parameters.of(truth);
    Fit fit = Fit.of(known.distribution(), records);
    assertIsAMaximum(fit, records);
    known
        .named()
        .forEach(
            (name, value) ->
                assertThat(fit.parameters().get(name))
                    .isCloseTo(value, within(3.5 * fit.standardErrors().get(name))));
  }

  @ParameterizedTest
  @MethodSource("truths")
  void everyKindOfCensoringWithCountsAndLateEntryGivesAMaximum(Lifetime truth) {
    var records = inspect(truth, 200, 1);
    assertIsAMaximum(Fit.of(truth.distribution(), records), records);
  }

  @Test
  void thousandsOfDistinctIntervalsAreCondensedWithNoLossThatMatters() {
    var records = inspect(new Weibull(2, 10), 12_000, 2);
    Fit fit = Fit.of(Distribution.WEIBULL, records);
    assertThat(fit.logLikelihood()).isCloseTo(logLikelihood(fit, records), within(1e-6));
    double shape = fit.parameters().get("shape");
    double scale = fit.parameters().get("scale");
    for (double factor : new double[] {1 - 1e-4, 1 + 1e-4}) {
      assertThat(logLikelihood(new Weibull(shape * factor, scale), records))
          .isLessThan(fit.logLikelihood());
      assertThat(logLikelihood(new Weibull(shape, scale * factor), records))
          .isLessThan(fit.logLikelihood());
    }
  }

  @Test
  void aCountIsThatManyRecordsAtTheCostOfOne() {
    var grouped = inspect(new Gamma(3, 5), 40, 3);
    var listed =
        grouped.stream()
            .flatMap(each -> Collections.nCopies(each.count(), each.times(1)).stream())
            .toList();
    Fit fit = Fit.of(Distribution.GAMMA, listed);
    assertThat(Fit.of(Distribution.GAMMA, grouped).parameters()).isEqualTo(fit.parameters());
    Fit huge =
        Fit.of(
            Distribution.GAMMA,
            grouped.stream().map(each -> each.times(each.count() * 25_000_000)).toList());
    assertThat(huge.mean()).isCloseTo(fit.mean(), withinPercentage(1e-4));
    assertThat(huge.standardErrors().get("shape") * 5000)
        .isCloseTo(fit.standardErrors().get("shape"), withinPercentage(0.01));
    assertThatThrownBy(() -> Fit.rank(Collections.nCopies(3, failedAt(1).times(1_000_000_000))))
        .hasMessageStartingWith("the counts add up to 3,000,000,000 units");
  }

  @Test
  void aFixedShapeGivesTheClosedFormEvenForOneFailure() {
    var records = List.of(runningAt(4).times(6), failedAt(8));
    Fit fit = Fit.withShape(Distribution.WEIBULL, 3, records);
    double scale = Math.cbrt(6 * 64 + 512);
    assertThat(fit.parameters().get("shape")).isEqualTo(3);
    assertThat(fit.parameters().get("scale")).isCloseTo(scale, withinPercentage(1e-5));
    assertThat(fit.standardErrors().get("scale")).isCloseTo(scale / 3, withinPercentage(0.01));
    assertThat(fit.aic()).isEqualTo(2 - 2 * fit.logLikelihood());
    assertThatThrownBy(() -> Fit.withShape(Distribution.NORMAL, 3, records))
        .hasMessageStartingWith("fixedShape is for weibull");
  }

  @Test
  void inspectionsThatCannotFixAShapeHaveOnlyAnExponentialFit() {
    for (var records :
        List.of(
            List.of(failedBy(10).times(4), runningAt(10).times(6)),
            List.of(failedBy(6).times(2), failedBetween(6, 12).times(3)),
            List.of(failedBetween(4, 9), failedBetween(6, 12), runningAt(5)),
            List.of(
                failedBy(5).times(6),
                runningAt(5).times(4),
                failedBy(9).times(3),
                runningAt(9).times(7)))) {
      assertThat(Fit.rank(records).fits())
          .extracting(Fit::distribution)
          .containsExactly(Distribution.EXPONENTIAL);
    }
    assertThatThrownBy(() -> Fit.rank(List.of(failedBy(3), failedBy(5))))
        .hasMessageContaining("failed by its first inspection");
  }

  @Test
  void aLocationThatRunsToTheFirstFailureIsNoFit() {
    var records =
        DoubleStream.of(50.01, 50.1, 50.4, 51, 53, 58, 75, 140)
            .mapToObj(FailureRecord::failedAt)
            .toList();
    assertThatThrownBy(() -> Fit.of(Distribution.WEIBULL3, records))
        .hasMessageContaining("keeps rising as the location nears the first failure");
  }

  @Property(tries = 15, seed = "4")
  void everyFitOfASmallSampleIsAMaximumInAnyUnitOfTime(
      @ForAll @IntRange(min = 6, max = 30) int count,
      @ForAll long seed,
      @ForAll @IntRange(min = -9, max = 9) int power) {
    var records = new ArrayList<>(draw(new Weibull(1.5, 1), count, seed));
    records.add(failedAt(1));
    double unit = Math.pow(10, power);
    var scaled =
        records.stream()
            .map(each -> new FailureRecord(each.time() * unit, each.event(), each.entry() * unit))
            .toList();
    for (Fit fit : Fit.rank(records).fits()) {
      assertIsAMaximum(fit, records);
      Fit other = Fit.of(fit.distribution(), scaled);
      assertThat(other.quantile(0.3) / unit).isCloseTo(fit.quantile(0.3), withinPercentage(1e-3));
    }
  }

  @Test
  void anOutlierDoesNotSpoilTheCondensing() {
    var records = new ArrayList<>(draw(new Weibull(5000, 1000), 2000, 2));
    records.add(failedAt(900));
    assertIsAMaximum(Fit.of(Distribution.WEIBULL, records), records);
  }

  @Test
  void ranksTheTrueFamilyFirst() {
    Fit.Ranking ranking = Fit.rank(draw(new Lognormal(2, 0.8), 2000, 3));
    assertThat(ranking.best().distribution()).isEqualTo(Distribution.LOGNORMAL);
    assertThat(ranking.fits()).extracting(Fit::aic).isSorted();
  }

  @Test
  void failuresAtOneAgeFitOnlyTheExponential() {
    for (int count : new int[] {1, 3, 1000}) {
      Fit.Ranking ranking = Fit.rank(Collections.nCopies(count, failedAt(8)));
      assertThat(ranking.fits()).hasSize(1);
      assertThat(ranking.best().mean()).isCloseTo(8, within(1e-9));
      assertThat(ranking.unfitted().values()).allMatch(why -> why.contains("at one age"));
    }
  }

  @Test
  void oneFailureThatIsOutlastedHasAFit() {
    var records = List.of(failedAt(8), runningAt(10), runningAt(0));
    assertIsAMaximum(Fit.of(Distribution.WEIBULL, records), records);
  }

  @Test
  void aFallingHazardHasNoGompertzFit() {
    assertThatThrownBy(() -> Fit.of(Distribution.GOMPERTZ, draw(new Weibull(0.5, 1), 100, 1)))
        .hasMessageStartingWith("no gompertz fit: the likelihood has no maximum")
        .hasMessageEndingWith("no rising hazard");
  }

  @Test
  void lateEntriesWithASteeplyFallingHazardHaveNoMaximum() {
    var records =
        DoubleStream.of(1.01, 1.02, 1.05, 1.1, 1.3, 900)
            .mapToObj(age -> new FailureRecord(age, age < 2, 1))
            .toList();
    assertThat(Fit.rank(records).unfitted())
        .hasSize(4)
        .allSatisfy((family, why) -> assertThat(why).contains("no maximum"));
  }

  @Test
  void refusesRecordsThatSayNothing() {
    assertThatThrownBy(() -> Fit.rank(List.of())).hasMessageContaining("no records");
    assertThatThrownBy(() -> Fit.rank(List.of(runningAt(3))))
        .hasMessageContaining("no failure in 1 record");
    assertThatThrownBy(() -> Fit.rank(List.of(new FailureRecord(3, true, 3))))
        .hasMessageContaining("entry equals");
    assertThatThrownBy(() -> failedAt(-1)).hasMessage("time is -1, but must be 0 or more");
    assertThatThrownBy(() -> failedAt(0)).hasMessageContaining("above 0 for a failure");
    assertThatThrownBy(() -> new FailureRecord(2, true, 3))
        .hasMessageStartingWith("entry is 3, after the time 2");
  }
}
