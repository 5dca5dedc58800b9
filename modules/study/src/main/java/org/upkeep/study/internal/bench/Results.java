package org.upkeep.study.internal.bench;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.upkeep.Comparison;
import org.upkeep.Outcome;

/**
 * A campaign's results.
 *
 * @param runs the timed runs
 * @param settlements the untimed ones, with an exact proof, that were added to settle disputes
 */
public record Results(List<Measurement> runs, List<Measurement> settlements) {
  /** Returns the results of the trials that pass a test. */
  Results only(Predicate<Trial> test) {
    return new Results(
        runs.stream().filter(row -> test.test(row.trial())).toList(),
        settlements.stream().filter(row -> test.test(row.trial())).toList());
  }

  /** Returns a comparison of the runs on each problem, under the first of its trials. */
  Map<Trial, Comparison> comparisons() {
    Map<String, List<Measurement>> settled = grouped(settlements, Trial::problem);
    var comparisons = new LinkedHashMap<Trial, Comparison>();
    grouped(runs, Trial::problem)
        .forEach(
            (problem, rows) -> {
              Trial first = rows.get(0).trial();
              List<Outcome> exact = outcomes(settled.getOrDefault(problem, List.of()));
              comparisons.put(first, new Comparison(first.sense(), outcomes(rows), exact));
            });
    return comparisons;
  }

  /** Groups rows, keeping their order. */
  static Map<String, List<Measurement>> grouped(
      List<Measurement> rows, Function<Trial, String> key) {
    return rows.stream()
        .collect(groupingBy(row -> key.apply(row.trial()), LinkedHashMap::new, toList()));
  }

  private static List<Outcome> outcomes(List<Measurement> rows) {
    return rows.stream().map(Measurement::outcome).toList();
  }
}
