package org.upkeep.dp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class MarkovChainTest {
  /** From 0, a quarter ends in the cycle of 1 and 2, and the rest in 3. State 4 is out of reach. */
  private final MarkovChain forked =
      MarkovChain.builder(5).add(0, 3, 3e-12).add(2, 1, 1).add(1, 2, 1).add(0, 1, 1e-12).build();

  @Test
  void theLongRunWeighsEachClosedClassByItsChance() {
    assertThat(forked.longRun(0))
        .containsExactly(new double[] {0, 0.125, 0.125, 0.75, 0}, within(1e-15));
    assertThat(forked.closedClasses(0)).isEqualTo(2);
  }

  @Test
  void durationsTurnSharesIntoRates() {
    assertThat(forked.longRun(1, state -> state == 1 ? 3 : 2))
        .containsExactly(new double[] {0, 0.2, 0.2, 0, 0}, within(1e-15));
  }

  @Test
  void discountedVisitsAreAGeometricSeries() {
    assertThat(forked.discounted(1, 0.5))
        .containsExactly(new double[] {0, 4.0 / 3, 2.0 / 3, 0, 0}, within(1e-15));
  }

  @Test
  void sharesStayAccurateOverHundredsOfOrdersOfMagnitude() {
    var walk = MarkovChain.builder(3000);
    for (int state = 1; state < 3000; state++) {
      walk.add(state - 1, state, 0.6).add(state, state - 1, 0.3);
    }
    double[] shares = walk.build().longRun(0);
    assertThat(shares[2999]).isCloseTo(0.5, withinPercentage(1e-10));
    assertThat(shares[2500]).isCloseTo(Math.pow(0.5, 500), withinPercentage(1e-9));
  }
}
