package org.upkeep.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.lifetime.internal.Parameters;
import org.upkeep.lifetime.numerics.Quadrature;

class LifetimeTest {
  static List<Lifetime> lifetimes() {
    return List.of(
        new Weibull(0.5, 3),
        new Weibull(1, 3),
        new Weibull(2, 3),
        new Weibull(40, 1e6),
        new Gamma(0.4, 2),
        new Gamma(1, 2),
        new Gamma(2, 0.01),
        new Gamma(300, 2),
        new Lognormal(2, 0.5),
        new Lognormal(-3, 2),
        new Lognormal(9, 0.01),
        new Exponential(7),
        new Normal(10, 2),
        new Normal(-30, 2),
        new Normal(1e3, 1),
        new Weibull3(9, 3, 0.01),
        new Gompertz(0.004, 0.08),
        new Gompertz(30, 2));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "reference.csv")
  void matchesHighPrecisionValuesFarIntoBothTails(
      Distribution family,
      double first,
      double second,
      double age,
      double cumulative,
      double hazard,
      double slope,
      double excess) {
    Lifetime lifetime = new Parameters(family, List.of(first, second)).lifetime();
    assertThat(lifetime.cumulativeHazard(age)).isCloseTo(cumulative, withinPercentage(1e-9));
    assertThat(lifetime.hazard(age)).isCloseTo(hazard, withinPercentage(1e-9));
    assertThat(lifetime.hazardSlope(age)).isCloseTo(slope, withinPercentage(1e-8));
    assertThat(lifetime.expectedExcess(age)).isCloseTo(excess, within(1e-10 * excess + 1e-300));
  }

  @ParameterizedTest
  @MethodSource("lifetimes")
  void invertsTheCumulativeHazard(Lifetime lifetime) {
    for (double value : new double[] {1e-30, 1e-6, 0.5, 1, 30, 600, 700, 1e4}) {
      assertThat(lifetime.cumulativeHazard(lifetime.ageAtCumulativeHazard(value)))
          .isCloseTo(value, withinPercentage(1e-8));
    }
    assertThat(lifetime.quantile(0)).isZero();
    assertThat(lifetime.quantile(1)).isInfinite();
  }

  @ParameterizedTest
  @MethodSource("lifetimes")
  void densityAndExcessAreConsistentWithTheSurvival(Lifetime lifetime) {
    double from = lifetime.quantile(0.1);
    double to = lifetime.quantile(0.95);
    assertThat(integral(lifetime::density, from, to)).isCloseTo(0.85, within(1e-10));
    assertThat(lifetime.mean() - lifetime.expectedExcess(to))
        .isCloseTo(integral(lifetime::survival, 0, to), withinPercentage(1e-8));
  }

  @ParameterizedTest
  @MethodSource("lifetimes")
  void hazardRisesUpToItsPeakAndNotAfter(Lifetime lifetime) {
    double peak = lifetime.hazardPeak();
    if (peak > 0) {
      assertThat(lifetime.hazardSlope(Double.isFinite(peak) ? 0.999 * peak : lifetime.mean()))
          .isPositive();
    }
    if (Double.isFinite(peak)) {
      assertThat(lifetime.hazardSlope(peak > 0 ? 1.001 * peak : lifetime.mean()))
          .isLessThanOrEqualTo(0);
    }
  }

  @ParameterizedTest
  @MethodSource("lifetimes")
  void isNeverUndefined(Lifetime lifetime) {
    for (double age :
        new double[] {
          0, Double.MIN_VALUE, 1e-300, 1e300, Double.MAX_VALUE, Double.POSITIVE_INFINITY
        }) {
      assertThat(
              List.of(
                  lifetime.hazard(age),
                  lifetime.hazardSlope(age),
                  lifetime.cumulativeHazard(age),
                  lifetime.density(age),
                  lifetime.expectedExcess(age)))
          .as("at %s", age)
          .doesNotContain(Double.NaN);
    }
  }

  @Test
  void theNormalIsCutOffAtZeroAndALocationShiftsTheWeibull() {
    assertThat(new Normal(0, 2).mean()).isCloseTo(2 * Math.sqrt(2 / Math.PI), within(1e-14));
    assertThat(new Normal(0, 2).survival(2)).isCloseTo(0.31731050786291415, within(1e-15));
    var shifted = new Weibull3(2, 3, 10);
    assertThat(shifted.survival(10)).isEqualTo(1);
    assertThat(shifted.survival(13)).isEqualTo(Math.exp(-1));
    assertThat(shifted.expectedExcess(4)).isCloseTo(6 + 1.5 * Math.sqrt(Math.PI), within(1e-13));
  }

  @Test
  void namesABadParameter() {
    assertThatThrownBy(() -> new Weibull(0, 1)).hasMessage("shape is 0, but must be above 0");
    assertThatThrownBy(() -> new Lognormal(5000, 1)).hasMessageContaining("logarithm");
  }

  /** The panels shrink towards the lower end, where a density may be steep. */
  private static double integral(DoubleUnaryOperator function, double from, double to) {
    return DoubleStream.iterate(to - from, width -> 0.995 * width)
        .limit(10_000)
        .map(width -> Quadrature.panel(function, from + 0.995 * width, from + width))
        .sum();
  }
}
