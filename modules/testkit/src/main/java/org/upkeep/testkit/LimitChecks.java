package org.upkeep.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upkeep.spi.Solver.Capability.CONTINUOUS;
import static org.upkeep.spi.Solver.Capability.INTEGERS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Status;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.LinearSolver;

/** Time limits and threads. */
abstract class LimitChecks extends SolverChecks {
  LimitChecks(LinearSolver solver) {
    super(solver);
  }

  @Test
  void aSearchThatIsCutShortClaimsNothing() {
    assumeItCan(INTEGERS);
    Outcome outcome = assertStopped(SampleModels.marketSplit(), Duration.ofMillis(200));
    assertThat(outcome.bound().orElse(1)).isLessThan(outcome.objective().orElse(1e9));
  }

  @Test
  void aSimplexThatIsCutShortFailsNoCheck() {
    assumeItCan(CONTINUOUS);
    assertStopped(SampleModels.slowLp(), Duration.ofMillis(20));
  }

  /** Some libraries count the processor time of all threads, and so stop early. */
  @Test
  void aSimplexThatIsCutShortBesideBusyThreadsFailsNoCheck() {
    assumeItCan(CONTINUOUS);
    var busy = new AtomicBoolean(true);
    Runnable spin =
        () -> {
          while (busy.get()) {
            Thread.onSpinWait();
          }
        };
    Stream.generate(() -> new Thread(spin)).limit(2).forEach(Thread::start);
    try {
      assertStopped(SampleModels.slowLp(), Duration.ofMillis(100));
    } finally {
      busy.set(false);
    }
  }

  @Test
  void theNumberOfThreadsMayChangeBetweenRuns() {
    for (int threads : new int[] {1, 3, 2}) {
      Options options = Options.defaults().withThreads(threads);
      assertThat(solve(SampleModels.production(can(INTEGERS), 1, 1), options).status())
          .isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void itRunsFromSeveralThreadsAtOnce() throws InterruptedException, ExecutionException {
    double optimum = can(INTEGERS) ? -Enumeration.leastCost(SampleModels.closeKnapsack(1)) : 36;
    var runs = new ArrayList<Callable<Point>>();
    for (int copy = 1; copy <= 8; copy++) {
      int scale = copy;
      LinearModel model =
          can(INTEGERS)
              ? SampleModels.closeKnapsack(scale)
              : SampleModels.production(false, scale, 1);
      runs.add(() -> assertOptimum(model, scale * optimum));
    }
    var pool = Executors.newFixedThreadPool(6);
    try {
      for (Future<Point> run : pool.invokeAll(runs)) {
        run.get();
      }
    } finally {
      pool.shutdown();
    }
  }

  private Outcome assertStopped(LinearModel model, Duration limit) {
    Outcome outcome = solve(model, Options.defaults().withTimeLimit(limit)).outcome();
    assertThat(outcome.status()).as("%s", outcome).isIn(List.of(Status.FEASIBLE, Status.UNKNOWN));
    assertThat(outcome.stoppedBy()).contains(Limit.TIME_LIMIT);
    return outcome;
  }
}
