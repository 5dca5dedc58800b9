package org.upkeep.support;

import java.time.Duration;
import org.upkeep.Options;

/** The moment at which a time limit runs out. */
public final class Deadline {
  private final long start = System.nanoTime();
  private final Options options;
  private final long allowed;

  private Deadline(Options options) {
    this.options = options;
    this.allowed = options.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
  }

  /** Starts the clock on the options' time limit. With no limit, the deadline never passes. */
  public static Deadline start(Options options) {
    return new Deadline(options);
  }

  public boolean passed() {
    return System.nanoTime() - start >= allowed;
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
