package org.upkeep.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Proof;
import org.upkeep.ProofMode;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.LinearSolver;
import org.upkeep.testkit.KnownCase;

/** The proof step behind real solvers, and where it runs out. */
class ProofTest {
  static List<KnownCase> cases() {
    return KnownCase.read(ProofTest.class, "wrong-answers.jsonl");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void whatSolversGetWrongComesOutRight(KnownCase known) {
    assertSolved(known, known.problem());
  }

  private static <P> void assertSolved(KnownCase known, Problem<P> problem) {
    known.assertMatches(problem, Upkeep.solve(problem));
  }

  @Test
  void aMissInTheLastDigitsOfARoundedNumberStandsButIsNotExact() {
    Outcome outcome = Upkeep.solve(squeezed(0.1 + 0.2, 0.3).asProblem(), "glop").outcome();

    assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
    assertThat(outcome.proof()).isNotEqualTo(Proof.EXACT);
    assertThat(outcome.message().orElseThrow()).contains("rounded", "there is no point");
  }

  @Test
  void anyLargerMissIsAMissAndSaysHowNearItCame() {
    Outcome outcome = Upkeep.solve(squeezed(0.30000000001, 0.3).asProblem(), "glop").outcome();

    assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(outcome.proof()).isEqualTo(Proof.EXACT);
    assertThat(outcome.message().orElseThrow()).contains("very near", "1e-11");
  }

  @Test
  void withoutItsExactProofAnOptimumIsOnlyFeasible() {
    LinearModel model = parity();
    Options exact =
        Options.defaults().withProof(ProofMode.EXACT).withTimeLimit(Duration.ofMillis(500));

    Outcome outcome =
        Upkeep.of(model)
            .solvers(List.of(new Says(ProofTest::withSpare)))
            .options(exact)
            .solve()
            .outcome();

    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.stoppedBy()).contains(Limit.TIME_LIMIT);
  }

  @Test
  void beyondItsWorkTheProofLeavesTheSolversWord() {
    Outcome outcome =
        Upkeep.of(parity()).solvers(List.of(new Says(ProofTest::withSpare))).solve().outcome();

    assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
    assertThat(outcome.proof()).isEqualTo(Proof.SOLVER);
  }

  @Tag("slow")
  @Test
  void aBadlyScaledModelBeyondTheProofNeedsASecondSolver() {
    var builder = LinearModel.builder("wide");
    var x = builder.reals("x", 600_000).between(0, 0);
    var y = builder.real("y", 0, 1e10);
    builder.require("cap", y.plus(x.at(0)).atLeast(5));
    builder.minimize(y);

    Outcome outcome =
        Upkeep.of(builder.build())
            .solvers(List.of(new Says(model -> Answer.infeasible())))
            .solve()
            .outcome();

    assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
    assertThat(outcome.objective()).hasValue(5);
    assertThat(outcome.overruled().orElseThrow().status()).isEqualTo(Status.INFEASIBLE);
    assertThat(outcome.message().orElseThrow()).contains("badly scaled", "agrees");
  }

  private static LinearModel squeezed(double least, double most) {
    var model = LinearModel.builder("squeezed");
    var x = model.reals("x", 2);
    model.require("least", x.sum().atLeast(least));
    model.require("most", x.sum().atMost(most));
    model.minimize(x.at(0));
    return model.build();
  }

  /** Even numbers never add up to an odd one, which splits alone take for ever to show. */
  private static LinearModel parity() {
    var model = LinearModel.builder("parity");
    var x = model.binaries("x", 61);
    var spare = model.real("spare", 0, 1);
    model.require("odd", x.sum().times(2).plus(spare).equalTo(61));
    model.minimize(spare);
    return model.build();
  }

  private static Answer<Point> withSpare(LinearModel parity) {
    double[] values = IntStream.range(0, 62).mapToDouble(j -> j < 30 || j == 61 ? 1 : 0).toArray();
    return Answer.optimal(Point.of(parity, values), 1);
  }

  private record Says(Function<LinearModel, Answer<Point>> answer) implements LinearSolver {
    @Override
    public String name() {
      return "scripted";
    }

    @Override
    public String description() {
      return "says what it is told to";
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.CONTINUOUS, Capability.INTEGERS);
    }

    @Override
    public Answer<Point> solveLinear(LinearModel model, Options options) {
      return answer.apply(model);
    }
  }
}
