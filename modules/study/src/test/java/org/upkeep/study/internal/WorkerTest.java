package org.upkeep.study.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.upkeep.Claim;
import org.upkeep.Limit;
import org.upkeep.Outcome;
import org.upkeep.Proof;
import org.upkeep.Status;
import org.upkeep.linear.Point;

@Timeout(120)
@Tag("slow")
class WorkerTest {
  @TempDir Path folder;

  private Worker worker() {
    return new Worker(
        System.getProperty("java.class.path"),
        List.of("-Xmx64m", "-XX:TieredStopAtLevel=1"),
        folder);
  }

  private Outcome run(Worker worker, String name, double timeLimit) throws IOException {
    return worker.run(Misbehaving.job(folder, name, timeLimit, "misbehaving")).outcome();
  }

  @Test
  void aCrashAnOverrunAndAFullHeapEachCostOneRow() throws IOException {
    try (Worker worker = worker()) {
      assertThat(run(worker, "crash", 60).message())
          .hasValueSatisfying(text -> assertThat(text).contains("exit status 134"));
      assertThat(run(worker, "hoard", 60).message())
          .hasValueSatisfying(text -> assertThat(text).contains("out of memory"));
      Outcome overrun = run(worker, "hang", 0.05);
      assertThat(overrun.status()).isEqualTo(Status.UNKNOWN);
      assertThat(overrun.stoppedBy()).contains(Limit.TIME_LIMIT);
      assertThat(run(worker, "chatter", 60).objective()).hasValue(1);
    }
    assertThat(ProcessHandle.current().children()).isEmpty();
    assertThat(folder.toFile().list()).allMatch(name -> name.endsWith(".lp"));
  }

  @Test
  void oneProcessServesManyJobsAndSendsBackThePlan() throws IOException {
    try (Worker worker = worker()) {
      Job job = Misbehaving.job(folder, "x", 60, "ojalgo");
      worker.run(job);
      List<ProcessHandle> first = ProcessHandle.current().children().toList();
      Object plan = worker.run(job).solution(job.read().problem()).planOrThrow();
      assertThat(((Point) plan).value(0)).isEqualTo(1);
      assertThat(ProcessHandle.current().children()).hasSize(1).containsExactlyElementsOf(first);
    }
  }

  @Test
  void theProofAndWhatWasOverruledSurviveTheTrip() {
    var claim = new Claim(Status.OPTIMAL, OptionalDouble.of(7));
    var sent =
        Outcome.builder("model", "glop")
            .status(Status.UNBOUNDED)
            .proof(Proof.EXACT)
            .overruled(claim)
            .proofSeconds(0.25);

    Outcome received = Reply.fromJson(Reply.of(sent.build()).toJson()).outcome();

    assertThat(received.proof()).isEqualTo(Proof.EXACT);
    assertThat(received.overruled()).contains(claim);
    assertThat(received.proofSeconds()).isEqualTo(0.25);
  }

  @Test
  void aWorkerInMidSolveEndsWhenItsParentIsGone() throws Exception {
    Process worker =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                WorkerMain.class.getName())
            .start();
    try (Writer jobs = worker.outputWriter(UTF_8)) {
      jobs.write(Misbehaving.job(folder, "hang", 600, "misbehaving").toJson() + "\n");
      jobs.flush();
      assertThat(
              worker.inputReader(UTF_8).lines().anyMatch(line -> line.startsWith(WorkerMain.STAGE)))
          .isTrue();
    }
    assertThat(worker.waitFor()).isZero();
  }
}
