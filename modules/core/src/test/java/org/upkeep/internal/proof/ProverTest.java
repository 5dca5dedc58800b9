package org.upkeep.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.upkeep.Options;
import org.upkeep.internal.exact.ExactModel;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.support.Deadline;

/**
 * Against brute force in exact numbers, on models that floating point gets wrong: three small
 * integers, and one continuous variable whose best value each choice of them settles.
 */
class ProverTest {
  private static final int INTEGERS = 3;
  private static final int TOP = 4;
  private static final MathContext AMPLE = new MathContext(80);

  /** The terms, with the continuous variable's last, are at most the side. */
  private record Row(List<BigDecimal> terms, BigDecimal side) {
    BigDecimal room(int[] x) {
      return IntStream.range(0, INTEGERS)
          .mapToObj(j -> terms.get(j).multiply(BigDecimal.valueOf(x[j])))
          .reduce(side, BigDecimal::subtract);
    }

    Expression of(List<? extends Expression> variables) {
      return Expression.sum(terms.size(), j -> variables.get(j).times(terms.get(j).doubleValue()));
    }
  }

  @Tag("slow")
  @Property(tries = 600, seed = "12")
  void itAgreesWithExactBruteForceFromAnyStart(@ForAll long seed) {
    var random = new Random(seed);
    Row cost = row(random);
    List<Row> rows = IntStream.range(0, random.nextInt(1, 5)).mapToObj(i -> row(random)).toList();
    var builder = LinearModel.builder("delicate");
    var variables = new ArrayList<Expression>();
    IntStream.range(0, INTEGERS).forEach(j -> variables.add(builder.integer("n", 0, TOP, j)));
    variables.add(builder.real("x", 0, Double.POSITIVE_INFINITY));
    rows.forEach(row -> builder.require("row", row.of(variables).atMost(row.side.doubleValue())));
    builder.minimize(cost.of(variables));
    LinearModel model = builder.build();
    Optional<Point> start =
        Optional.of(Point.of(model, random.ints(4, 0, TOP).asDoubleStream().toArray()))
            .filter(any -> random.nextBoolean());
    Options options = Options.defaults().withGap(0);

    Finding finding =
        new Prover(ExactModel.of(model), options, Effort.DOUBTFUL, Deadline.start(options))
            .prove(start);

    double best =
        IntStream.range(0, 125)
            .mapToDouble(code -> least(cost, rows, new int[] {code % 5, code / 5 % 5, code / 25}))
            .min()
            .orElseThrow();
    if (Double.isFinite(best)) {
      assertThat(finding).isInstanceOf(Finding.Optimal.class);
      assertThat(((Finding.Optimal) finding).bound()).isCloseTo(best, within(2 * Math.ulp(best)));
    } else {
      assertThat(finding)
          .isInstanceOf(best > 0 ? Finding.Infeasible.class : Finding.Unbounded.class);
    }
  }

  /** Some point comes within a hair of the row, on one side or the other. */
  private static Row row(Random random) {
    var terms = new ArrayList<BigDecimal>();
    int magnitude = random.nextInt(-9, 10);
    for (int j = 0; j <= INTEGERS; j++) {
      long digits =
          random.nextInt(-3, 4) * 1_000_000_000L + random.nextInt(3) * (long) random.nextInt(-2, 3);
      terms.add(
          BigDecimal.valueOf(digits, 9 - (j < INTEGERS ? magnitude : random.nextInt(-9, 10))));
    }
    var through = new Row(terms, BigDecimal.valueOf(random.nextInt(-1, 2), 9 - magnitude));
    return new Row(terms, through.room(random.ints(INTEGERS, 0, TOP + 1).toArray()).negate());
  }

  private static double least(Row cost, List<Row> rows, int[] n) {
    BigDecimal lower = BigDecimal.ZERO;
    BigDecimal upper = null;
    for (Row row : rows) {
      BigDecimal a = row.terms.get(INTEGERS);
      if (a.signum() == 0 && row.room(n).signum() < 0) {
        return Double.POSITIVE_INFINITY;
      }
      if (a.signum() != 0) {
        BigDecimal end = row.room(n).divide(a, AMPLE);
        lower = a.signum() < 0 ? lower.max(end) : lower;
        upper = a.signum() < 0 ? upper : upper == null ? end : upper.min(end);
      }
    }
    if (upper != null && lower.compareTo(upper) > 0) {
      return Double.POSITIVE_INFINITY;
    }
    BigDecimal price = cost.terms.get(INTEGERS);
    BigDecimal x = price.signum() < 0 ? upper : lower;
    return x == null
        ? Double.NEGATIVE_INFINITY
        : cost.side
            .subtract(cost.room(n))
            .add(price.multiply(x))
            .setScale(60, AMPLE.getRoundingMode())
            .doubleValue();
  }
}
