package org.upkeep.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.upkeep.lifetime.FailureRecord.failedAt;
import static org.upkeep.lifetime.FailureRecord.failedBetween;
import static org.upkeep.lifetime.FailureRecord.runningAt;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.InvalidInputException;
import org.upkeep.lifetime.ConfidenceRegion.Interval;

class ConfidenceRegionTest {
  /** Set {@code -Dsamples=2000} to print closer figures, in place of the test. */
  private static final int SAMPLES = Integer.getInteger("samples", 200);

  /** How some units are watched: until a share has failed, and perhaps only at five inspections. */
  record Study(Lifetime truth, int units, double share, boolean inspected) {
    List<FailureRecord> draw(SplittableRandom random) {
      double last = truth.quantile(share);
      var records = new ArrayList<FailureRecord>();
      for (int i = 0; i < units; i++) {
        double life = truth.ageAtCumulativeHazard(random.nextExponential());
        double round = Math.floor(5 * life / last);
        records.add(
            life > last
                ? runningAt(last)
                : inspected
                    ? failedBetween(round * last / 5, (round + 1) * last / 5)
                    : failedAt(life));
      }
      return records;
    }
  }

  static List<Study> studies() {
    return List.of(
        new Study(new Weibull(2.5, 100), 8, 0.999999, false),
        new Study(new Weibull(2.5, 100), 100, 0.1, false),
        new Study(new Weibull(2.5, 100), 50, 0.7, true),
        new Study(new Lognormal(3, 0.6), 15, 0.7, false),
        new Study(new Gamma(3, 10), 25, 0.8, true),
        new Study(new Exponential(10), 10, 0.8, false));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("studies")
  void intervalsCoverTheTruthAsOftenAsTheySay(Study study) {
    var random = new SplittableRandom(1);
    var covered = new TreeMap<String, Integer>();
    int fitted = 0;
    for (int i = 0; i < SAMPLES; i++) {
      ConfidenceRegion region;
      try {
        region = Fit.of(study.truth().distribution(), study.draw(random)).confidenceRegion(0.9);
      } catch (InvalidInputException noFit) {
        continue;
      }
      fitted++;
      study
          .truth()
          .parameters()
          .forEach(
              (name, value) ->
                  covered.merge(
                      name, region.parameter(name).contains(value) ? 1 : 0, Integer::sum));
      covered.merge(
          "B10", region.quantile(0.1).contains(study.truth().quantile(0.1)) ? 1 : 0, Integer::sum);
    }
    if (Integer.getInteger("samples") != null) {
      System.out.println(study + ": of " + fitted + ", " + covered);
      return;
    }
    assertThat(fitted).isGreaterThan(SAMPLES * 99 / 100 - 1);
    for (int count : covered.values()) {
      assertThat((double) count / fitted)
          .isCloseTo(0.9, within(3.3 * Math.sqrt(0.9 * 0.1 / fitted)));
    }
  }

  @Test
  void limitsAreWhereTheProfileLikelihoodHasFallenFarEnough() {
    var records = FitTest.inspect(new Weibull(2, 10), 30, 1);
    Fit fit = Fit.of(Distribution.WEIBULL, records);
    double floor = fit.logLikelihood() - 3.841458820694124 / 2 * (1 + 1.5 / fit.failures());
    Interval life = fit.confidenceRegion(0.95).quantile(0.1);
    for (double age : new double[] {life.lower(), life.upper()}) {
      double top = Double.NEGATIVE_INFINITY;
      for (double shape = 0.8; shape < 4; shape += 0.002) {
        var through = new Weibull(shape, age / Math.pow(-Math.log(0.9), 1 / shape));
        top = Math.max(top, FitTest.logLikelihood(through, records));
      }
      assertThat(top).isCloseTo(floor, within(1e-4));
    }
  }

  @Test
  void aLocationsLimitsEncloseItAndStayBeforeTheFirstFailure() {
    var records = FitTest.draw(new Weibull3(2.2, 20, 40), 120, 2);
    Fit fit = Fit.of(Distribution.WEIBULL3, records);
    Interval location = fit.confidenceRegion(0.95).parameter("location");
    double first =
        records.stream()
            .filter(FailureRecord::event)
            .mapToDouble(FailureRecord::time)
            .min()
            .orElseThrow();
    assertThat(
            List.of(
                0.0, location.lower(), fit.parameters().get("location"), location.upper(), first))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(location.contains(40)).isTrue();
  }

  @Test
  void aSideThatTheRecordsDoNotLimitIsOpen() {
    var records = List.of(failedAt(3), failedAt(9), failedAt(14), failedAt(22), runningAt(25));
    ConfidenceRegion region = Fit.of(Distribution.GOMPERTZ, records).confidenceRegion(0.95);
    assertThat(region.parameter("rate").lower()).isZero();
    assertThat(region.parameter("shape").upper()).isInfinite();
    assertThat(region.quantile(0.5).upper()).isFinite();
  }

  @Test
  void aFixedShapeHasNoWidth() {
    var region = Fit.withShape(Distribution.GAMMA, 2, List.of(failedAt(8))).confidenceRegion(0.9);
    assertThat(region.parameter("shape").lower()).isCloseTo(2, withinPercentage(1e-12));
    assertThat(region.parameter("shape").upper()).isCloseTo(2, withinPercentage(1e-12));
    assertThat(region.parameter("scale").contains(4)).isTrue();
  }
}
