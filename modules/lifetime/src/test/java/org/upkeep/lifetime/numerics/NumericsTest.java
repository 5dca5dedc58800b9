package org.upkeep.lifetime.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class NumericsTest {
  @Test
  void aPanelIsExactUpToDegree23() {
    for (int degree = 0; degree <= 23; degree++) {
      int power = degree;
      assertThat(Quadrature.panel(x -> (power + 1) * Math.pow(x, power), 0, 1))
          .isCloseTo(1, within(2e-15));
    }
  }

  @Test
  void rombergMeetsItsToleranceOrSaysSo() {
    assertThat(Quadrature.romberg(Math::exp, -1, 3, 1e-12, 0))
        .isCloseTo(Math.exp(3) - Math.exp(-1), within(1e-11));
    assertThatThrownBy(() -> Quadrature.romberg(x -> x < 0.3 ? 0 : 1, 0, 1, 1e-12, 0))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aSmoothMinimumTakesFewSteps() {
    var calls = new AtomicInteger();
    var found =
        Minima.from(
            x -> {
              calls.incrementAndGet();
              return Math.exp(x) - 5 * x;
            },
            0,
            -10,
            10,
            1e-7);
    assertThat(found.at()).isCloseTo(Math.log(5), within(3e-7));
    assertThat(calls).hasValueLessThan(20);
  }

  @Test
  void aMinimumIsFoundAtAKinkAtAnEndAndBesideInfinity() {
    assertThat(Minima.between(x -> Math.abs(x - 0.7), 0, 1).at()).isCloseTo(0.7, within(1e-9));
    assertThat(Minima.between(x -> x, 2, 3).at()).isCloseTo(2, within(1e-8));
    assertThat(Minima.between(x -> x > 0.6 ? Double.POSITIVE_INFINITY : -x, 0, 1).at())
        .isCloseTo(0.6, within(1e-9));
  }
}
