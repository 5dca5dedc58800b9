package org.upkeep.support;

import java.time.Duration;
import org.upkeep.Options;

/**
 * The moment at which a time limit runs out, or the thread that started the clock is interrupted.
 */
public final class Deadline {
  private final long start = System.nanoTime();
  private final Thread owner = Thread.currentThread();
  private final Options options;
  private final long allowed;

  private Deadline(Options options) {
    this.options = options;
    this.allowed = options.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
  }

  /** Starts the clock on the options' time limit. With no limit, only an interrupt ends it. */
  public static Deadline start(Options options) {
    return new Deadline(options);
  }

  /** Returns whether to stop. Any thread may ask. */
  public boolean passed() {
    return System.nanoTime() - start >= allowed || owner.isInterrupted();
  }

  public double elapsedSeconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Returns the options with the time that is left, and at least a millisecond. */
  public Options remaining() {
    long left = Math.max(1_000_000, allowed - (System.nanoTime() - start));
    return options.timeLimit().isEmpty() ? options : options.withTimeLimit(Duration.ofNanos(left));
  }
}
