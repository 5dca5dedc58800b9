package org.upkeep.study.internal.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.upkeep.Accuracy;
import org.upkeep.InvalidInputException;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Request;
import org.upkeep.TooLargeException;
import org.upkeep.Upkeep;
import org.upkeep.internal.run.CrossCheck;
import org.upkeep.internal.run.Installed;
import org.upkeep.io.internal.Input;
import org.upkeep.io.internal.text.Pipes;
import org.upkeep.io.internal.text.TextFile;
import org.upkeep.spi.Family;
import org.upkeep.spi.Solver;
import org.upkeep.study.internal.Job;
import org.upkeep.study.internal.Scheduler;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/** The runs of a benchmark. Given its results so far, it does only those that are missing. */
public final class Campaign {
  private static final int MOST_RUNS = 2_000_000;

  private record Planned(Trial trial, Job job, Accuracy accuracy) {
    Planned exactly() {
      return new Planned(trial.exactly(), job.exactly(), accuracy);
    }
  }

  private final int repeats;
  private final int seeds;
  private final List<Planned> planned = new ArrayList<>();
  private final Map<Solver, String> versions = new HashMap<>();

  /**
   * Starts an empty campaign.
   *
   * @param seeds how many to run each pair with, from the job's own or 1; or 0 to keep the job's
   */
  public Campaign(int repeats, int seeds) {
    this.seeds = seeds;
    this.repeats = Require.atLeast("--repeat", repeats, 1);
  }

  /**
   * Plans a file's runs: each of the job's formulations that the problem has, on each solver that
   * takes its form.
   */
  public void add(Job job, Input input) {
    Problem<?> problem = input.problem();
    Job limited = job.limitedTo(Request.COMPARE_TIME_LIMIT);
    List<Request.Pair<?>> pairs = pairs(limited, problem);
    if (planned.size() + (double) pairs.size() * repeats * Math.max(1, seeds) > MOST_RUNS) {
      throw new TooLargeException(
          "the campaign has more than " + Numbers.grouped(MOST_RUNS) + " runs; split it");
    }
    String kind = Installed.familyOf(problem).map(Family::kind).orElse("model");
    String hash = hash(input.files());
    for (Request.Pair<?> pair : pairs) {
      String version = versions.computeIfAbsent(pair.solver(), Solver::version);
      for (Job run : seeded(limited.on(pair, job.solvers().isEmpty()))) {
        for (int repeat = 1; repeat <= repeats; repeat++) {
          var trial =
              new Trial(
                  job.file(),
                  kind,
                  problem.sense(),
                  hash,
                  pair.formulation().name(),
                  pair.solver().name(),
                  version,
                  Trial.Conditions.of(run),
                  repeat);
          planned.add(new Planned(trial, run, pair.formulation().accuracy()));
        }
      }
    }
  }

  private List<Job> seeded(Job job) {
    if (seeds == 0) {
      return List.of(job);
    }
    int first = job.options().seed().orElse(1);
    Require.that(
        "--seed", first, first <= Integer.MAX_VALUE - seeds, "small enough to count --seeds from");
    return IntStream.range(first, first + seeds)
        .mapToObj(seed -> job.with(job.options().withSeed(seed)))
        .toList();
  }

  /** A campaign may mix families, so a formulation that this one lacks is no error. */
  private static <P> List<Request.Pair<?>> pairs(Job job, Problem<P> problem) {
    return Upkeep.of(problem).solvers(job.solvers().toArray(String[]::new)).pairs().stream()
        .filter(
            pair ->
                pair.solver().takes(pair.formulation().formType())
                    && pair.formulation().refusal().isEmpty())
        .filter(
            pair ->
                job.formulations().isEmpty()
                    || job.formulations().stream()
                        .anyMatch(pair.formulation().name()::equalsIgnoreCase))
        .<Request.Pair<?>>map(pair -> pair)
        .toList();
  }

  public int size() {
    return planned.size();
  }

  /**
   * Does the runs that the log lacks, appending each as it ends. Where their answers disagree, it
   * adds runs with an exact proof.
   *
   * @param progress gets the number of runs done, first of all those that the log had
   */
  public Results run(ResultsLog log, Scheduler scheduler, IntConsumer progress) {
    List<Measurement> rows = complete(planned, log, scheduler, progress);
    var plans = new IdentityHashMap<Outcome, Planned>();
    for (int i = 0; i < rows.size(); i++) {
      plans.put(rows.get(i).outcome(), planned.get(i));
    }
    List<Planned> settling =
        new Results(rows, List.of())
            .comparisons().values().stream()
                .flatMap(comparison -> new CrossCheck(comparison).toSettle().stream())
                .map(run -> Objects.requireNonNull(plans.get(run)).exactly())
                .toList();
    return new Results(
        rows, settling.isEmpty() ? List.of() : complete(settling, log, scheduler, done -> {}));
  }

  /** Returns a row for every planned run, in order. */
  private static List<Measurement> complete(
      List<Planned> planned, ResultsLog log, Scheduler scheduler, IntConsumer progress) {
    var earlier = new HashMap<List<Object>, Deque<Outcome>>();
    log.earlier()
        .forEach(
            row ->
                earlier
                    .computeIfAbsent(row.trial().key(), key -> new ArrayDeque<>())
                    .add(row.outcome()));
    var rows = new TreeMap<Integer, Measurement>();
    var missing = new ArrayList<Integer>();
    for (int i = 0; i < planned.size(); i++) {
      Trial trial = planned.get(i).trial();
      Deque<Outcome> done = earlier.get(trial.key());
      if (done == null || done.isEmpty()) {
        missing.add(i);
      } else {
        rows.put(i, new Measurement(trial, done.remove()));
      }
    }
    progress.accept(rows.size());
    scheduler.run(
        missing.stream().map(i -> planned.get(i).job()).toList(),
        (reply, position) -> {
          Planned run = planned.get(missing.get(position));
          Trial trial = run.trial();
          var row =
              new Measurement(
                  trial,
                  reply.outcome().toBuilder()
                      .pair(trial.formulation(), trial.solver())
                      .accuracy(run.accuracy())
                      .build());
          log.append(row);
          rows.put(missing.get(position), row);
          progress.accept(rows.size());
        });
    return List.copyOf(rows.values());
  }

  private static String hash(List<Path> files) {
    try (var bytes =
        new DigestOutputStream(
            OutputStream.nullOutputStream(), MessageDigest.getInstance("SHA-256"))) {
      for (Path file : files) {
        Files.copy(Pipes.readable(file), bytes);
      }
      return HexFormat.of().formatHex(bytes.getMessageDigest().digest());
    } catch (IOException e) {
      throw new InvalidInputException(
          files.get(0) + ": cannot read the file: " + TextFile.reason(e));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
