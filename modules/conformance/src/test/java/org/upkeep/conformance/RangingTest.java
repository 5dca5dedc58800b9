package org.upkeep.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.upkeep.Sense;
import org.upkeep.Solution;
import org.upkeep.Upkeep;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.linear.Ranging;

/** Solves again just within each end of each range, and just beyond it. */
class RangingTest {
  private static final int N = 4;
  private static final double STEP = 1e-3;

  /** Its numbers are drawn from a continuum, so that no optimum is degenerate. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Lp(Sense sense, double[] costs, double[][] matrix, double[] sides) {
    Solution<Point> solve(int moved, double change) {
      var model = LinearModel.builder("random");
      var x = model.reals("x", N).between(0, 10);
      for (int i = 0; i < sides.length; i++) {
        double[] row = matrix[i];
        double side = sides[i] + (moved == N + i ? change : 0);
        Expression sum = Expression.sum(N, j -> x.at(j).times(row[j]));
        model.require(
            "row", i, i == 0 ? sum.equalTo(side) : i == 1 ? sum.atLeast(side) : sum.atMost(side));
      }
      model.optimize(
          sense, Expression.sum(N, j -> x.at(j).times(costs[j] + (moved == j ? change : 0))));
      return Upkeep.of(model.build()).solvers("glop").solve();
    }
  }

  @Property(tries = 20, seed = "15")
  void theObjectiveIsLinearUpToEachEndAndNoFurther(@ForAll long seed) {
    var random = new Random(seed);
    double[][] matrix = new double[3][];
    Arrays.setAll(matrix, i -> random.doubles(N, 1, 3).toArray());
    double[] sides = {
      20, random.nextDouble(1, 6), random.nextDouble(61, 70) / (1 + 2 * random.nextDouble())
    };
    var lp =
        new Lp(
            random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE,
            random.doubles(N, -5, 5).toArray(),
            matrix,
            sides);
    Point optimum = lp.solve(-1, 0).planOrThrow();

    Ranging ranging = Ranging.of(optimum);

    for (int k = 0; k < N + sides.length; k++) {
      Ranging.Range range = k < N ? ranging.cost(k) : ranging.side(k - N);
      double now = k < N ? lp.costs[k] : sides[k - N];
      double rate = k < N ? optimum.value(k) : optimum.dual(k - N);
      for (int sign : new int[] {-1, 1}) {
        double end = (sign < 0 ? range.downTo() : range.upTo()) - now;
        double inside = Double.isFinite(end) ? end * (1 - STEP) : sign * 1e3;
        assertThat(lp.solve(k, inside).objective())
            .isCloseTo(optimum.objective() + rate * inside, within(1e-8));
        if (Double.isFinite(end)) {
          double beyond = end + sign * STEP;
          lp.solve(k, beyond)
              .plan()
              .ifPresent(
                  point ->
                      assertThat(point.objective())
                          .isNotCloseTo(optimum.objective() + rate * beyond, within(1e-8)));
        }
      }
    }
  }
}
