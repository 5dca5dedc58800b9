package org.upkeep.study.internal;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upkeep.Limit;
import org.upkeep.Outcome;
import org.upkeep.Progress;
import org.upkeep.Status;
import org.upkeep.io.internal.text.Pipes;

/**
 * Does jobs in a JVM of their own, which is started when needed and then kept warm. A solver that
 * overruns its time limit or crashes costs that one job.
 */
public final class Worker implements Runner {
  private static final Duration NO_LIMIT = Duration.ofDays(3650);

  /** A solver gets this much, and a tenth of its limit, to stop by itself and keep its plan. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  /** The least time allowed for checking an answer, which is outside the time limit. */
  private static final Duration CHECK = Duration.ofSeconds(60);

  private final ProcessBuilder command;
  private volatile @Nullable WorkerProcess process;

  /** Makes a worker with this JVM's class path, heap and Upkeep properties. */
  public Worker() {
    this(System.getProperty("java.class.path"), inheritedOptions(), Path.of(""));
  }

  /** Makes a worker that looks for the jobs' files from {@code folder}. */
  public Worker(String classPath, List<String> jvmOptions, Path folder) {
    var words = new ArrayList<String>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // These keep a crashed or killed worker from leaving files behind.
    words.addAll(
        List.of(
            "-XX:+SuppressFatalErrorMessage", "-XX:-CreateCoredumpOnCrash", "-XX:-UsePerfData"));
    words.addAll(jvmOptions);
    words.addAll(List.of("-cp", classPath, WorkerMain.class.getName()));
    this.command = new ProcessBuilder(words).directory(folder.toAbsolutePath().toFile());
  }

  private static List<String> inheritedOptions() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(
            option ->
                option.matches("-(D|X|-add-modules|-enable-native-access).*")
                    && !option.matches("-XX:(ArchiveClassesAtExit|DumpLoaded|StartFlight).*"))
        .toList();
  }

  @Override
  public Reply run(Job job) {
    return run(job, Progress.NONE, false);
  }

  /**
   * Runs a job for a user who is watching: it reports progress, and an interrupt keeps its plan.
   */
  public Reply watch(Job job, Progress progress) {
    return run(job, progress, true);
  }

  private Reply run(Job job, Progress progress, boolean keepsPlan) {
    try {
      WorkerProcess running = process;
      if (running == null || !running.isAlive()) {
        running = new WorkerProcess(command);
        process = running;
      }
      Optional<Path> copy = Pipes.copyOf(Path.of(job.file()));
      if (copy.isPresent()) {
        running.send(WorkerMain.COPY + copy.get());
      }
      running.send(job.toJson());
      try {
        return await(job, running, progress);
      } catch (InterruptedException e) {
        if (!keepsPlan) {
          throw e;
        }
        running.send(WorkerMain.INTERRUPT);
        Reply reply = await(job, running, progress);
        Thread.currentThread().interrupt();
        return reply;
      }
    } catch (IOException e) {
      close();
      return Reply.of(
          outcome(job, Status.ERROR).message("cannot reach a worker: " + e.getMessage()).build());
    } catch (InterruptedException e) {
      close();
      Thread.currentThread().interrupt();
      return Reply.of(outcome(job, Status.ERROR).message("interrupted").build());
    }
  }

  private Reply await(Job job, WorkerProcess running, Progress progress)
      throws InterruptedException {
    Duration limit = job.options().timeLimit().orElse(NO_LIMIT);
    Duration patience = NO_LIMIT;
    long start = System.nanoTime();
    long staged = start;
    while (true) {
      String message = running.receive(patience.minusNanos(System.nanoTime() - staged));
      double seconds = (System.nanoTime() - start) / 1e9;
      if (message == null) {
        close();
        return Reply.of(
            outcome(job, Status.UNKNOWN)
                .stoppedBy(Limit.TIME_LIMIT)
                .seconds(seconds)
                .message("stopped for overrunning the time limit")
                .build());
      } else if (message.equals(WorkerProcess.ENDED)) {
        process = null;
        String cause =
            "the solver's process crashed or was killed (exit status " + running.kill() + ")";
        return Reply.of(outcome(job, Status.ERROR).seconds(seconds).message(cause).build());
      } else if (message.startsWith(WorkerMain.REPLY)) {
        return Reply.fromJson(message.substring(WorkerMain.REPLY.length()));
      } else if (message.startsWith(WorkerMain.PROGRESS)) {
        String[] words = message.split(" ", -1);
        progress.report(
            Long.parseLong(words[1]), Double.parseDouble(words[2]), Double.parseDouble(words[3]));
      } else if (message.equals(WorkerMain.STAGE + LocalRunner.Stage.SOLVING)) {
        start = System.nanoTime();
        staged = start;
        patience = limit.plus(limit.dividedBy(10)).plus(GRACE);
      } else {
        progress.checking();
        staged = System.nanoTime();
        patience = limit.multipliedBy(2).plus(CHECK);
      }
    }
  }

  private static Outcome.Builder outcome(Job job, Status status) {
    return Outcome.builder(String.join(",", job.formulations()), String.join(",", job.solvers()))
        .status(status);
  }

  @Override
  public void close() {
    WorkerProcess running = process;
    process = null;
    if (running != null) {
      running.kill();
    }
  }
}
