package org.upkeep.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.upkeep.lifetime.FailureRecord.failedAt;
import static org.upkeep.lifetime.FailureRecord.runningAt;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.upkeep.lifetime.ConfidenceRegion.Interval;
import org.upkeep.lifetime.ConfidenceRegionTest.Study;
import org.upkeep.lifetime.internal.FittedLifetimes;
import org.upkeep.lifetime.internal.Percentiles;

class BootstrapTest {
  /** Set {@code -Dsamples=400} for closer figures, for two more studies, which are then printed. */
  private static final Integer SAMPLES = Integer.getInteger("samples");

  private static final Weibull TRUTH = new Weibull(2.5, 100);

  /** The best age for renewal under minimal repair, when a repair costs five renewals. */
  private static double bestAge(Lifetime weibull) {
    double shape = weibull.parameters().get("shape");
    return shape <= 1 ? Double.POSITIVE_INFINITY : weibull.ageAtCumulativeHazard(0.2 / (shape - 1));
  }

  private static DoubleStream refits(Fit fit, int count, SplittableRandom random) {
    return Stream.generate(() -> fit.refit(random).orElseThrow())
        .limit(count)
        .mapToDouble(BootstrapTest::bestAge);
  }

  private static double coverage(Study study, int samples, int replicates) {
    var random = new SplittableRandom(1);
    int covered = 0;
    for (int i = 0; i < samples; i++) {
      Fit fit = Fit.of(Distribution.WEIBULL, study.draw(random));
      Interval ages =
          new Percentiles(refits(fit, replicates, random), fit.failures())
              .around(bestAge(fit), 0.9);
      covered += ages.contains(bestAge(TRUTH)) ? 1 : 0;
    }
    return (double) covered / samples;
  }

  @Tag("slow")
  @Test
  void theIntervalForTheBestAgeCoversTheTruth() {
    assertThat(coverage(new Study(TRUTH, 80, 0.6, true), 100, 60)).isBetween(0.81, 0.98);
    if (SAMPLES != null) {
      for (Study study :
          List.of(
              new Study(TRUTH, 80, 0.6, true),
              new Study(TRUTH, 100, 0.15, false),
              new Study(TRUTH, 10, 0.999999, false))) {
        System.out.println(study + ": " + coverage(study, SAMPLES, 200));
      }
    }
  }

  /**
   * The mean is exposure over failures, so the delta method gives its variance under the weights.
   */
  @Test
  void aGroupIsWeightedAsItsUnitsWouldBe() {
    Fit fit =
        Fit.of(Distribution.EXPONENTIAL, List.of(failedAt(1).times(400), runningAt(2).times(600)));
    var random = new SplittableRandom(2);
    DoubleSummaryStatistics squares =
        IntStream.range(0, 3000)
            .mapToDouble(i -> Math.pow(fit.refit(random).orElseThrow().mean() - 4, 2))
            .summaryStatistics();
    assertThat(squares.getAverage()).isCloseTo(9 * (1 / 400.0 + 1 / 600.0), withinPercentage(8));
  }

  @Test
  void tiesWithTheEstimateCallForNoCorrection() {
    var counts =
        new Percentiles(
            IntStream.range(0, 99).mapToDouble(i -> i < 8 ? 2 : i < 60 ? 3 : i < 97 ? 4 : 9), 1000);
    assertThat(counts.around(3, 0.9)).isEqualTo(new Interval(2, 4));
  }

  record Part(String name, Lifetime life) {}

  record Machine(List<Part> parts, Lifetime frame) {}

  @Test
  void fitsAreFoundAndReplacedAtAnyDepth() {
    Fit one = Fit.of(Distribution.EXPONENTIAL, List.of(failedAt(1)));
    Fit same = Fit.of(Distribution.EXPONENTIAL, List.of(failedAt(1)));
    var machine = new Machine(List.of(new Part("a", one), new Part("b", TRUTH)), same);
    var other = new Exponential(7);
    assertThat(FittedLifetimes.in(machine)).containsExactly(one);
    assertThat(FittedLifetimes.replaced(machine, Map.of(one, other)))
        .isEqualTo(new Machine(List.of(new Part("a", other), new Part("b", TRUTH)), other));
  }
}
