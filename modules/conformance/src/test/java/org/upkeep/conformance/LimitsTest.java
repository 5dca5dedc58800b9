package org.upkeep.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Size;
import org.upkeep.Status;
import org.upkeep.internal.Installed;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;

/** Time limits and threads. */
class LimitsTest {
  @ParameterizedTest
  @MethodSource(Solvers.INTEGER)
  void aSearchThatIsCutShortClaimsNothing(String solver) {
    Outcome outcome = assertStopped(Models.marketSplit(), solver, Duration.ofMillis(200));
    assertThat(outcome.bound().orElse(1)).isLessThan(outcome.objective().orElse(1e9));
  }

  @ParameterizedTest
  @MethodSource(Solvers.CONTINUOUS)
  void aSimplexThatIsCutShortFailsNoCheck(String solver) {
    assertStopped(Models.slowLp(), solver, Duration.ofMillis(20));
  }

  /** Some libraries count the processor time of all threads, and so stop early. */
  @ParameterizedTest
  @MethodSource(Solvers.CONTINUOUS)
  void aSimplexThatIsCutShortBesideBusyThreadsFailsNoCheck(String solver) {
    var busy = new AtomicBoolean(true);
    Runnable spin =
        () -> {
          while (busy.get()) {
            Thread.onSpinWait();
          }
        };
    Stream.generate(() -> new Thread(spin)).limit(2).forEach(Thread::start);
    try {
      assertStopped(Models.slowLp(), solver, Duration.ofMillis(100));
    } finally {
      busy.set(false);
    }
  }

  @ParameterizedTest
  @MethodSource(Solvers.ALL)
  void theNumberOfThreadsMayChangeBetweenRuns(String solver) {
    for (int threads : new int[] {1, 3, 2}) {
      Options options = Options.defaults().withThreads(threads);
      assertThat(Solvers.solve(Models.production(solver, 1, 1), solver, options).status())
          .isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void onlyWhatIsPlainlyTooLargeIsSkipped() {
    assertThat(tryingModelsOf(new Size(900, 1_400, 2_700, 1_400))).isEqualTo(Solvers.all());
    assertThat(tryingModelsOf(new Size(730, 4_913, 25_000, 0)))
        .contains("ojalgo")
        .doesNotContain("choco");
    assertThat(tryingModelsOf(new Size(6_562, 83_521, 551_105, 0))).containsExactly("pdlp");
  }

  private static List<String> tryingModelsOf(Size size) {
    return Solvers.all().stream()
        .filter(name -> Installed.solver(name).impractical(size).isEmpty())
        .toList();
  }

  @Test
  void solversRunFromSeveralThreadsAtOnce() throws Exception {
    var runs = new ArrayList<Callable<Point>>();
    double optimum = -Enumeration.leastCost(Models.closeKnapsack(1));
    for (String solver : Solvers.all()) {
      for (int copy = 1; copy <= 8; copy++) {
        int scale = copy;
        runs.add(
            Solvers.integer().contains(solver)
                ? () -> Solvers.assertOptimum(Models.closeKnapsack(scale), solver, scale * optimum)
                : () ->
                    Solvers.assertOptimum(
                        Models.production(solver, scale, 1), solver, scale * 36.0));
      }
    }
    var pool = Executors.newFixedThreadPool(6);
    try {
      for (Future<Point> run : pool.invokeAll(runs)) {
        assertThat(run.get()).isNotNull();
      }
    } finally {
      pool.shutdown();
    }
  }

  private static Outcome assertStopped(LinearModel model, String solver, Duration limit) {
    Outcome outcome =
        Solvers.solve(model, solver, Options.defaults().withTimeLimit(limit)).outcome();
    assertThat(outcome.status()).as("%s", outcome).isIn(List.of(Status.FEASIBLE, Status.UNKNOWN));
    assertThat(outcome.stoppedBy()).contains(Limit.TIME_LIMIT);
    return outcome;
  }
}
