package org.upkeep.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.upkeep.Explanation;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Outcome;
import org.upkeep.Proof;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Variable;

class ConstructsTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  /** Four integers from -2 to 3 and a binary, so that every point can be tried by hand. */
  @Tag("slow")
  @Property(tries = 12, seed = "16")
  void everyRewritingAgreesWithTheDefinitions(@ForAll long seed) {
    var random = new Random(seed);
    ModelBuilder model = LinearModel.builder("random");
    List<Variable> x = IntStream.range(0, 4).mapToObj(j -> model.integer("x", -2, 3, j)).toList();
    Variable z = model.binary("z");
    var rules = new ArrayList<Predicate<int[]>>();
    int[] cost = random.ints(7, -5, 6).toArray();
    int side = random.nextInt(-2, 4);
    int least = random.nextInt(1, 3);
    boolean when = random.nextBoolean();
    model.requireIf(
        "if", z, when, x.get(0).plus(x.get(1).times(2)).plus(z).between(side, side + 1));
    rules.add(p -> p[4] != (when ? 1 : 0) || (p[0] + 2 * p[1] + p[4] - side) >> 1 == 0);
    model.semiContinuous(x.get(3), least, 3);
    rules.add(p -> p[3] == 0 || p[3] >= least);
    if (random.nextBoolean()) {
      model.sos1("one", x.subList(1, 4));
      rules.add(p -> IntStream.range(1, 4).filter(j -> p[j] != 0).count() <= 1);
    } else {
      model.sos2("two", x);
      rules.add(p -> p[0] * p[2] == 0 && p[0] * p[3] == 0 && p[1] * p[3] == 0);
    }
    double[] heights = random.ints(6, -9, 10).asDoubleStream().toArray();
    Variable bumpy = model.piecewise("bumpy", x.get(1), new double[] {-2, -1, 0, 1, 2, 3}, heights);
    Variable gap = model.abs("gap", x.get(0).minus(x.get(2)));
    Variable low = model.min("low", x.subList(0, 3));
    model.minimize(
        Expression.sum(4, j -> x.get(j).times(cost[j]))
            .plus(z.times(cost[4]))
            .plus(gap.times(cost[5]))
            .plus(low.times(cost[6]))
            .plus(bumpy));
    double best = INF;
    for (int code = 0; code < 2 * 6 * 6 * 6 * 6; code++) {
      int[] p = {
        code % 6 - 2, code / 6 % 6 - 2, code / 36 % 6 - 2, code / 216 % 6 - 2, code / 1296
      };
      if (rules.stream().allMatch(rule -> rule.test(p))) {
        int linear = IntStream.range(0, 5).map(j -> cost[j] * p[j]).sum();
        int lowest = Math.min(p[0], Math.min(p[1], p[2]));
        best =
            Math.min(
                best,
                linear + cost[5] * Math.abs(p[0] - p[2]) + cost[6] * lowest + heights[p[1] + 2]);
      }
    }
    LinearModel built = model.build();

    assertThat(built.asProblem().formulations())
        .extracting(Formulation::name)
        .containsExactly("native", "big-m", "incremental", "logarithmic");
    for (Formulation<Point> each : built.asProblem().formulations()) {
      var solution = Upkeep.of(built).formulations(each.name()).solvers("scip").solve();
      assertThat(solution.status()).as("%s", solution).isEqualTo(Status.OPTIMAL);
      assertThat(solution.objective()).isCloseTo(best, within(1e-6));
      assertThat(solution.outcome().proof()).isEqualTo(Proof.EXACT);
      assertThat(solution.planOrThrow().model().columnCount()).isEqualTo(built.columnCount());
    }
  }

  @Test
  void aBigMComesFromTheRowsOrFromAnLpAndIsNeverGuessed() {
    ModelBuilder model = LinearModel.builder("free");
    Variable x = model.real("x", -INF, INF);
    Variable y = model.real("y", -INF, INF);
    Variable z = model.binary("z");
    model.require("sum", x.plus(y).atMost(3));
    model.requireIf("shut", z, true, x.atMost(0));
    model.maximize(x.plus(z));
    LinearModel open = model.build();
    ModelBuilder closed = open.toBuilder();
    closed.require("difference", x.minus(y).atMost(1));

    Outcome refused = Upkeep.solve(open.asProblem(), "cbc").outcome();
    Outcome solved = Upkeep.solve(closed.build().asProblem(), "cbc").outcome();

    assertThat(refused.status()).isEqualTo(Status.UNSUPPORTED);
    assertThat(refused.message().orElseThrow()).contains("shut", "gives x no upper bound");
    assertThat(solved.objective()).hasValue(2);
    assertThat(solved.message()).contains("rewritten with binaries (big-m): 1 indicator row");
  }

  @Test
  void theCheckJudgesEachConstructByItsDefinition() {
    ModelBuilder model = LinearModel.builder("checked");
    List<Variable> x = IntStream.range(0, 3).mapToObj(j -> model.real("x", 0, 9, j)).toList();
    Variable z = model.binary("z");
    model.sos2("pair", x);
    model.semiContinuous(x.get(1), 2, 9);
    model.requireIf("shut", z, false, x.get(0).atMost(1));
    LinearModel built = model.build();

    assertThat(built.asProblem().evaluate(Point.of(built, 5, 2, 0, 1)).violations()).isEmpty();
    assertThat(built.asProblem().evaluate(Point.of(built, 5, 1, 1, 0)).violations())
        .containsExactly(
            "the set pair allows only two neighbours to be nonzero, but x(2) is 1 too",
            "x(1) is 1, neither 0 nor from 2 to 9",
            "row shut, which applies since z is 0, is 5, above 1");
  }

  @Test
  void aConflictNamesTheConstructsInIt() {
    ModelBuilder model = LinearModel.builder("conflict");
    List<Variable> x = IntStream.range(0, 3).mapToObj(j -> model.real("x", 0, 4, j)).toList();
    model.require("both", x.get(0).plus(x.get(1)).atLeast(6));
    model.sos1("either", x.subList(0, 2));
    model.semiContinuous(x.get(2), 1, 4);

    Explanation explanation = Upkeep.of(model.build()).explain();

    assertThat(explanation.conflict())
        .extracting(Explanation.Member::condition)
        .contains("x(0) + x(1) >= 6", "at most one nonzero of x(0), x(1)")
        .noneMatch(condition -> condition.contains("x(2)"));
  }

  @Test
  void anIndicatorNeedsABinary() {
    ModelBuilder model = LinearModel.builder("wide");
    Variable n = model.integer("n", 0, 2);
    model.requireIf("row", n, true, n.atMost(0));

    assertThatThrownBy(model::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("not binary");
  }
}
