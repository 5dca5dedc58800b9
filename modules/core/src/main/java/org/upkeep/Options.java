package org.upkeep;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upkeep.internal.Require;

/** The limits of a run, which mean the same on every solver. Immutable. */
public final class Options {
  private static final Duration LONGEST = Duration.ofDays(3650);

  private final @Nullable Duration timeLimit;
  private final double gap;
  private final int threads;
  private final Progress progress;

  private Options(@Nullable Duration timeLimit, double gap, int threads, Progress progress) {
    this.timeLimit = timeLimit;
    this.gap = gap;
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns no time limit, a gap of 1e-7, and all cores. */
  public static Options defaults() {
    return new Options(null, 1e-7, Runtime.getRuntime().availableProcessors(), Progress.NONE);
  }

  /** Limits building and solving together. In this process, some libraries overrun it. */
  public Options withTimeLimit(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw Require.invalid("the time limit", "must be above 0");
    }
    return new Options(limit.compareTo(LONGEST) > 0 ? LONGEST : limit, gap, threads, progress);
  }

  /** Sets the gap, |objective - bound| / |objective|, within which a plan counts as optimal. */
  public Options withGap(double gap) {
    Require.that("the gap", gap, gap >= 0 && gap < 1, "0 or more, and below 1");
    return new Options(timeLimit, gap, threads, progress);
  }

  /** Sets the most threads that a run may use. */
  public Options withThreads(int threads) {
    Require.that("the number of threads", threads, threads >= 1 && threads <= 1024, "1 to 1024");
    return new Options(timeLimit, gap, threads, progress);
  }

  /** Sets who hears from a long run. */
  public Options withProgress(Progress progress) {
    return new Options(timeLimit, gap, threads, progress);
  }

  /** Returns the time limit, if there is one. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Returns the relative gap. */
  public double gap() {
    return gap;
  }

  /** Returns the most threads that a run may use. */
  public int threads() {
    return threads;
  }

  /** Returns who hears from a long run. */
  public Progress progress() {
    return progress;
  }
}
