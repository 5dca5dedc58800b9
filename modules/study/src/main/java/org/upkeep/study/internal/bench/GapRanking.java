package org.upkeep.study.internal.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.upkeep.Accuracy;
import org.upkeep.Comparison;
import org.upkeep.Outcome;
import org.upkeep.Snapshot;
import org.upkeep.Status;

/**
 * Ranks the pairs on the instances where a limit stopped some run. Times cannot tell such runs
 * apart, so they go by how near they came, and how soon.
 */
final class GapRanking {
  private GapRanking() {}

  /**
   * One pair's means over its runs on those instances.
   *
   * @param gap between the last plan and bound, from 0 to 1, and 1 if either is lacking
   * @param primalIntegral in seconds: the gap between the plan in hand and the best that any run
   *     found, integrated up to the time limit (Berthold, 2013)
   */
  record Entry(
      String formulation, String solver, long instances, double gap, double primalIntegral) {}

  private record Score(Trial trial, double gap, double primalIntegral) {}

  /**
   * Returns the pairs, with the smallest gap and then integral first. A wrong run found nothing.
   */
  static List<Entry> of(Results results, Predicate<Outcome> wrong) {
    Map<String, List<Measurement>> problems = Results.grouped(results.runs(), Trial::problem);
    var scores = new LinkedHashMap<String, List<Score>>();
    for (Map.Entry<Trial, Comparison> each : results.comparisons().entrySet()) {
      List<Measurement> rows =
          problems.getOrDefault(each.getKey().problem(), List.of()).stream()
              .filter(
                  row ->
                      row.outcome().accuracy() == Accuracy.EXACT
                          && row.outcome().status() != Status.UNSUPPORTED)
              .toList();
      OptionalDouble best =
          each.getValue().best().map(Outcome::objective).orElse(OptionalDouble.empty());
      if (best.isPresent()
          && rows.stream().anyMatch(row -> row.outcome().stoppedBy().isPresent())) {
        for (Measurement row : rows) {
          scores
              .computeIfAbsent(row.trial().pair(), pair -> new ArrayList<>())
              .add(score(row, best, wrong.test(row.outcome())));
        }
      }
    }
    return scores.values().stream()
        .map(GapRanking::entry)
        .sorted(Comparator.comparingDouble(Entry::gap).thenComparingDouble(Entry::primalIntegral))
        .toList();
  }

  private static Score score(Measurement row, OptionalDouble best, boolean wrong) {
    Outcome run = row.outcome();
    double limit = row.trial().options().timeLimit();
    if (wrong) {
      return new Score(row.trial(), 1, limit);
    }
    var plans = new ArrayList<>(run.trail());
    plans.add(new Snapshot(run.seconds(), run.objective(), run.bound()));
    double integral = 0;
    double since = 0;
    double gap = 1;
    for (Snapshot plan : plans) {
      double now = Math.max(since, Math.min(plan.seconds(), limit));
      integral += gap * (now - since);
      since = now;
      gap = Math.min(gap, gap(plan.objective(), best));
    }
    double last = run.status() == Status.OPTIMAL ? 0 : gap(run.objective(), run.bound());
    return new Score(row.trial(), last, integral + gap * (limit - since));
  }

  private static double gap(OptionalDouble one, OptionalDouble other) {
    if (one.isEmpty() || other.isEmpty()) {
      return 1;
    }
    double a = one.getAsDouble();
    double b = other.getAsDouble();
    return a == b ? 0 : Math.min(1, Math.abs(a - b) / Math.max(Math.abs(a), Math.abs(b)));
  }

  private static Entry entry(List<Score> scores) {
    Trial trial = scores.get(0).trial();
    return new Entry(
        trial.formulation(),
        trial.solver(),
        scores.stream().map(score -> score.trial().instance()).distinct().count(),
        mean(scores, Score::gap),
        mean(scores, Score::primalIntegral));
  }

  private static double mean(List<Score> scores, ToDoubleFunction<Score> figure) {
    return scores.stream().mapToDouble(figure).average().orElseThrow();
  }
}
