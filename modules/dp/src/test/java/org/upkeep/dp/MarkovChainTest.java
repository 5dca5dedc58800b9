package org.upkeep.dp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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

  /**
   * The cycle averages 3 and state 3 costs 7, so state 0 averages 6, and pays that while it waits.
   */
  @Test
  void relativeValuesHaveAMeanOfZeroInEachClassBeforeTheShift() {
    MarkovChain chain =
        MarkovChain.builder(4).add(0, 3, 0.375).add(0, 1, 0.125).add(2, 1, 1).add(1, 2, 1).build();
    double[] costs = {6, 1, 5, 7};

    assertThat(chain.cost(0, costs, Criterion.average())).isEqualTo(6);
    assertThat(chain.values(3, costs, Criterion.average()))
        .containsExactly(new double[] {-0.25, -1, 1, 0}, within(1e-15));
  }

  @Test
  void aLargeChainCostsTheSameForwardsAndBackwards() {
    int states = 3000;
    var random = new SplittableRandom(1);
    var builder = MarkovChain.builder(states);
    int[][] next = new int[states][];
    for (int state = 0; state < states; state++) {
      next[state] = random.ints(4, 0, states).toArray();
      for (int to : next[state]) {
        builder.add(state, to, 0.25);
      }
    }
    MarkovChain chain = builder.build();
    double[] costs = random.doubles(states).toArray();
    double gain = dot(chain.longRun(5), costs);
    double[] relative = chain.values(5, costs, Criterion.average());

    assertThat(chain.cost(5, costs, Criterion.average())).isCloseTo(gain, within(1e-10 * gain));
    assertThat(relative[5]).isZero();
    assertThat(costs[9] + Arrays.stream(next[9]).mapToDouble(to -> relative[to] / 4).sum())
        .isCloseTo(gain + relative[9], within(1e-12));
    assertThat(chain.values(0, costs, Criterion.discounted(0.99))[5])
        .isCloseTo(dot(chain.discounted(5, 0.99), costs), within(1e-10));
  }

  /** Each coordinate is a walk of its own, whose shares halve with each step. */
  @Test
  void aLatticeKeepsEveryDigitOfItsRarestStates() {
    int side = 70;
    var walk = MarkovChain.builder(side * side);
    for (int across = 0; across < side; across++) {
      for (int along = 1; along < side; along++) {
        int state = across * side + along;
        int turned = along * side + across;
        walk.add(state - 1, state, 0.1).add(state, state - 1, 0.2);
        walk.add(turned - side, turned, 0.1).add(turned, turned - side, 0.2);
      }
    }
    double[] shares = walk.build().longRun(0);
    for (int state = 0; state < shares.length; state++) {
      assertThat(shares[state])
          .isCloseTo(Math.pow(0.5, 2 + state / side + state % side), withinPercentage(1e-10));
    }
  }

  /** Its moves go one way, some are repeated, and a tenth of the states lead to two hubs. */
  @Test
  void anIrregularLatticeMeetsItsEquationsInBothDirections() {
    int side = 60;
    int states = side * side;
    var random = new SplittableRandom(2);
    var builder = MarkovChain.builder(states);
    int[][] next = new int[states][];
    for (int state = 0; state < states; state++) {
      int fourth = random.nextInt(10) == 0 ? 1000 * random.nextInt(2) : state + random.nextInt(3);
      next[state] =
          IntStream.of(state + 1, state + side, state + states - side - 1, fourth)
              .map(to -> to % states)
              .toArray();
      for (int to : next[state]) {
        builder.add(state, to, 0.25);
      }
    }
    MarkovChain chain = builder.build();
    double[] costs = random.doubles(states).toArray();
    double[] visits = chain.discounted(5, 0.999);
    double[] totals = chain.values(5, costs, Criterion.discounted(0.999));
    double[] inflow = new double[states];
    inflow[5] = 1;
    for (int state = 0; state < states; state++) {
      double ahead = costs[state];
      for (int to : next[state]) {
        inflow[to] += 0.999 * visits[state] / 4;
        ahead += 0.999 * totals[to] / 4;
      }
      assertThat(totals[state]).isCloseTo(ahead, withinPercentage(1e-10));
    }
    assertThat(visits).containsExactly(inflow, within(1e-11));
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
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
