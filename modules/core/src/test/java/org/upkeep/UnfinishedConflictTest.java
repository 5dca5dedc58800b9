package org.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Variables;
import org.upkeep.spi.Answer;
import org.upkeep.spi.LinearSolver;
import org.upkeep.support.Deadline;

/** What is said of a conflict when the solver proves the whole model infeasible, and no more. */
class UnfinishedConflictTest {
  @Test
  void membersWithNoVerdictAreKeptAndOwnedUpTo() {
    Explanation explanation = explain(Options.defaults(), options -> Answer.unknown("gave up"));
    assertThat(explanation.outcome().stoppedBy()).isEmpty();
    assertThat(explanation.outcome().message().orElseThrow()).contains("no solver could tell");
  }

  @Test
  void anImpossibleClaimIsNoVerdict() {
    Explanation explanation = explain(Options.defaults(), options -> Answer.unbounded());
    assertThat(explanation.outcome().message().orElseThrow()).contains("no solver could tell");
  }

  @Test
  void theTimeLimitLeavesTheSmallestSetFound() {
    Options limited = Options.defaults().withTimeLimit(Duration.ofMillis(100));
    Explanation explanation = explain(limited, UnfinishedConflictTest::useUpTheTime);
    assertThat(explanation.outcome().stoppedBy()).contains(Limit.TIME_LIMIT);
  }

  private static Answer<Point> useUpTheTime(Options options) {
    for (Deadline deadline = Deadline.start(options); !deadline.passed(); ) {
      LockSupport.parkNanos(10_000_000);
    }
    return Answer.outOfTime();
  }

  private static Explanation explain(Options options, Function<Options, Answer<Point>> onParts) {
    ModelBuilder model = LinearModel.builder("parity");
    Variables x = model.integers("x", 3).between(0, 5);
    model.require("loose", x.sum().atMost(9));
    model.require("odd", x.sum().times(2).equalTo(5));
    Explanation explanation =
        Upkeep.of(model.build())
            .solvers(List.of(new WholeOnly(onParts)))
            .options(options.withProof(ProofMode.NONE))
            .explain();
    assertThat(explanation.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(explanation.minimal()).isFalse();
    assertThat(explanation.outcome().message().orElseThrow()).contains("may not be minimal");
    assertThat(explanation.conflict())
        .extracting(Explanation.Member::name)
        .contains("odd", "loose");
    return explanation;
  }

  private static final class WholeOnly implements LinearSolver {
    private final Function<Options, Answer<Point>> onParts;
    private int solves;

    WholeOnly(Function<Options, Answer<Point>> onParts) {
      this.onParts = onParts;
    }

    @Override
    public Answer<Point> solveLinear(LinearModel model, Options options) {
      return solves++ == 0 ? Answer.infeasible() : onParts.apply(options);
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.INTEGERS);
    }

    @Override
    public String name() {
      return "whole-only";
    }

    @Override
    public String description() {
      return "a test's solver";
    }
  }
}
