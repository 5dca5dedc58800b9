package org.upkeep.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.upkeep.Comparison;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.ProofMode;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.internal.check.LinearCheck;
import org.upkeep.spi.Answer;
import org.upkeep.spi.LinearSolver;

/** Each check can fail. */
class LyingSolverTest {
  /** Its optimum is 36 at (2, 6), and as an LP its duals are 1.5 and 1. */
  private static final LinearModel MILP = production();

  private static final LinearModel LP = MILP.relaxed();

  /** The check must stand on its own, for the models that are beyond the proof. */
  private static final Options UNPROVED = Options.defaults().withProof(ProofMode.NONE);

  private record Scripted(String name, Answer<Point> answer) implements LinearSolver {
    @Override
    public String description() {
      return "says what it is told to";
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.values());
    }

    @Override
    public Answer<Point> solveLinear(LinearModel model, Options options) {
      return answer;
    }
  }

  private static LinearModel production() {
    var model = LinearModel.builder("production");
    var x = model.integer("x", 0, 4);
    var y = model.integer("y", 0, Double.POSITIVE_INFINITY);
    model.require("oven", y.times(2).atMost(12));
    model.require("labour", x.times(3).plus(y.times(2)).atMost(18));
    model.maximize(x.times(3).plus(y.times(5)));
    return model.build();
  }

  @Test
  void theTruthPasses() {
    assertThat(solve(LP, Answer.optimal(Point.of(LP, 2, 6).withDuals(1.5, 1), 36)).status())
        .isEqualTo(Status.OPTIMAL);
    assertThat(solve(MILP, Answer.optimal(Point.of(MILP, 2 + 1e-9, 6), 36).withBound(36)).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aBadPointFails() {
    assertFails(LP, Answer.optimal(Point.of(LP, 3, 6), 39), "row labour is 21, above 18");
    assertFails(LP, Answer.optimal(Point.of(LP, 5, 1), 20), "x is 5, above 4");
    assertFails(LP, Answer.feasible(Point.of(LP, -1, 1), 2), "x is -1, below 0");
    assertFails(LP, Answer.optimal(Point.of(LP, Double.NaN, 6), 36), "x is not a finite number");
    assertFails(MILP, Answer.optimal(Point.of(MILP, 1.5, 6), 34.5), "not a whole number");
    assertFails(MILP, Answer.optimal(Point.of(LP, 2, 6), 36), "belongs to another model");
  }

  @Test
  void aBadObjectiveFails() {
    assertFails(LP, Answer.optimal(Point.of(LP, 2, 6), 36.001), "the point gives 36");
    assertFails(LP, Answer.optimal(Point.of(LP, 2, 6), Double.NaN), "not a finite number");
  }

  @Test
  void aBoundThatThePointBeatsFails() {
    assertFails(MILP, Answer.feasible(Point.of(MILP, 2, 6), 36).withBound(35), "claimed bound");
  }

  @Test
  void anOptimumWithALooseBoundIsOnlyFeasible() {
    assertThat(solve(MILP, Answer.optimal(Point.of(MILP, 4, 3), 27).withBound(36)).status())
        .isEqualTo(Status.FEASIBLE);
  }

  @Test
  void badDualsFail() {
    Point best = Point.of(LP, 2, 6);
    assertFails(LP, Answer.optimal(best.withDuals(-1.5, -1), 36), "the dual of oven");
    assertFails(LP, Answer.optimal(best.withDuals(0, 0), 36), "the reduced cost of y");
    assertFails(LP, Answer.optimal(best.withDuals(12, 18), 36), "leave a gap");
    assertFails(LP, Answer.optimal(best.withDuals(Double.NaN, 1), 36), "the dual of oven");
  }

  @Test
  void trueDualsDoNotProveAWorsePoint() {
    assertFails(LP, Answer.optimal(Point.of(LP, 4, 3).withDuals(1.5, 1), 27), "leave a gap of 9");
  }

  @Test
  void aRowIsJudgedOnItsOwnScale() {
    var builder = LinearModel.builder("scales");
    var x = builder.reals("x", 3);
    var order = builder.binary("order");
    var count = builder.integer("count", 0, 1e9);
    builder.require("tiny", x.at(0).times(1e-9).atMost(1e-9));
    builder.require("huge", x.at(1).times(1e12).atMost(0));
    builder.require("bigM", x.at(2).atMost(order.times(1e9)));
    builder.require("whole", count.times(1_000).atMost(1e9));
    LinearModel model = builder.build();
    assertThat(LinearCheck.violations(Point.of(model, 1, 1e-15, 0, 0, 1e6))).isEmpty();
    assertThat(LinearCheck.violations(Point.of(model, 2, 1e-4, 5, 5e-9, 1e6 + 1))).hasSize(4);
  }

  @Test
  void aRayMustImproveAndNeverBeStopped() {
    var builder = LinearModel.builder("cone");
    var x = builder.reals("x", 3);
    builder.require("below", x.at(0).atMost(x.at(1)));
    builder.maximize(x.at(0).minus(x.at(2)));
    LinearModel model = builder.build();
    assertThat(LinearCheck.isImprovingRay(Point.of(model, 1, 1, 0))).isTrue();
    assertThat(LinearCheck.isImprovingRay(Point.of(model, 1, 1 - 1e-7, 0))).isFalse();
    assertThat(LinearCheck.isImprovingRay(Point.of(model, 1, 1, -1))).isFalse();
    assertThat(LinearCheck.isImprovingRay(Point.of(model, 1, 1, 1))).isFalse();
  }

  @Test
  void aComparisonRefutesWhatNoSingleCheckCan() {
    var honest = new Scripted("honest", Answer.optimal(Point.of(MILP, 2, 6), 36));
    for (Answer<Point> lie :
        List.<Answer<Point>>of(
            Answer.infeasible(),
            Answer.optimal(Point.of(MILP, 4, 3), 27),
            Answer.feasible(Point.of(MILP, 4, 3), 27).withBound(30))) {
      Comparison comparison =
          Upkeep.of(MILP.asProblem())
              .solvers(List.of(new Scripted("liar", lie), honest))
              .options(UNPROVED)
              .compare();
      assertThat(comparison.agree()).isFalse();
      assertThat(comparison.disputes().get(0).reason()).startsWith("liar on model is wrong");
      assertThat(comparison.best().orElseThrow().objective()).hasValue(36);
    }
  }

  private static Outcome solve(LinearModel model, Answer<Point> answer) {
    return Upkeep.of(model)
        .solvers(List.of(new Scripted("liar", answer)))
        .options(UNPROVED)
        .solve()
        .outcome();
  }

  private static void assertFails(LinearModel model, Answer<Point> lie, String reason) {
    Outcome outcome = solve(model, lie);
    assertThat(outcome.status()).isEqualTo(Status.ERROR);
    assertThat(outcome.failedCheck()).isTrue();
    assertThat(outcome.message().orElseThrow()).contains(reason);
  }
}
