package org.upkeep.installed.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A private temporary folder, and a program that runs in it with no shell. Neither outlasts {@link
 * #close}, nor the JVM unless that is killed outright.
 */
final class Workspace implements AutoCloseable {
  private static final long POLL_MILLIS = 20;

  /** How long a program has to write its best plan, once it is told to stop. */
  private static final Duration LAST_WORDS = Duration.ofMillis(500);

  /**
   * How a program ended.
   *
   * @param output its standard output and error
   * @param status its exit status
   * @param stopped whether it had to be stopped
   */
  record Exit(Transcript output, int status, boolean stopped) {}

  private final Path folder;
  private final Thread atExit = new Thread(this::clear);
  private volatile @Nullable Process process;

  Workspace() throws IOException {
    folder = Files.createTempDirectory("upkeep-solver");
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Runs a program until it ends, {@code mustStop} holds, or this thread is interrupted. */
  Exit run(Path program, List<String> arguments, BooleanSupplier mustStop) throws IOException {
    var command = new ArrayList<>(List.of(program.toString()));
    command.addAll(arguments);
    Path log = file("output.txt");
    Process running =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    process = running;
    running.getOutputStream().close();
    boolean stopped = !endsByItself(running, mustStop);
    if (stopped) {
      stop(running);
    }
    boolean interrupted = Thread.interrupted();
    try {
      return new Exit(Transcript.read(log), running.exitValue(), stopped);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static boolean endsByItself(Process running, BooleanSupplier mustStop) {
    try {
      while (!running.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (mustStop.getAsBoolean()) {
          return false;
        }
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** SCIP and CBC write their best plan on SIGINT, which Java itself cannot send. */
  private static void stop(Process running) {
    List<ProcessHandle> descendants = running.descendants().toList();
    if (File.separatorChar == '/') {
      try {
        new ProcessBuilder("/bin/sh", "-c", "kill -INT " + running.pid()).start();
        running
            .onExit()
            .completeOnTimeout(running, LAST_WORDS.toMillis(), TimeUnit.MILLISECONDS)
            .join();
      } catch (IOException noShell) {
        // It is killed below, and has no plan to show.
      }
    }
    descendants.forEach(ProcessHandle::destroyForcibly);
    kill(running);
  }

  private static void kill(Process running) {
    if (running.isAlive()) {
      running.descendants().forEach(ProcessHandle::destroyForcibly);
      running.destroyForcibly().onExit().join();
    }
  }

  @Override
  public void close() {
    clear();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException shuttingDown) {
      // The hook finds nothing left to do.
    }
  }

  private synchronized void clear() {
    Process running = process;
    if (running != null) {
      kill(running);
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      // The folder is gone already, or is left to the system. Neither spoils the answer.
    }
  }
}
