package org.upkeep;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.upkeep.support.Require;

/** The limits of a run, which mean the same on every solver. Immutable. */
public final class Options {
  private static final Duration LONGEST = Duration.ofDays(3650);

  private final Fields fields;

  /** Changed only between being copied and being wrapped. */
  private static final class Fields {
    @Nullable Duration timeLimit;
    double gap = 1e-7;
    int threads = Runtime.getRuntime().availableProcessors();
    Progress progress = Progress.NONE;
    ProofMode proof = ProofMode.AUTO;
    boolean certificate;
    OptionalInt seed = OptionalInt.empty();
    @Nullable Consumer<String> log;
    @Nullable Start start;
    Map<String, String> parameters = Map.of();
  }

  private Options(Fields fields) {
    this.fields = fields;
  }

  private Options with(Consumer<Fields> change) {
    var copy = new Fields();
    copy.timeLimit = fields.timeLimit;
    copy.gap = fields.gap;
    copy.threads = fields.threads;
    copy.progress = fields.progress;
    copy.proof = fields.proof;
    copy.certificate = fields.certificate;
    copy.seed = fields.seed;
    copy.log = fields.log;
    copy.start = fields.start;
    copy.parameters = fields.parameters;
    change.accept(copy);
    return new Options(copy);
  }

  /** Returns no time limit, a gap of 1e-7, all cores, and {@link ProofMode#AUTO}. */
  public static Options defaults() {
    return new Options(new Fields());
  }

  /** Limits building, solving and proving together. In this process, some libraries overrun it. */
  public Options withTimeLimit(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw Require.invalid("the time limit", "must be above 0");
    }
    return with(copy -> copy.timeLimit = limit.compareTo(LONGEST) > 0 ? LONGEST : limit);
  }

  /** Sets the gap, |objective - bound| / |objective|, within which a plan counts as optimal. */
  public Options withGap(double gap) {
    Require.that("the gap", gap, gap >= 0 && gap < 1, "0 or more, and below 1");
    return with(copy -> copy.gap = gap);
  }

  /** Sets the most threads that a run may use. */
  public Options withThreads(int threads) {
    Require.that("the number of threads", threads, threads >= 1 && threads <= 1024, "1 to 1024");
    return with(copy -> copy.threads = threads);
  }

  /** Sets who hears from a long run. */
  public Options withProgress(Progress progress) {
    return with(copy -> copy.progress = progress);
  }

  /** Sets how hard to try for an exact proof. Any mode but exact gives up the certificate. */
  public Options withProof(ProofMode proof) {
    return with(
        copy -> {
          copy.proof = proof;
          copy.certificate &= proof == ProofMode.EXACT;
        });
  }

  /** Asks for an exact proof, and keeps it for {@link Outcome#certificate}. */
  public Options withCertificate() {
    return withProof(ProofMode.EXACT).with(copy -> copy.certificate = true);
  }

  /** Seeds the random choices of each solver that makes any. Another seed takes another path. */
  public Options withSeed(int seed) {
    Require.atLeast("the seed", seed, 0);
    return with(copy -> copy.seed = OptionalInt.of(seed));
  }

  /** Sends the solver's own log here, a line at a time, and perhaps from several threads. */
  public Options withLog(Consumer<String> log) {
    return with(copy -> copy.log = log);
  }

  /** Sets where the solve of a linear model begins. */
  public Options withStart(Start start) {
    return with(copy -> copy.start = start);
  }

  /** Returns these options with no start, as for another model. */
  public Options withoutStart() {
    return with(copy -> copy.start = null);
  }

  /**
   * Carries a solver's own parameters to it, unchecked. To set them, name the solver with them, as
   * in {@code "scip[limits/nodes=1000]"}: a {@link Request} passes on no others.
   */
  public Options withParameters(Map<String, String> parameters) {
    Map<String, String> kept = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    return with(copy -> copy.parameters = kept);
  }

  /** Returns the time limit, if there is one. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(fields.timeLimit);
  }

  /** Returns the relative gap. */
  public double gap() {
    return fields.gap;
  }

  /** Returns the most threads that a run may use. */
  public int threads() {
    return fields.threads;
  }

  /** Returns who hears from a long run. */
  public Progress progress() {
    return fields.progress;
  }

  /** Returns how hard to try for an exact proof. */
  public ProofMode proof() {
    return fields.proof;
  }

  /** Returns whether the proof is to be kept as a certificate. */
  public boolean keepsCertificate() {
    return fields.certificate;
  }

  /** Returns the seed, unless each solver is to keep its own. */
  public OptionalInt seed() {
    return fields.seed;
  }

  /** Returns where the solver's log goes, if it is wanted. */
  public Optional<Consumer<String>> log() {
    return Optional.ofNullable(fields.log);
  }

  /** Returns the start, if there is one. */
  public Optional<Start> start() {
    return Optional.ofNullable(fields.start);
  }

  /** Returns the solver's own parameters, in the order given. They override Upkeep's choices. */
  public Map<String, String> parameters() {
    return fields.parameters;
  }
}
