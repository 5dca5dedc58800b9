package org.upkeep.study.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One running {@link WorkerMain}, and the lines that pass to and from it. */
final class WorkerProcess {
  /** What {@link #receive} returns once the worker has ended. */
  static final String ENDED = "";

  private final Process process;
  private final Writer jobs;
  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();

  WorkerProcess(ProcessBuilder command) throws IOException {
    process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    jobs = process.outputWriter(UTF_8);
    var reader = new Thread(this::read, "upkeep-worker-" + process.pid());
    reader.setDaemon(true);
    reader.start();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  void send(String line) throws IOException {
    jobs.write(line + '\n');
    jobs.flush();
  }

  /** Returns the next marked line, or {@link #ENDED}, or null if the time passes first. */
  @Nullable String receive(Duration patience) throws InterruptedException {
    return messages.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Ends the worker, if it has not ended by itself, and returns its exit status. */
  int kill() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    return process.destroyForcibly().onExit().join().exitValue();
  }

  private void read() {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (Stream.of(WorkerMain.STAGE, WorkerMain.PROGRESS, WorkerMain.REPLY)
            .anyMatch(line::startsWith)) {
          messages.add(line);
        } else if (!line.isBlank()) {
          System.err.println(line);
        }
      }
    } catch (IOException killed) {
      // The stream of a killed worker closes under the reader; the end is reported below.
    } finally {
      messages.add(ENDED);
    }
  }
}
