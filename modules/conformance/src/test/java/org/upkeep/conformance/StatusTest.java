package org.upkeep.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upkeep.conformance.Solvers.assertOptimum;
import static org.upkeep.conformance.Solvers.assertStatus;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Solver.Capability;

/** Each status means the same on every solver. */
class StatusTest {
  @Test
  void nineSolversAreInstalledInOrderOfPreference() {
    assertThat(Solvers.all())
        .containsExactly(
            "glop", "clp", "scip", "highs", "cbc", "cp-sat", "pdlp", "ojalgo", "choco");
    assertThat(Upkeep.solve(Models.production("glop", 1, 1)).outcome().solver()).isEqualTo("glop");
    assertThat(Upkeep.solve(Models.closeKnapsack(1)).outcome().solver()).isEqualTo("scip");
  }

  @ParameterizedTest
  @MethodSource(Solvers.ALL)
  void rowsThatShareANameAllCount(String solver) {
    Point point = assertOptimum(Models.production(solver, 1, 1), solver, 36);
    assertThat(Math.round(point.value(0))).isEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource(Solvers.ALL)
  void aMixedModelIsSolvedAsItIsOrRefused(String solver) {
    var model = LinearModel.builder("mixed");
    var whole = model.integer("x", 0, 10);
    var real = model.real("x", 0, 10);
    model.require("cover", whole.plus(real.times(0.37)).atLeast(2.6));
    model.minimize(whole.times(7).plus(real.times(3)));
    if (Solvers.mixed().contains(solver)) {
      assertOptimum(model.build(), solver, 14 + 3 * 0.6 / 0.37);
    } else {
      assertStatus(model.build(), solver, Status.UNSUPPORTED);
    }
  }

  @ParameterizedTest
  @MethodSource(Solvers.ALL)
  void anEmptyModelIsWorthItsConstant(String solver) {
    var model = LinearModel.builder("empty");
    model.maximize(Expression.constant(-2.5));
    assertOptimum(model.build(), solver, -2.5);
  }

  @ParameterizedTest
  @MethodSource(Solvers.ALL)
  void withNoRowsEachVariableGoesToItsBestBound(String solver) {
    var model = LinearModel.builder("box");
    var x = Models.variables(model, solver, 3).between(-2, 5);
    model.maximize(x.at(0).minus(x.at(1)));
    assertOptimum(model.build(), solver, 7);
  }

  @ParameterizedTest
  @MethodSource(Solvers.ALL)
  void emptyAndFreeRowsAreHarmless(String solver) {
    LinearModel base = Models.production(solver, 1, 1);
    var model = base.toBuilder();
    model.require("empty", Expression.constant(0.1).plus(0.2).equalTo(0.3));
    model.require(
        "free", base.variable(0).between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    assertOptimum(model.build(), solver, 36);
  }

  @ParameterizedTest
  @MethodSource(Solvers.ALL)
  void crossedBoundsAndFalseRowsAreInfeasible(String solver) {
    LinearModel base = Models.production(solver, 1, 1);
    var bounds = base.toBuilder();
    bounds.bound(base.variable(0), 2, 1);
    var sides = base.toBuilder();
    sides.require("crossed", base.variable(0).between(2, 1));
    var empty = base.toBuilder();
    empty.require("false", Expression.constant(0).atLeast(1));
    assertThat(
            assertStatus(bounds.build(), solver, Status.INFEASIBLE)
                .outcome()
                .message()
                .orElseThrow())
        .contains("x(0)", "at least 2 and at most 1");
    assertStatus(sides.build(), solver, Status.INFEASIBLE);
    assertStatus(empty.build(), solver, Status.INFEASIBLE);
  }

  @ParameterizedTest
  @MethodSource(Solvers.CONTINUOUS)
  void aRayIsUnboundedOnlyIfThereIsAPoint(String solver) {
    for (boolean integer : new boolean[] {false, Solvers.can(solver, Capability.INTEGERS)}) {
      var model = LinearModel.builder("ray");
      var x = integer ? model.integers("x", 4) : model.reals("x", 4);
      model.require("cone", x.at(0).minus(x.at(1).times(1.5)).between(-3, 2));
      model.require("pair", x.at(2).plus(x.at(3)).atLeast(2));
      model.maximize(x.at(0).plus(x.at(1)));
      LinearModel open = model.build();
      assertStatus(open, solver, Status.UNBOUNDED);

      var closed = open.toBuilder();
      closed.require("clash", x.at(2).times(2).plus(x.at(3).times(3)).atMost(3));
      assertStatus(closed.build(), solver, Status.INFEASIBLE);
    }
  }

  @ParameterizedTest
  @MethodSource(Solvers.INTEGER)
  void integerBoundsAreRoundedInward(String solver) {
    var model = LinearModel.builder("inward");
    var low = model.integer("low", 0.2, 9);
    var high = model.integer("high", -9, 0.3 / 0.1);
    model.require("loose", low.plus(high).atMost(100));
    model.minimize(low.minus(high));
    LinearModel built = model.build();
    assertOptimum(built, solver, 1 - 3);

    var between = built.toBuilder();
    between.bound(low, 0.2, 0.8);
    assertStatus(between.build(), solver, Status.INFEASIBLE);
  }

  @ParameterizedTest
  @MethodSource(Solvers.INTEGER)
  void aFeasibleRelaxationDoesNotHideInfeasibility(String solver) {
    var model = LinearModel.builder("odd cycle");
    var x = model.binaries("x", 3);
    for (int j = 0; j < 3; j++) {
      model.require("edge", j, x.at(j).plus(x.at((j + 1) % 3)).equalTo(1));
    }
    model.minimize(x.sum());
    assertStatus(model.build(), solver, Status.INFEASIBLE);
  }

  @ParameterizedTest
  @MethodSource(Solvers.MIXED)
  void parityIsSettledWithoutBounds(String solver) {
    var model = LinearModel.builder("parity");
    var x = model.integers("x", 2);
    model.require("odd", x.at(0).minus(x.at(1)).times(0.2).equalTo(0.1));
    model.maximize(x.sum());
    assertStatus(model.build(), solver, Status.INFEASIBLE);
  }

  @ParameterizedTest
  @MethodSource(Solvers.INTEGER)
  void aCoveringProblemNeedsNoUpperBounds(String solver) {
    var model = LinearModel.builder("cover");
    var x = model.integers("x", 2);
    model.require("need", x.at(0).times(3).plus(x.at(1).times(5)).atLeast(22));
    model.minimize(x.at(0).times(3.1).plus(x.at(1).times(4.9)));
    assertOptimum(model.build(), solver, 4 * 3.1 + 2 * 4.9);
  }

  @ParameterizedTest
  @MethodSource(Solvers.INTEGER)
  void anEndlessDomainIsNeverCapped(String solver) {
    var model = LinearModel.builder("endless");
    var x = model.integers("x", 2);
    model.require("ahead", x.at(0).minus(x.at(1)).atLeast(1));
    model.maximize(x.at(1));
    boolean finiteDomains = !Solvers.can(solver, Capability.CONTINUOUS);
    assertStatus(model.build(), solver, finiteDomains ? Status.UNSUPPORTED : Status.UNBOUNDED);
  }
}
