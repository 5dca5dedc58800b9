package org.upkeep.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.adapter.Engine;
import org.upkeep.adapter.Engine.Mode;
import org.upkeep.adapter.Program;
import org.upkeep.internal.Installed;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.testkit.SampleModels;

/** The layer that adapters share, against a library that lies on cue. */
class UnreliableLibraryTest {
  private static final LinearModel LP = SampleModels.production(false, 1, 1);
  private static final LinearModel MILP = SampleModels.production(true, 1, 1);

  private record Unreliable(
      BiPredicate<LinearModel, Mode> cue, Function<LinearModel, Answer<Point>> lie)
      implements Engine {
    @Override
    public String name() {
      return "unreliable";
    }

    @Override
    public String description() {
      return "SCIP, but for its lies";
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.CONTINUOUS, Capability.INTEGERS);
    }

    @Override
    public Answer<Point> run(Program program, Options options, Mode mode) {
      return cue.test(program.model(), mode)
          ? lie.apply(program.model())
          : ((Engine) Installed.solver("scip")).run(program, options, mode);
    }

    Outcome solve(LinearModel model) {
      return Upkeep.of(model).solvers(List.of(this)).solve().outcome();
    }
  }

  @Test
  void aLieWithTheUsualSettingsIsPutRight() {
    List<Function<LinearModel, Answer<Point>>> lies =
        List.of(
            model -> Answer.infeasible(),
            model -> Answer.unbounded(),
            model -> Answer.error("numerical trouble"),
            model -> Answer.optimal(Point.of(model, new double[model.columnCount()]), 99));
    for (var lie : lies) {
      for (LinearModel model : List.of(LP, MILP)) {
        Outcome outcome = new Unreliable((asked, mode) -> mode == Mode.USUAL, lie).solve(model);
        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
        assertThat(outcome.objective()).hasValue(36);
      }
    }
  }

  @Test
  void aStatusWithNoEvidenceIsAnError() {
    for (Answer<Point> lie : List.<Answer<Point>>of(Answer.infeasible(), Answer.unbounded())) {
      for (LinearModel model : List.of(LP, MILP)) {
        Outcome outcome =
            new Unreliable((asked, mode) -> asked == model, asked -> lie).solve(model);
        assertThat(outcome.status()).isEqualTo(Status.ERROR);
        assertThat(outcome.message().orElseThrow()).contains("cannot confirm");
      }
    }
  }

  @Test
  void aRayThatBreaksARowIsNoEvidence() {
    var library =
        new Unreliable(
            (asked, mode) -> asked == LP || asked.columnName(0).startsWith("ray"),
            asked -> asked == LP ? Answer.unbounded() : Answer.optimal(Point.of(asked, 1, 1), -8));
    assertThat(library.solve(LP).status()).isEqualTo(Status.ERROR);
  }

  @Test
  void aBrokenPointAtATimeLimitIsNothingToShow() {
    var library =
        new Unreliable(
            (asked, mode) -> true,
            asked -> Answer.feasible(Point.of(asked, 9, 9), 72).stoppedBy(Limit.TIME_LIMIT));
    Outcome outcome = library.solve(LP);
    assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
    assertThat(outcome.stoppedBy()).contains(Limit.TIME_LIMIT);
    assertThat(outcome.failedCheck()).isFalse();
  }

  @Test
  void aBrokenOptimumThatCannotBeMendedFailsItsCheck() {
    var library =
        new Unreliable(
            (asked, mode) -> asked == LP, asked -> Answer.optimal(Point.of(asked, 9, 9), 72));
    assertThat(library.solve(LP).failedCheck()).isTrue();
  }

  @Test
  void aLeakThroughABigMIsNeverOptimal() {
    var builder = LinearModel.builder("leak");
    var buy = builder.real("buy", 0, 1e9);
    var order = builder.binary("order");
    builder.require("ordered", buy.atMost(order.times(1e9)));
    builder.require("cap", buy.atMost(5));
    builder.maximize(buy.minus(order.times(2)).plus(1));
    LinearModel model = builder.build();
    var library =
        new Unreliable(
            (asked, mode) -> asked == model, asked -> Answer.optimal(Point.of(asked, 5, 5e-9), 6));
    Outcome outcome = library.solve(model);
    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.objective()).hasValue(1);
  }
}
