package org.upkeep.benchmarks;

import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.upkeep.Options;
import org.upkeep.Solution;
import org.upkeep.Upkeep;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.support.Numbers;

/** Ten parts, 60,466,176 states: how a sweep scales up to them, and their solve and check. */
public final class TenPartsSuite implements Suite {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
  private static final Map<Integer, Double> OPTIMA =
      Map.of(8, 58.40567952, 9, 66.15744993, 10, 71.10582);

  @Override
  public String name() {
    return "component-ten";
  }

  @Override
  public void run(Scorecard card) throws Exception {
    SweepBenchmark.scaling(card, 7, 10);
    card.note(
        "heap: "
            + Numbers.rounded((double) Runtime.getRuntime().maxMemory() / (1 << 30), 2)
            + " GB");
    for (var known : new TreeMap<>(OPTIMA).entrySet()) {
      solve(card, known.getKey(), known.getValue());
    }
    stopEarly(card);
  }

  private static void stopEarly(Scorecard card) throws Exception {
    ComponentReplacement system = Parts.of(10, 6);
    var request = Upkeep.of(system).options(Options.defaults().withTimeLimit(TIME_LIMIT));
    long start = System.nanoTime();
    Solution<ReplacementPlan> solution = request.solve();
    system.analyse(solution.planOrThrow());
    double seconds = (System.nanoTime() - start) / 1e9;
    double gap = 1 - solution.outcome().bound().orElseThrow() / solution.objective();
    card.seconds(
        "10 parts under a time limit, with bounds " + Numbers.percent(gap) + " apart", seconds);
    card.atMost("that over the limit", seconds / (double) TIME_LIMIT.toSeconds(), 1.1);
  }

  private static void solve(Scorecard card, int parts, double optimum) throws Exception {
    ComponentReplacement system = Parts.of(parts, 6);
    long[] sweeps = {0};
    var options = Options.defaults().withProgress((steps, lower, upper) -> sweeps[0] = steps);
    long start = System.nanoTime();
    Solution<ReplacementPlan> solution = Upkeep.of(system).options(options).solve();
    double checked = (System.nanoTime() - start) / 1e9;
    Parts.requireOptimum(solution.objective(), optimum);
    double solved = solution.outcome().seconds();
    card.seconds(
        parts + " parts, " + solution + " in " + Numbers.count(sweeps[0], "sweep"), solved);
    card.seconds("its analysis", Timing.once(() -> system.analyse(solution.planOrThrow())));
    card.atMost("solving and checking over solving", checked / solved, 2);
  }
}
