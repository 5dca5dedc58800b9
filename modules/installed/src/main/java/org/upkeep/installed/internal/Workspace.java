package org.upkeep.installed.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A private temporary folder, and a program that runs in it with no shell. Neither outlasts {@link
 * #close}, nor the JVM unless that is killed outright.
 */
final class Workspace implements AutoCloseable {
  private static final long POLL_MILLIS = 20;

  /** How long a program has to write its best plan, once it is told to stop. */
  private static final Duration LAST_WORDS = Duration.ofMillis(350);

  /**
   * How a program ended.
   *
   * @param output its standard output and error
   * @param status its exit status
   * @param stopped whether it had to be stopped
   */
  record Exit(Transcript output, int status, boolean stopped) {}

  private final Path folder;
  private final Thread atExit = new Thread(this::clearAtExit);
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

  /** An interrupt would break off the reading of the solution, so it is held until the close. */
  private boolean interrupted;

  private volatile @Nullable Process process;

  Workspace() throws IOException {
    folder = Files.createTempDirectory("upkeep-solver");
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /**
   * Runs a program until it ends, {@code mustStop} holds, or this thread is interrupted. The
   * listener gets each line that it prints.
   */
  Exit run(
      Path program, List<String> arguments, BooleanSupplier mustStop, Consumer<String> listener)
      throws IOException {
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
    try (var output = new OutputReader(log, listener)) {
      boolean stopped = !endsByItself(running, mustStop, output);
      if (stopped) {
        stop(running);
      }
      return new Exit(output.finish(), running.exitValue(), stopped);
    }
  }

  private boolean endsByItself(Process running, BooleanSupplier mustStop, OutputReader output)
      throws IOException {
    try {
      while (!running.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (mustStop.getAsBoolean()) {
          return false;
        }
        output.poll();
      }
      return true;
    } catch (InterruptedException e) {
      interrupted = true;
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
    closed.complete(true);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException shuttingDown) {
      // The hook finds nothing left to do.
    }
  }

  /** After Ctrl-C the run has a moment to read its best plan. */
  private void clearAtExit() {
    closed.completeOnTimeout(false, 2 * LAST_WORDS.toMillis(), TimeUnit.MILLISECONDS).join();
    clear();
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
