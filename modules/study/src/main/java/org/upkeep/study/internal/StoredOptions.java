package org.upkeep.study.internal;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.upkeep.Options;
import org.upkeep.ProofMode;

/**
 * {@link Options} as they are sent to another process.
 *
 * @param timeLimit in seconds
 * @param log the name of a {@link LogFile}
 * @param start the file that a solve starts from
 */
public record StoredOptions(
    @Nullable Double timeLimit,
    double gap,
    int threads,
    ProofMode proof,
    @Nullable Integer seed,
    @Nullable String log,
    @Nullable String start) {
  /** Makes options with no seed, log or start. */
  public StoredOptions(@Nullable Double timeLimit, double gap, int threads, ProofMode proof) {
    this(timeLimit, gap, threads, proof, null, null, null);
  }

  public static StoredOptions of(Options options) {
    return new StoredOptions(
        options.timeLimit().map(limit -> limit.toNanos() / 1e9).orElse(null),
        options.gap(),
        options.threads(),
        options.proof(),
        options.seed().isPresent() ? options.seed().getAsInt() : null,
        options.log().orElse(null) instanceof LogFile file ? file.name() : null,
        null);
  }

  /** Returns these options with a file to start from, or none. */
  public StoredOptions startingFrom(@Nullable String file) {
    return new StoredOptions(timeLimit, gap, threads, proof, seed, log, file);
  }

  public Options options() {
    Options options = Options.defaults().withGap(gap).withThreads(threads).withProof(proof);
    options = seed == null ? options : options.withSeed(seed);
    options = log == null ? options : options.withLog(new LogFile(log));
    return timeLimit == null ? options : options.withTimeLimit(duration(timeLimit));
  }

  /** Rounds to the nearest nanosecond, so that a limit is the same after any number of trips. */
  public static Duration duration(double seconds) {
    return Duration.ofNanos(Math.max(1, Math.round(seconds * 1e9)));
  }
}
