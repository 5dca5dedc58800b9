package org.upkeep.study.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import org.upkeep.io.internal.text.Pipes;

/**
 * A worker process. It reads a job from each line of standard input, and answers on standard output
 * with marked lines, since a native library may print there too.
 *
 * <p>It halts the moment its input closes, even in mid-solve. That happens however the parent ends,
 * {@code kill -9} included, so no worker is ever left behind.
 */
public final class WorkerMain {
  static final String STAGE = "@upkeep-stage ";
  static final String REPLY = "@upkeep-reply ";

  /** Comes before a job whose file is a pipe, with the path of the parent's copy. */
  static final String COPY = "@upkeep-copy ";

  /** The steps and the two bounds of {@link Progress#report}. */
  static final String PROGRESS = "@upkeep-progress ";

  /** From the parent: end the job that is under way with what it has. */
  static final String INTERRUPT = "@upkeep-interrupt";

  private static final long REPORT_NANOS = 100_000_000;

  private static volatile boolean interrupted;
  private static volatile long lastReport = System.nanoTime();

  private WorkerMain() {}

  public static void main(String[] args) {
    var parent =
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, UTF_8);
    System.setOut(System.err);
    Runtime.getRuntime().addShutdownHook(new Thread(WorkerMain::linger));
    BlockingQueue<String> jobs = new LinkedBlockingQueue<>();
    Thread main = Thread.currentThread();
    var listener = new Thread(() -> listen(jobs, main), "upkeep-jobs");
    listener.setDaemon(true);
    listener.start();
    var runner =
        new LocalRunner(
            stage -> send(parent, STAGE + stage),
            (steps, lower, upper) -> report(parent, steps, lower, upper));
    while (true) {
      String line = next(jobs);
      Job job = Job.fromJson(line.startsWith(COPY) ? next(jobs) : line);
      if (line.startsWith(COPY)) {
        Pipes.adopt(Path.of(job.file()), Path.of(line.substring(COPY.length())));
      }
      send(parent, REPLY + runner.run(job).toJson());
    }
  }

  /** An interrupt that outlasts its job is not meant for the next. */
  private static String next(BlockingQueue<String> jobs) {
    while (true) {
      try {
        return jobs.take();
      } catch (InterruptedException late) {
        interrupted = false;
      }
    }
  }

  private static void report(PrintStream parent, long steps, double lower, double upper) {
    if (System.nanoTime() - lastReport >= REPORT_NANOS) {
      lastReport = System.nanoTime();
      send(parent, PROGRESS + steps + " " + lower + " " + upper);
    }
  }

  /**
   * Ctrl-C reaches the parent and its workers together. A worker that ended first would be recorded
   * as a crash, so it waits to be halted by the parent's end: longer, if the parent has asked for
   * its plan.
   */
  private static void linger() {
    do {
      LockSupport.parkNanos(Duration.ofSeconds(2).toNanos());
    } while (interrupted);
  }

  private static void listen(BlockingQueue<String> jobs, Thread main) {
    try {
      new BufferedReader(new InputStreamReader(System.in, UTF_8))
          .lines()
          .forEach(
              line -> {
                if (line.equals(INTERRUPT)) {
                  interrupted = true;
                  main.interrupt();
                } else {
                  jobs.add(line);
                }
              });
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  /** The first line break ends whatever a library has left unfinished. */
  private static void send(PrintStream parent, String message) {
    parent.print('\n' + message + '\n');
    parent.flush();
  }
}
