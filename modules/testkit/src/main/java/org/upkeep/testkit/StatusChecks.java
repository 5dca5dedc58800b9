package org.upkeep.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upkeep.spi.Solver.Capability.CONTINUOUS;
import static org.upkeep.spi.Solver.Capability.INTEGERS;

import org.junit.jupiter.api.Test;
import org.upkeep.Status;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.LinearSolver;

/** Each status means the same on every solver. */
abstract class StatusChecks extends SolverChecks {
  StatusChecks(LinearSolver solver) {
    super(solver);
  }

  @Test
  void rowsThatShareANameAllCount() {
    Point point = assertOptimum(SampleModels.production(can(INTEGERS), 1, 1), 36);
    assertThat(Math.round(point.value(0))).isEqualTo(2);
  }

  @Test
  void aMixedModelIsSolvedAsItIsOrRefused() {
    var model = LinearModel.builder("mixed");
    var whole = model.integer("x", 0, 10);
    var real = model.real("x", 0, 10);
    model.require("cover", whole.plus(real.times(0.37)).atLeast(2.6));
    model.minimize(whole.times(7).plus(real.times(3)));
    if (can(CONTINUOUS, INTEGERS)) {
      assertOptimum(model.build(), 14 + 3 * 0.6 / 0.37);
    } else {
      assertStatus(model.build(), Status.UNSUPPORTED);
    }
  }

  @Test
  void anEmptyModelIsWorthItsConstant() {
    var model = LinearModel.builder("empty");
    model.maximize(Expression.constant(-2.5));
    assertOptimum(model.build(), -2.5);
  }

  @Test
  void withNoRowsEachVariableGoesToItsBestBound() {
    var model = LinearModel.builder("box");
    var x = SampleModels.variables(model, can(INTEGERS), 3).between(-2, 5);
    model.maximize(x.at(0).minus(x.at(1)));
    assertOptimum(model.build(), 7);
  }

  @Test
  void emptyAndFreeRowsAreHarmless() {
    LinearModel base = SampleModels.production(can(INTEGERS), 1, 1);
    var model = base.toBuilder();
    model.require("empty", Expression.constant(0.1).plus(0.2).equalTo(0.3));
    model.require(
        "free", base.variable(0).between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    assertOptimum(model.build(), 36);
  }

  @Test
  void crossedBoundsAndFalseRowsAreInfeasible() {
    LinearModel base = SampleModels.production(can(INTEGERS), 1, 1);
    var bounds = base.toBuilder();
    bounds.bound(base.variable(0), 2, 1);
    var sides = base.toBuilder();
    sides.require("crossed", base.variable(0).between(2, 1));
    var empty = base.toBuilder();
    empty.require("false", Expression.constant(0).atLeast(1));
    assertThat(assertStatus(bounds.build(), Status.INFEASIBLE).outcome().message().orElseThrow())
        .contains("x(0)", "at least 2 and at most 1");
    assertStatus(sides.build(), Status.INFEASIBLE);
    assertStatus(empty.build(), Status.INFEASIBLE);
  }

  @Test
  void aRayIsUnboundedOnlyIfThereIsAPoint() {
    assumeItCan(CONTINUOUS);
    for (boolean integer : new boolean[] {false, can(INTEGERS)}) {
      var model = LinearModel.builder("ray");
      var x = integer ? model.integers("x", 4) : model.reals("x", 4);
      model.require("cone", x.at(0).minus(x.at(1).times(1.5)).between(-3, 2));
      model.require("pair", x.at(2).plus(x.at(3)).atLeast(2));
      model.maximize(x.at(0).plus(x.at(1)));
      LinearModel open = model.build();
      assertStatus(open, Status.UNBOUNDED);

      var closed = open.toBuilder();
      closed.require("clash", x.at(2).times(2).plus(x.at(3).times(3)).atMost(3));
      assertStatus(closed.build(), Status.INFEASIBLE);
    }
  }

  @Test
  void integerBoundsAreRoundedInward() {
    assumeItCan(INTEGERS);
    var model = LinearModel.builder("inward");
    var low = model.integer("low", 0.2, 9);
    var high = model.integer("high", -9, 0.3 / 0.1);
    model.require("loose", low.plus(high).atMost(100));
    model.minimize(low.minus(high));
    LinearModel built = model.build();
    assertOptimum(built, 1 - 3);

    var between = built.toBuilder();
    between.bound(low, 0.2, 0.8);
    assertStatus(between.build(), Status.INFEASIBLE);
  }

  @Test
  void aFeasibleRelaxationDoesNotHideInfeasibility() {
    assumeItCan(INTEGERS);
    var model = LinearModel.builder("odd cycle");
    var x = model.binaries("x", 3);
    for (int j = 0; j < 3; j++) {
      model.require("edge", j, x.at(j).plus(x.at((j + 1) % 3)).equalTo(1));
    }
    model.minimize(x.sum());
    assertStatus(model.build(), Status.INFEASIBLE);
  }

  @Test
  void parityIsSettledWithoutBounds() {
    assumeItCan(CONTINUOUS, INTEGERS);
    var model = LinearModel.builder("parity");
    var x = model.integers("x", 2);
    model.require("odd", x.at(0).minus(x.at(1)).times(0.2).equalTo(0.1));
    model.maximize(x.sum());
    assertStatus(model.build(), Status.INFEASIBLE);
  }

  @Test
  void aCoveringProblemNeedsNoUpperBounds() {
    assumeItCan(INTEGERS);
    var model = LinearModel.builder("cover");
    var x = model.integers("x", 2);
    model.require("need", x.at(0).times(3).plus(x.at(1).times(5)).atLeast(22));
    model.minimize(x.at(0).times(3.1).plus(x.at(1).times(4.9)));
    assertOptimum(model.build(), 4 * 3.1 + 2 * 4.9);
  }

  @Test
  void anEndlessDomainIsNeverCapped() {
    assumeItCan(INTEGERS);
    var model = LinearModel.builder("endless");
    var x = model.integers("x", 2);
    model.require("ahead", x.at(0).minus(x.at(1)).atLeast(1));
    model.maximize(x.at(1));
    boolean finiteDomains = !can(CONTINUOUS);
    assertStatus(model.build(), finiteDomains ? Status.UNSUPPORTED : Status.UNBOUNDED);
  }
}
