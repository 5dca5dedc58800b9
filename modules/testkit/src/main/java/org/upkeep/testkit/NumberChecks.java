package org.upkeep.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.spi.Solver.Capability.BOUNDS;
import static org.upkeep.spi.Solver.Capability.CONTINUOUS;
import static org.upkeep.spi.Solver.Capability.DUALS;
import static org.upkeep.spi.Solver.Capability.INTEGERS;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Sense;
import org.upkeep.Status;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.LinearSolver;

/** Gaps, bounds and duals mean the same on every solver, and no size of number fakes an optimum. */
abstract class NumberChecks extends SolverChecks {
  NumberChecks(LinearSolver solver) {
    super(solver);
  }

  private static final double KNAPSACK = -Enumeration.leastCost(SampleModels.closeKnapsack(1));

  @Test
  void unitsDoNotMatter() {
    for (double scale : new double[] {1e-15, 1e-9, 1e9, 1e22}) {
      assertOptimum(SampleModels.production(can(INTEGERS), scale, 1), 36 * scale);
      assertOptimum(SampleModels.production(can(INTEGERS), 1, scale), 36);
    }
  }

  @Test
  void theGapIsTightAndRelative() {
    assumeItCan(INTEGERS);
    for (double scale : new double[] {1, 1e-9, 1e12}) {
      assertOptimum(SampleModels.closeKnapsack(scale), scale * KNAPSACK);
    }
  }

  @Test
  void theGapCountsTheConstant() {
    assumeItCan(INTEGERS);
    LinearModel base = SampleModels.closeKnapsack(1);
    var model = base.toBuilder();
    model.maximize(Expression.sum(10, j -> base.variable(j).times(base.cost(j))).minus(37));
    Outcome outcome = solve(model.build(), Options.defaults().withGap(1e-2)).outcome();
    assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
    assertThat(outcome.objective().orElseThrow()).isGreaterThanOrEqualTo(0.99 * (KNAPSACK - 37));
  }

  @Test
  void aBoundIsTrueAtAnyGap() {
    assumeItCan(INTEGERS);
    for (double gap : new double[] {0, 0.2}) {
      Outcome outcome =
          solve(SampleModels.closeKnapsack(1), Options.defaults().withGap(gap)).outcome();
      assertThat(outcome.status()).as("%s", outcome).isEqualTo(Status.OPTIMAL);
      assertThat(outcome.objective().orElseThrow()).isGreaterThan((1 - gap) * KNAPSACK - 1e-7);
      assertThat(outcome.bound().isPresent()).isEqualTo(can(BOUNDS));
      assertThat(outcome.bound().orElse(KNAPSACK)).isGreaterThan(KNAPSACK - 1e-7);
    }
  }

  @Test
  void aLargePenaltyDoesNotHideSmallCosts() {
    var model = LinearModel.builder("penalty");
    var x = SampleModels.variables(model, can(INTEGERS), 3).between(0, 4);
    model.require("need", x.sum().atLeast(5));
    model.minimize(x.at(0).times(2e-9).plus(x.at(1).times(1e-9)).plus(x.at(2).times(10)));
    assertOptimum(model.build(), 6e-9);
  }

  @Test
  void coefficientsNeedNotBeDecimals() {
    assumeItCan(INTEGERS);
    var model = LinearModel.builder("thirds");
    var x = model.integers("x", 2).between(0, 1_000);
    model.require("mix", x.at(0).times(1.0 / 3).plus(x.at(1).times(1.0 / 7)).equalTo(10));
    model.require("cap", x.at(0).times(Math.PI).atMost(27 * Math.PI));
    model.minimize(x.at(0).times(Math.sqrt(2)).plus(x.at(1).times(Math.E)));
    assertOptimum(model.build(), 27 * Math.sqrt(2) + 7 * Math.E);
  }

  @Test
  void largeIntegersAreExactOrRefused() {
    assumeItCan(INTEGERS);
    for (double size : new double[] {3e8, 5e10}) {
      var model = LinearModel.builder("large");
      var x = model.integers("x", 2).between(0, 2 * size);
      model.require("cap", x.sum().atMost(size + 0.5));
      model.maximize(x.at(0).times(1e3).plus(x.at(1)));
      LinearModel built = model.build();
      if (size < 1e9 || solver.refusal(built).isEmpty()) {
        assertOptimum(built, 1e3 * size);
      }
    }
  }

  @Test
  void aBigMDoesNotLeak() {
    assumeItCan(INTEGERS);
    assertOptimum(SampleModels.orders(!can(CONTINUOUS), 1e6), 46);
    for (double bigM : new double[] {1e8, 1e9, 1e12}) {
      LinearModel model = SampleModels.orders(!can(CONTINUOUS), bigM);
      if (solver.refusal(model).isEmpty()) {
        // No floating-point tolerance is small enough here, so only the proved answer counts.
        assertThat(run(model, Options.defaults()).outcome().objective()).hasValue(46);
      }
    }
  }

  @Test
  void aDualIsTheObjectivesSlopeInBothSenses() {
    assumeItCan(DUALS);
    for (Sense sense : Sense.values()) {
      var model = LinearModel.builder("duals");
      var x = model.reals("x", 4);
      var total = model.require("total", x.sum().equalTo(10));
      var cap = model.require("cap", x.at(0).times(1e-3).atMost(4e-3));
      var floor = model.require("floor", x.at(2).times(200).between(400, 900));
      var cost = x.at(0).plus(x.at(1).times(3)).plus(x.at(2).times(7)).plus(x.at(3).times(9));
      int sign = sense.sign();
      model.optimize(sense, cost.times(sign * 0.01));
      Point point = assertOptimum(model.build(), sign * 0.3);
      assertThat(new double[] {point.dual(total), point.dual(cap), point.dual(floor)})
          .containsExactly(new double[] {sign * 0.03, sign * -20.0, sign * 2e-4}, within(1e-6));
      assertThat(Arrays.stream(point.reducedCosts()).map(each -> sign * each).toArray())
          .containsExactly(new double[] {0, 0, 0, 0.06}, within(1e-8));
    }
  }

  @Test
  void rowsThatOnlyBoundAVariableShareItsPrice() {
    assumeItCan(DUALS);
    var model = LinearModel.builder("bounds");
    var x = model.reals("x", 2).between(0, 9);
    var slack = model.require("slack", x.at(0).atLeast(1));
    var first = model.require("first", x.at(0).atLeast(2));
    var again = model.require("again", x.at(0).atLeast(2));
    var idle = model.require("idle", x.at(1).atMost(0));
    model.require("total", x.sum().atMost(8));
    model.minimize(x.at(0).times(3).plus(x.at(1)));
    Point point = assertOptimum(model.build(), 6);
    assertThat(new double[] {point.dual(slack), point.dual(first) + point.dual(again)})
        .containsExactly(new double[] {0, 3}, within(1e-6));
    assertThat(point.dual(idle)).isLessThan(1e-6);
  }

  @Test
  void dualsComeOnlyFromASolverThatDeclaresThem() {
    assumeItCan(CONTINUOUS);
    Point point = assertOptimum(SampleModels.production(can(INTEGERS), 1, 1).relaxed(), 36);
    assertThat(point.hasDuals()).isEqualTo(can(DUALS));
  }
}
