package org.upkeep.study.internal;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.upkeep.Options;
import org.upkeep.ProofMode;

/**
 * {@link Options} as they are sent to another process.
 *
 * @param timeLimit in seconds
 */
public record StoredOptions(@Nullable Double timeLimit, double gap, int threads, ProofMode proof) {
  public static StoredOptions of(Options options) {
    return new StoredOptions(
        options.timeLimit().map(limit -> limit.toNanos() / 1e9).orElse(null),
        options.gap(),
        options.threads(),
        options.proof());
  }

  public Options options() {
    Options options = Options.defaults().withGap(gap).withThreads(threads).withProof(proof);
    return timeLimit == null ? options : options.withTimeLimit(duration(timeLimit));
  }

  /** Rounds to the nearest nanosecond, so that a limit is the same after any number of trips. */
  public static Duration duration(double seconds) {
    return Duration.ofNanos(Math.max(1, Math.round(seconds * 1e9)));
  }
}
