package org.upkeep.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.upkeep.Claim;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Proof;
import org.upkeep.ProofMode;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.adapter.Engine;
import org.upkeep.adapter.Program;
import org.upkeep.internal.run.Installed;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.testkit.SampleModels;

/** The proof step and the layer that adapters share, against a library that lies on cue. */
class UnreliableLibraryTest {
  private static final LinearModel LP = SampleModels.production(false, 1, 1);
  private static final LinearModel MILP = SampleModels.production(true, 1, 1);

  private record Unreliable(Predicate<LinearModel> cue, Function<LinearModel, Answer<Point>> lie)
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
    public Answer<Point> run(Program program, Options options) {
      return cue.test(program.model())
          ? lie.apply(program.model())
          : ((Engine) Installed.solver("scip")).run(program, options);
    }

    Outcome solve(LinearModel model) {
      return Upkeep.of(model).solvers(List.of(this)).solve().outcome();
    }
  }

  @Test
  void aBrokenPointAtATimeLimitIsNothingToShow() {
    var library =
        new Unreliable(
            asked -> true,
            asked -> Answer.feasible(Point.of(asked, 9, 9), 72).stoppedBy(Limit.TIME_LIMIT));
    Outcome outcome = library.solve(LP);
    assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
    assertThat(outcome.stoppedBy()).contains(Limit.TIME_LIMIT);
    assertThat(outcome.failedCheck()).isFalse();
  }

  @Test
  void aLeakThroughABigMIsOverruled() {
    var builder = LinearModel.builder("leak");
    var buy = builder.real("buy", 0, 1e9);
    var order = builder.binary("order");
    builder.require("ordered", buy.atMost(order.times(1e9)));
    builder.require("cap", buy.atMost(5));
    builder.maximize(buy.minus(order.times(2)).plus(1));
    LinearModel model = builder.build();
    var library =
        new Unreliable(
            asked -> asked == model, asked -> Answer.optimal(Point.of(asked, 5, 5e-9), 6));
    Outcome outcome = library.solve(model);
    assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
    assertThat(outcome.objective()).hasValue(4);
    assertThat(outcome.overruled()).contains(new Claim(Status.OPTIMAL, OptionalDouble.of(6)));
  }

  @Test
  void everyLieIsPutRightAndNoted() {
    List<Function<LinearModel, Answer<Point>>> lies =
        List.of(
            model -> Answer.infeasible(),
            model -> Answer.unbounded(),
            model -> Answer.error("numerical trouble"),
            model -> Answer.optimal(Point.of(model, 0, 0), 0),
            model -> Answer.optimal(Point.of(model, 0, 0), 99),
            model -> Answer.optimal(Point.of(model, Double.NaN, 0), 36),
            model -> Answer.optimal(Point.of(model, 9, 9), 72));
    for (var lie : lies) {
      for (LinearModel model : List.of(LP, MILP)) {
        Outcome outcome = new Unreliable(asked -> asked == model, lie).solve(model);

        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
        assertThat(outcome.objective()).hasValue(36);
        assertThat(outcome.proof()).isEqualTo(Proof.EXACT);
        assertThat(outcome.overruled()).isPresent();
      }
    }
  }

  @Test
  void withNoProofABrokenOptimumFailsItsCheck() {
    var library =
        new Unreliable(asked -> asked == LP, asked -> Answer.optimal(Point.of(asked, 9, 9), 72));
    Options unproved = Options.defaults().withProof(ProofMode.NONE);

    assertThat(
            Upkeep.of(LP)
                .solvers(List.of(library))
                .options(unproved)
                .solve()
                .outcome()
                .failedCheck())
        .isTrue();
  }
}
