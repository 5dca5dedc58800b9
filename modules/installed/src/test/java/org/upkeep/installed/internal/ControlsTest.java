package org.upkeep.installed.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.InvalidInputException;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.ProofMode;
import org.upkeep.Start;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.linear.LinearModel;
import org.upkeep.spi.LinearSolver;
import org.upkeep.testkit.SampleModels;

/** Parameters, logs, starts, seeds and counts reach the real programs, and come back. */
class ControlsTest {
  private final List<String> log = new CopyOnWriteArrayList<>();
  private final Options options =
      Options.defaults()
          .withProof(ProofMode.NONE)
          .withLog(log::add)
          .withTimeLimit(Duration.ofSeconds(30));

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "highs-cli, mip_max_nodes, SOLVER_LIMIT",
    "scip-cli, limits/nodes, NODE_LIMIT",
    "cbc-cli, maxNodes, NODE_LIMIT"
  })
  void aParameterStopsASearchWithItsPlanBoundAndCounts(String name, String nodes, Limit limit) {
    installed(name);
    Outcome outcome =
        Upkeep.of(SampleModels.marketSplit())
            .solvers(name + "[" + nodes + "=20]")
            .options(options)
            .solve()
            .outcome();
    assertThat(outcome.status()).as("%s", outcome).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.stoppedBy()).contains(limit);
    assertThat(outcome.bound().orElseThrow()).isBetween(0.99, 1.0);
    assertThat(outcome.nodes().orElseThrow()).isBetween(10L, 1_000L);
  }

  @ParameterizedTest
  @CsvSource({
    "glpk, gomry, true, gomory",
    "glpk, memlim, lots, Invalid memory limit",
    "glpk, max, true, cannot be set",
    "highs-cli, mip_max_node, 5, mip_max_nodes",
    "highs-cli, presolve, maybe, not one of",
    "scip-cli, limits/node, 5, \"limits/nodes\"",
    "scip-cli, limits/nodes, -7, refuses limits/nodes=-7",
    "scip-cli, limits/nodes, /etc/passwd, a number or a plain word",
    "cbc-cli, maxNods, 5, maxNodes",
    "cbc-cli, cuts, maybe, Possible options",
    "cbc-cli, cuts, -quit, a number or a plain word",
    "cbc-cli, direction, max, cannot be set"
  })
  void aBadParameterIsRefused(String name, String parameter, String value, String advice) {
    LinearSolver solver = installed(name);
    assertThatThrownBy(() -> solver.checkParameter(parameter, value))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(advice);
  }

  @ParameterizedTest
  @CsvSource({
    "glpk, '\\+ +\\d+: mip = +-\\d.* >= +-inf.*'",
    "highs-cli, MIP start solution is feasible.*",
    "scip-cli, .*feasible solution.* given by solution candidate storage.*",
    "cbc-cli, .*MIPStart provided solution.*"
  })
  void theProgramTakesTheStart(String name, String sign) {
    LinearModel model = SampleModels.closeKnapsack(1);
    var best = Upkeep.of(model).solvers(List.of(installed(name))).solve();
    Outcome outcome = solve(model, name, options.withStart(Start.of(best.planOrThrow())));
    assertThat(outcome.objective()).hasValue(best.objective());
    assertThat(log).anyMatch(line -> line.matches(sign));
  }

  @ParameterizedTest
  @CsvSource({
    "highs-cli, Set option random_seed to 77",
    "highs-cli, Set option threads to 3",
    "cbc-cli, randomCbcSeed was changed from -1 to 77"
  })
  void theSeedAndTheThreadsArrive(String name, String sign) {
    solve(SampleModels.closeKnapsack(1), name, options.withSeed(77).withThreads(3));
    assertThat(log).contains(sign);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"glpk", "highs-cli", "scip-cli", "cbc-cli"})
  void aSearchIsHeardAsItRunsAndStopsOnAnInterrupt(String name) {
    Thread caller = Thread.currentThread();
    Options listening =
        options.withProgress(
            (nodes, lower, upper) -> {
              if (lower > 0.99) {
                caller.interrupt();
              }
            });
    Outcome outcome = solve(SampleModels.marketSplit(), name, listening);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome.stoppedBy()).as("%s", outcome).contains(Limit.INTERRUPT);
  }

  private static LinearSolver installed(String name) {
    LinearSolver solver = ProgramsTest.shipped(name);
    solver.unavailable().ifPresent(Assumptions::abort);
    return solver;
  }

  private static Outcome solve(LinearModel model, String name, Options options) {
    return Upkeep.of(model).solvers(List.of(installed(name))).options(options).solve().outcome();
  }
}
