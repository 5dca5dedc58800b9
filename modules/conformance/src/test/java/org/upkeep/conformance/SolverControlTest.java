package org.upkeep.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.InvalidInputException;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Progress;
import org.upkeep.Proof;
import org.upkeep.ProofMode;
import org.upkeep.Solution;
import org.upkeep.Start;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Variables;
import org.upkeep.testkit.SampleModels;

/** Parameters, seeds, logs, starts, counts and interrupts, on the bundled solvers. */
class SolverControlTest {
  private static final Options UNPROVED =
      Options.defaults().withProof(ProofMode.NONE).withThreads(1);

  private static Solution<Point> solve(LinearModel model, String solver, Options options) {
    return Upkeep.of(model).solvers(solver).options(options).solve();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          scip[limits/node=1]                  | did you mean "limits/nodes"?
          scip[maxrestarts=1]                  | did you mean "presolving/maxrestarts"?
          scip[limits/nodes=many]              | must be a whole number from -1
          scip[limits/nodes=1.5]               | must be a whole number
          scip[lp/pricing=z]                   | one of the letters
          scip[visual/vbcfilename=x]           | cannot be set here
          scip[limits/nodes=1,limits/nodes=2]  | set twice
          scip[limits/nodes]                   | write parameters as scip[name=value
          scip[limits/nodes=1                  | write parameters as scip[name=value
          highs[presolv=off]                   | did you mean "presolve"?
          highs[presolve=perhaps]              | must be a word
          highs[mip_heuristic_effort=2]        | from 0 up to 1
          highs[solve_relaxation=true]         | use --relax
          highs[objective_bound=3]             | scaled objective
          glop[use_dual_simplx=true]           | did you mean "use_dual_simplex"?
          pdlp[iteration_limit=3]              | "termination_criteria.iteration_limit"?
          cp-sat[search_branching=best]        | one of automatic_search
          clp[algorithm=fast]                  | one of dual, primal, barrier
          choco[search=own]                    | one of upkeep, library
          search[depth=3]                      | takes no parameters
          """)
  void aBadParameterIsRefusedBeforeAnyRun(String solver, String message) {
    assertThatThrownBy(() -> Upkeep.of(SampleModels.closeKnapsack(1)).solvers(solver))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "scip[limits/nodes=3], NODE_LIMIT",
    "'highs[mip_max_nodes=1,mip_heuristic_effort=0,presolve=off]', NODE_LIMIT",
    "cp-sat[stop_after_first_solution=true], SOLVER_LIMIT",
    "scip[limits/gap=1e6], SOLVER_LIMIT"
  })
  void aParameterReachesItsSolverAndNamesTheRun(String solver, Limit limit) {
    Outcome outcome = solve(SampleModels.marketSplit(), solver, UNPROVED).outcome();
    assertThat(outcome.solver()).isEqualTo(solver);
    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.stoppedBy()).contains(limit);
    assertThat(outcome.nodes()).isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "glop[max_number_of_iterations=5]",
        "highs[simplex_iteration_limit=5]",
        "pdlp[termination_criteria.iteration_limit=5]"
      })
  void anLpStopsAtItsIterationLimit(String solver) {
    Outcome outcome = solve(SampleModels.slowLp(), solver, UNPROVED).outcome();
    assertThat(outcome.status()).as("%s", outcome).isEqualTo(Status.UNKNOWN);
    assertThat(outcome.stoppedBy().orElseThrow()).isIn(Limit.ITERATION_LIMIT, Limit.SOLVER_LIMIT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ojalgo[search=library]", "choco[search=library]", "scip[emphasis=easycip]"})
  void aVariantIsProvedLikeAnyOther(String solver) {
    Solution<Point> solution = Upkeep.solve(SampleModels.orders(true, 10), solver);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.outcome().proof()).isEqualTo(Proof.EXACT);
    assertThat(solution.objective()).isEqualTo(46);
  }

  @Test
  void aSeedRepeatsItsPathAndAnotherTakesAnother() {
    List<Long> iterations =
        IntStream.of(1, 1, 2)
            .mapToObj(
                seed ->
                    solve(
                        SampleModels.marketSplit(),
                        "scip[limits/nodes=30]",
                        UNPROVED.withSeed(seed)))
            .map(solution -> solution.outcome().iterations().orElseThrow())
            .toList();
    assertThat(iterations.get(0)).isEqualTo(iterations.get(1)).isNotEqualTo(iterations.get(2));
  }

  @ParameterizedTest
  @CsvSource({
    "scip, SCIP Status",
    "highs, Running HiGHS",
    "cp-sat, CP-SAT",
    "cbc, CBC",
    "glop, Initial problem",
    "clp, Optimal"
  })
  void theLogIsTheSolversOwn(String solver, String words) {
    var log = new CopyOnWriteArrayList<String>();
    solve(
        SampleModels.production(!solver.matches("glop|clp"), 1, 1),
        solver,
        UNPROVED.withLog(log::add));
    assertThat(log).anyMatch(line -> line.contains(words)).noneMatch(line -> line.contains("\n"));
  }

  /** Returns a market split whose best point is hidden in it, and that no search would find. */
  private static Point needle() {
    var random = new Random(5);
    ModelBuilder model = LinearModel.builder("needle");
    Variables take = model.binaries("take", 50);
    Variables miss = model.integers("miss", 6, 2).between(0, 5_000);
    double[] hidden = new double[62];
    Arrays.setAll(hidden, j -> j < 50 ? random.nextInt(2) : 0);
    for (int i = 0; i < 6; i++) {
      int[] sizes = random.ints(50, 0, 100).toArray();
      double total = IntStream.range(0, 50).mapToDouble(j -> sizes[j] * hidden[j]).sum();
      Expression share = Expression.sum(50, j -> take.at(j).times(sizes[j]));
      model.require("half", i, share.plus(miss.at(i, 0)).minus(miss.at(i, 1)).equalTo(total));
    }
    model.minimize(miss.sum().plus(1));
    return Point.of(model.build(), hidden);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs", "cp-sat", "ojalgo", "choco"})
  void aWholeStartReachesTheSearch(String solver) {
    Point needle = needle();
    Options options = UNPROVED.withStart(Start.of(needle)).withTimeLimit(Duration.ofSeconds(30));
    assertThat(solve(needle.model(), solver, options).toString()).endsWith("optimal 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs"})
  void aPartialStartIsCompleted(String solver) {
    Point needle = needle();
    var values = new HashMap<String, Double>();
    IntStream.range(0, 40).forEach(j -> values.put(needle.model().columnName(j), needle.value(j)));
    Options options = UNPROVED.withStart(Start.of(values)).withTimeLimit(Duration.ofSeconds(30));
    assertThat(solve(needle.model(), solver, options).toString()).endsWith("optimal 1");
  }

  @Test
  void aStartThatBreaksARowChangesNoOptimumAndIsOwnedUpTo() {
    LinearModel model = SampleModels.production(true, 1, 1);
    Solution<Point> solution = Upkeep.of(model).startingFrom(Point.of(model, 9, 9)).solve();
    assertThat(solution.objective()).isEqualTo(36);
    assertThat(solution.outcome().message().orElseThrow()).contains("only a hint");
    assertThatThrownBy(
            () -> solve(model, "scip", UNPROVED.withStart(Start.of(Map.of("y(0)", 1.0)))))
        .hasMessageContaining("did you mean \"x(0)\"");
  }

  @Test
  void aChangedLpGoesOnFromTheLastBasis() {
    var random = new Random(2);
    ModelBuilder builder = LinearModel.builder("packing");
    Variables x = builder.reals("x", 120).between(0, 5);
    for (int i = 0; i < 80; i++) {
      builder.require(
          "row",
          i,
          Expression.sum(12, k -> x.at(random.nextInt(120)).times(random.nextInt(1, 9)))
              .atMost(40));
    }
    builder.maximize(Expression.sum(120, j -> x.at(j).times(random.nextInt(1, 20))));
    LinearModel model = builder.build();
    Point last = Upkeep.solve(model).planOrThrow();
    ModelBuilder change = model.toBuilder();
    change.require("cut", x.sum().atMost(0.99 * last.value(x.sum())));
    LinearModel changed = change.build();

    Solution<Point> cold = Upkeep.solve(changed, "highs");
    Solution<Point> warm = Upkeep.of(changed).startingFrom(last).solve();
    assertThat(warm.objective())
        .isCloseTo(cold.objective(), within(1e-6))
        .isLessThan(last.objective());
    assertThat(4 * warm.outcome().iterations().orElseThrow())
        .isLessThan(cold.outcome().iterations().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs", "cp-sat", "choco"})
  void anInterruptLeavesTheBestPlanAndEndsTheSolver(String solver) throws InterruptedException {
    Thread caller = Thread.currentThread();
    var once = new AtomicBoolean();
    var atFirstPlan =
        new Progress() {
          @Override
          public void report(long steps, double lower, double upper) {
            if (Double.isFinite(upper) && !once.getAndSet(true)) {
              caller.interrupt();
            }
          }
        };
    Outcome outcome =
        solve(SampleModels.marketSplit(), solver, UNPROVED.withProgress(atFirstPlan)).outcome();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.stoppedBy()).contains(Limit.INTERRUPT);
    assertThat(outcome.trail().get(outcome.trail().size() - 1).objective())
        .isEqualTo(outcome.objective());
    assertEnds(solver);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"glop", "pdlp", "highs", "scip"})
  void anInterruptEndsASolverThatHasNothingYet(String solver) throws InterruptedException {
    LinearModel model = SampleModels.slowLp();
    Thread caller = Thread.currentThread();
    var once = new AtomicBoolean();
    Consumer<String> atFirstLine =
        line -> {
          if (!line.startsWith("upkeep:") && !once.getAndSet(true)) {
            caller.interrupt();
          }
        };
    Outcome outcome = solve(model, solver, UNPROVED.withLog(atFirstLine)).outcome();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome.stoppedBy()).as("%s", outcome).contains(Limit.INTERRUPT);
    assertEnds(solver);
  }

  private static void assertEnds(String solver) throws InterruptedException {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("upkeep-" + solver)) {
        thread.join(30_000);
        assertThat(thread.isAlive()).as(solver + " runs on").isFalse();
      }
    }
  }

  /** SCIP's propagation of equations once counted up to the size of these coefficients. */
  @Test
  void anEquationOfLargeAmountsIsSolvedAtOnce() {
    double[] prices = {107841628, 818935507, 286939810, 908969339, 322221002, 721595686};
    double[] values = {17, 55, 48, 22, 33, 30};
    ModelBuilder model = LinearModel.builder("budget");
    Variables take = model.binaries("take", 6);
    Variables spare = model.reals("spare", 1);
    model.require(
        "budget",
        Expression.sum(6, j -> take.at(j).times(prices[j])).plus(spare.at(0)).equalTo(1116377124));
    model.maximize(
        Expression.sum(6, j -> take.at(j).times(values[j])).plus(spare.at(0).times(1e-9)));
    Solution<Point> solution =
        solve(model.build(), "scip", Options.defaults().withTimeLimit(Duration.ofSeconds(5)));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(103.010501807, within(1e-8));
  }
}
