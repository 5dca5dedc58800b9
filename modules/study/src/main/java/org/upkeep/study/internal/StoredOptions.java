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
public record StoredOptions(
    @Nullable Double timeLimit, double gap, int threads, ProofMode proof, @Nullable Integer seed) {
  /** Makes options with no seed. */
  public StoredOptions(@Nullable Double timeLimit, double gap, int threads, ProofMode proof) {
    this(timeLimit, gap, threads, proof, null);
  }

  public static StoredOptions of(Options options) {
    return new StoredOptions(
        options.timeLimit().map(limit -> limit.toNanos() / 1e9).orElse(null),
        options.gap(),
        options.threads(),
        options.proof(),
        options.seed().isPresent() ? options.seed().getAsInt() : null);
  }

  public Options options() {
    Options options = Options.defaults().withGap(gap).withThreads(threads).withProof(proof);
    options = seed == null ? options : options.withSeed(seed);
    return timeLimit == null ? options : options.withTimeLimit(duration(timeLimit));
  }

  /** Rounds to the nearest nanosecond, so that a limit is the same after any number of trips. */
  public static Duration duration(double seconds) {
    return Duration.ofNanos(Math.max(1, Math.round(seconds * 1e9)));
  }
}
