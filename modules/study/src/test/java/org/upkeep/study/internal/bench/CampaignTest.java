package org.upkeep.study.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.Limit;
import org.upkeep.Outcome;
import org.upkeep.ProofMode;
import org.upkeep.Sense;
import org.upkeep.Snapshot;
import org.upkeep.Status;
import org.upkeep.study.internal.Job;
import org.upkeep.study.internal.LocalRunner;
import org.upkeep.study.internal.LocalScheduler;
import org.upkeep.study.internal.Misbehaving;
import org.upkeep.study.internal.Scheduler;
import org.upkeep.view.Chart;
import org.upkeep.view.Table;

class CampaignTest {
  @TempDir Path folder;
  private int ran;
  private int seeds;

  private Results run(int repeats, String... models) throws IOException {
    var campaign = new Campaign(repeats, seeds);
    for (String name : models) {
      Job job = Misbehaving.job(folder, name, 10, "ojalgo", "misbehaving");
      campaign.add(job, job.read());
    }
    try (ResultsLog log = ResultsLog.open(results())) {
      Scheduler counting =
          (jobs, sink) -> {
            ran = jobs.size();
            new LocalScheduler(2, LocalRunner::new).run(jobs, sink);
          };
      return campaign.run(log, counting, done -> {});
    }
  }

  private Path results() {
    return folder.resolve("results.jsonl");
  }

  @Tag("slow")
  @Test
  void whereverTheFileIsCutOnlyTheMissingRunsAreDone() throws IOException {
    run(2, "x");
    byte[] whole = Files.readAllBytes(results());
    for (int length = 0; length <= whole.length; length++) {
      if (length % 97 != 0 && length < whole.length && whole[length] != '\n') {
        continue;
      }
      int complete =
          (int)
              IntStream.range(0, Math.min(length + 1, whole.length))
                  .filter(i -> whole[i] == '\n')
                  .count();
      Files.write(results(), Arrays.copyOf(whole, length));
      assertThat(run(2, "x").runs()).hasSize(4);
      assertThat(ran).isEqualTo(4 - complete);
      try (ResultsLog log = ResultsLog.open(results())) {
        assertThat(log.earlier().stream().map(Measurement::trial))
            .hasSize(4)
            .doesNotHaveDuplicates();
      }
    }
  }

  @Test
  void aChangedInstanceIsRunAgain() throws IOException {
    run(1, "x");
    Job job = Misbehaving.job(folder, "x", 10, "ojalgo");
    Files.writeString(
        Path.of(job.file()), Files.readString(Path.of(job.file())).replace(">= 1", ">= 3"));
    var campaign = new Campaign(1, 0);
    campaign.add(job, job.read());
    try (ResultsLog log = ResultsLog.open(results())) {
      assertThat(
              campaign
                  .run(log, new LocalScheduler(1, LocalRunner::new), done -> {})
                  .runs()
                  .get(0)
                  .outcome()
                  .objective())
          .hasValue(3);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"my notes", "{\"a\":1}\n", "{\"formatVersion\":1,\"status\":\"optimal\"}"})
  void aFileOfSomethingElseIsLeftAlone(String content) throws IOException {
    Files.writeString(results(), content);
    assertThatThrownBy(() -> run(1, "x"))
        .hasMessageContaining(":1: this is not a row of benchmark results");
    assertThat(Files.readString(results())).isEqualTo(content);
  }

  @Test
  void twoCampaignsCannotShareAFile() {
    try (ResultsLog unused = ResultsLog.open(results())) {
      assertThatThrownBy(() -> run(1, "x")).hasMessageContaining("another campaign");
    }
  }

  @Test
  void aWrongOptimumCountsAsUnsolved() throws IOException {
    var ranking = new Ranking(run(1, "x", "settle"));
    assertThat(
            ranking.entries().stream()
                .map(each -> List.of(each.solver(), each.solved(), each.wrong())))
        .containsExactly(List.of("ojalgo", 2, 0), List.of("misbehaving", 1, 1));
    assertThat(ranking.disagreements())
        .singleElement()
        .asString()
        .contains("misbehaving on model is wrong");
  }

  @Test
  void meansAndProfilesMatchAWorkedExample() {
    var ranking =
        new Ranking(
            new Results(
                List.of(
                    timed("p", "a", 0.9),
                    timed("q", "a", 3.9),
                    timed("p", "b", 2.7),
                    timed("q", "b", Double.NaN)),
                List.of()));
    assertThat(ranking.entries().get(0).mean()).isCloseTo(Math.sqrt(1 * 4) - 0.1, within(1e-12));
    assertThat(ranking.entries().get(1).mean())
        .isCloseTo(Math.sqrt(2.8 * 10.1) - 0.1, within(1e-12));
    List<Chart.Series> profile = ranking.profile(ranking.entries());
    assertThat(profile.get(0).points()).containsExactly(new Chart.Xy(1, 1), new Chart.Xy(6, 1));
    assertThat(profile.get(1).points())
        .containsExactly(new Chart.Xy(1, 0), new Chart.Xy(3, 0.5), new Chart.Xy(6, 0.5));
  }

  @Test
  void aFormulationIsJudgedOnTheInstancesThatItTakes() {
    var rows =
        new Results(
            List.of(
                timed("p", "general", "s", 0.9),
                timed("q", "general", "s", 3.9),
                timed("p", "narrow", "s", 0.3)),
            List.of());
    assertThat(new Ranking(rows).entries().get(1).mean()).isCloseTo(0.3, within(1e-12));
    Table contest =
        new CampaignView(rows)
            .blocks().stream()
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .toList()
                .get(1);
    assertThat(contest.rows().iterator().next())
        .isEqualTo(List.of("s", 1, "narrow", 1, 0.3, "general", 1, 0.9));
  }

  @Test
  void moreSeedsAddOnlyTheirOwnRuns() throws IOException {
    seeds = 2;
    run(1, "x");
    seeds = 3;

    Results results = run(1, "x");

    assertThat(ran).isEqualTo(2);
    assertThat(results.runs())
        .extracting(row -> row.trial().options().seed())
        .containsExactly(1, 2, 3, 1, 2, 3);
  }

  @Test
  void theSpreadIsTheMeanRatioOfSlowestToFastest() {
    var rows =
        List.of(
            timed("p", "a", 0.9), timed("p", "a", 1.9), timed("q", "a", 0.9), timed("q", "a", 7.9));

    assertThat(new Ranking(new Results(rows, List.of())).entries().get(0).spread())
        .hasValueCloseTo(Math.sqrt(2 * 8), within(1e-12));
  }

  @Test
  void stoppedRunsGoByGapAndThenByPrimalIntegral() {
    var rows =
        List.of(
            stopped("late", 100, 90, 8),
            stopped("early", 100, 90, 2),
            stopped("poor", 125, 50, 2),
            timed("easy", "late", 1));

    List<GapRanking.Entry> ranked = new Ranking(new Results(rows, List.of())).byGap();

    assertThat(ranked)
        .extracting(GapRanking.Entry::solver)
        .containsExactly("early", "late", "poor");
    assertThat(ranked).extracting(GapRanking.Entry::gap).containsExactly(0.1, 0.1, 0.6);
    assertThat(ranked)
        .extracting(GapRanking.Entry::primalIntegral)
        .containsExactly(2.0, 8.0, 2 + 8 * 0.2);
  }

  /** Returns a run that reached its limit of 10 s, with the one plan that it found at some time. */
  private static Measurement stopped(String solver, double plan, double bound, double foundAt) {
    var found = new Snapshot(foundAt, OptionalDouble.of(plan), OptionalDouble.empty());
    var outcome =
        Outcome.builder("model", solver).status(Status.FEASIBLE).objective(plan, 0).bound(bound);
    return new Measurement(
        timed("hard", solver, 10).trial(),
        outcome.stoppedBy(Limit.TIME_LIMIT).seconds(10).trail(List.of(found)).build());
  }

  private static Measurement timed(String instance, String solver, double seconds) {
    return timed(instance, "model", solver, seconds);
  }

  private static Measurement timed(
      String instance, String formulation, String solver, double seconds) {
    var trial =
        new Trial(
            instance,
            "model",
            Sense.MINIMIZE,
            "",
            formulation,
            solver,
            "1",
            new Trial.Conditions(List.of(), false, 10, 0, 1, 0, ProofMode.AUTO, null),
            1);
    var outcome = Outcome.builder(formulation, solver);
    return new Measurement(
        trial,
        (Double.isNaN(seconds)
                ? outcome
                : outcome.status(Status.OPTIMAL).objective(1, 0).seconds(seconds))
            .build());
  }
}
