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
import org.upkeep.io.internal.Pipes;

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

  private WorkerMain() {}

  public static void main(String[] args) throws InterruptedException {
    var parent =
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, UTF_8);
    System.setOut(System.err);
    Runtime.getRuntime().addShutdownHook(new Thread(WorkerMain::linger));
    BlockingQueue<String> jobs = new LinkedBlockingQueue<>();
    var listener = new Thread(() -> listen(jobs), "upkeep-jobs");
    listener.setDaemon(true);
    listener.start();
    var runner = new LocalRunner(stage -> send(parent, STAGE + stage));
    while (true) {
      String line = jobs.take();
      Job job = Job.fromJson(line.startsWith(COPY) ? jobs.take() : line);
      if (line.startsWith(COPY)) {
        Pipes.adopt(Path.of(job.file()), Path.of(line.substring(COPY.length())));
      }
      send(parent, REPLY + runner.run(job).toJson());
    }
  }

  /**
   * Ctrl-C reaches the parent and its workers together. A worker that ended first would be recorded
   * as a crash, so it waits to be halted by the parent's end.
   */
  private static void linger() {
    LockSupport.parkNanos(Duration.ofSeconds(2).toNanos());
  }

  private static void listen(BlockingQueue<String> jobs) {
    try {
      new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(jobs::add);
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
