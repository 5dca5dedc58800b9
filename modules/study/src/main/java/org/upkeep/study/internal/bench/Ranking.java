package org.upkeep.study.internal.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.upkeep.Accuracy;
import org.upkeep.Comparison;
import org.upkeep.Outcome;
import org.upkeep.Status;
import org.upkeep.internal.run.CrossCheck;
import org.upkeep.study.internal.Cells;
import org.upkeep.view.Chart;

/**
 * How the pairs did on the instances of one kind.
 *
 * <p>A pair has solved an instance if every repeat proved its answer (for a rule or an
 * approximation, finished), and neither its proof nor another run disputes it. Its time is then the
 * median of the repeats. An instance that a formulation cannot take is not held against it.
 */
public final class Ranking {
  /** Added to times before the geometric mean, so that the quickest runs do not decide it. */
  public static final double SHIFT = 0.1;

  /** Times below this cannot be told apart, and would make ratios of noise. */
  private static final double RESOLUTION = 1e-4;

  /**
   * One pair's record.
   *
   * @param seconds for each instance, the time to solve it, or infinity
   * @param taken the instances that its formulation takes
   * @param inexact those that it solved by a rule or an approximation
   * @param wrong those on which it failed a check, or was refuted or overruled
   * @param skipped those that its solver refused, or that were plainly too large for it
   * @param mean the shifted geometric mean over those taken, with each unsolved one at the limit
   * @param buildShare the share of its time on solved instances that building took
   * @param spread the geometric mean, over instances with several runs, of the slowest run's
   *     shifted time over the fastest's
   */
  public record Entry(
      String formulation,
      String solver,
      List<Double> seconds,
      int taken,
      int solved,
      int inexact,
      int wrong,
      int skipped,
      double mean,
      double buildShare,
      OptionalDouble spread) {
    public String name() {
      return formulation + " on " + solver;
    }
  }

  private final Results results;
  private final List<List<Measurement>> instances;
  private final Set<Outcome> disputed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Outcome> refuted = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> disagreements = new LinkedHashSet<>();
  private final Set<String> overruled = new LinkedHashSet<>();
  private final List<Entry> entries;

  public Ranking(Results results) {
    this.results = results;
    this.instances = List.copyOf(Results.grouped(results.runs(), Trial::instance).values());
    results.comparisons().forEach(this::judge);
    this.entries =
        Results.grouped(results.runs(), Trial::pair).values().stream()
            .map(this::entry)
            .filter(entry -> entry.skipped() < entry.taken())
            .sorted(
                Comparator.comparingInt(Entry::solved).reversed().thenComparingDouble(Entry::mean))
            .toList();
  }

  public int instanceCount() {
    return instances.size();
  }

  /**
   * Returns the pairs that ran on anything: those that solved most, and then the fastest, first.
   */
  public List<Entry> entries() {
    return entries;
  }

  /** Returns the ranking on the instances that all these pairs' formulations take. */
  Ranking headToHead(List<Entry> rivals) {
    List<String> pairs = rivals.stream().map(Entry::name).toList();
    Set<String> common =
        instances.stream()
            .filter(
                runs -> runs.stream().map(row -> row.trial().pair()).toList().containsAll(pairs))
            .map(runs -> runs.get(0).trial().instance())
            .collect(Collectors.toSet());
    return new Ranking(results.only(trial -> common.contains(trial.instance())));
  }

  List<GapRanking.Entry> byGap() {
    return GapRanking.of(results, refuted::contains);
  }

  /** Returns every answer that its own run's proof corrected, each with its instance. */
  public List<String> overruled() {
    return List.copyOf(overruled);
  }

  /** Returns every disagreement and failed check, each with its instance. */
  public List<String> disagreements() {
    return List.copyOf(disagreements);
  }

  /**
   * Returns the performance profile of Dolan and Moré for each of these pairs: the share of
   * instances that it solved within each factor of the fastest among them.
   */
  public List<Chart.Series> profile(List<Entry> rivals) {
    List<double[]> ratios = rivals.stream().map(entry -> ratios(entry, rivals)).toList();
    double end = 2 * ratios.stream().flatMapToDouble(Arrays::stream).max().orElse(1);
    var series = new ArrayList<Chart.Series>();
    for (int i = 0; i < rivals.size(); i++) {
      var share = new TreeMap<>(Map.of(1.0, 0.0));
      double[] sorted = ratios.get(i);
      for (int k = 0; k < sorted.length; k++) {
        share.put(sorted[k], (k + 1.0) / instances.size());
      }
      share.put(end, share.lastEntry().getValue());
      var points =
          share.entrySet().stream()
              .map(step -> new Chart.Xy(step.getKey(), step.getValue()))
              .toList();
      series.add(new Chart.Series(rivals.get(i).name(), Chart.Stroke.STEPS, points));
    }
    return series;
  }

  private double[] ratios(Entry entry, List<Entry> rivals) {
    return IntStream.range(0, instances.size())
        .mapToDouble(
            i ->
                entry.seconds().get(i)
                    / rivals.stream()
                        .mapToDouble(rival -> rival.seconds().get(i))
                        .min()
                        .orElseThrow())
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }

  private void judge(Trial trial, Comparison comparison) {
    for (Comparison.Dispute dispute : comparison.disputes()) {
      disputed.add(dispute.run());
      if (dispute.refuted()) {
        refuted.add(dispute.run());
      } else {
        disputed.add(dispute.witness());
      }
      disagreements.add(trial.instance() + ": " + dispute.reason());
    }
    for (Outcome run : comparison.runs()) {
      if (run.failedCheck()) {
        refuted.add(run);
        disagreements.add(trial.instance() + ": " + run.message().orElse("a failed check"));
      } else if (CrossCheck.isOverruled(run)) {
        refuted.add(run);
        disputed.add(run);
        overruled.add(trial.instance() + ": " + Cells.overruling(run));
      }
    }
  }

  private Entry entry(List<Measurement> rows) {
    Trial trial = rows.get(0).trial();
    Map<String, List<Outcome>> byInstance =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.trial().instance(),
                    Collectors.mapping(Measurement::outcome, Collectors.toList())));
    List<Double> seconds =
        instances.stream()
            .map(runs -> byInstance.getOrDefault(runs.get(0).trial().instance(), List.of()))
            .map(this::secondsToSolve)
            .toList();
    Collection<List<Outcome>> taken = byInstance.values();
    double limit = trial.options().timeLimit();
    double logMean =
        taken.stream()
            .mapToDouble(this::secondsToSolve)
            .map(time -> Math.log((Double.isFinite(time) ? time : limit) + SHIFT))
            .average()
            .orElseThrow();
    List<Outcome> solved = rows.stream().map(Measurement::outcome).filter(this::isSolved).toList();
    double total = solved.stream().mapToDouble(Outcome::seconds).sum();
    return new Entry(
        trial.formulation(),
        trial.solver(),
        seconds,
        taken.size(),
        always(taken, this::isSolved),
        always(taken, run -> isSolved(run) && run.accuracy() != Accuracy.EXACT),
        taken.size() - always(taken, run -> !refuted.contains(run)),
        always(taken, run -> run.status() == Status.UNSUPPORTED),
        Math.exp(logMean) - SHIFT,
        total == 0 ? 0 : solved.stream().mapToDouble(Outcome::buildSeconds).sum() / total,
        spread(taken, limit));
  }

  private OptionalDouble spread(Collection<List<Outcome>> instances, double limit) {
    return instances.stream()
        .filter(runs -> runs.size() > 1 && runs.stream().anyMatch(this::isSolved))
        .map(
            runs ->
                runs.stream()
                    .mapToDouble(run -> (isSolved(run) ? run.seconds() : limit) + SHIFT)
                    .summaryStatistics())
        .mapToDouble(times -> Math.log(times.getMax() / times.getMin()))
        .average()
        .stream()
        .map(Math::exp)
        .findFirst();
  }

  /** Counts the instances on which something holds for every repeat. */
  private static int always(Collection<List<Outcome>> instances, Predicate<Outcome> holds) {
    return (int) instances.stream().filter(repeats -> repeats.stream().allMatch(holds)).count();
  }

  private double secondsToSolve(List<Outcome> repeats) {
    if (repeats.isEmpty() || !repeats.stream().allMatch(this::isSolved)) {
      return Double.POSITIVE_INFINITY;
    }
    double[] times = repeats.stream().mapToDouble(Outcome::seconds).sorted().toArray();
    return Math.max(RESOLUTION, (times[times.length / 2] + times[(times.length - 1) / 2]) / 2);
  }

  private boolean isSolved(Outcome run) {
    boolean finished =
        run.status() == Status.FEASIBLE
            ? run.accuracy() != Accuracy.EXACT && run.stoppedBy().isEmpty()
            : run.status().isAnswer();
    return finished && !disputed.contains(run);
  }
}
