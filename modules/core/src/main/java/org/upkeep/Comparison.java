package org.upkeep;

import java.util.List;
import java.util.Optional;
import org.upkeep.internal.run.CrossCheck;

/**
 * Several runs on one problem, and whether they can all be right.
 *
 * <p>An exact proof refutes any run of its formulation that differs from it, even one whose plan
 * passed the check within its tolerance. Otherwise a checked plan refutes a claim of infeasibility,
 * a worse optimum and a bound that it beats. Optima match within 1e-6 relative, beyond the gap that
 * each was proved to.
 *
 * @param sense the direction of the objective
 * @param runs every run, including those that were skipped or failed
 * @param settlements the further runs, with {@link ProofMode#EXACT}, that were made because the
 *     others disagreed
 */
public record Comparison(Sense sense, List<Outcome> runs, List<Outcome> settlements) {
  /** Whether the runs that gave an answer agree. */
  public enum Verdict {
    /** Two or more runs answered, and all their answers can be true. */
    AGREE,
    /** Some answers contradict each other. */
    DISAGREE,
    /** Fewer than two runs answered. */
    UNCONFIRMED
  }

  /**
   * A claim that another run contradicts.
   *
   * @param run the run that made the claim
   * @param witness the run that contradicts it
   * @param refuted whether the witness has an exact proof or a checked plan that shows the claim
   *     wrong
   * @param reason the contradiction, as a sentence
   */
  public record Dispute(Outcome run, Outcome witness, boolean refuted, String reason) {}

  /** Copies the runs. */
  public Comparison {
    runs = List.copyOf(runs);
    settlements = List.copyOf(settlements);
  }

  /** Compares runs as they are, with none made to settle a dispute. */
  public Comparison(Sense sense, List<Outcome> runs) {
    this(sense, runs, List.of());
  }

  /** Returns whether the runs agree. Runs with no answer take no part. */
  public Verdict verdict() {
    if (runs.stream().filter(run -> run.status().isAnswer()).count() < 2) {
      return Verdict.UNCONFIRMED;
    }
    return disputes().isEmpty() ? Verdict.AGREE : Verdict.DISAGREE;
  }

  /** Returns whether two or more runs answered, and all agree. */
  public boolean agree() {
    return verdict() == Verdict.AGREE;
  }

  /** Returns who is wrong, and why. */
  public List<Dispute> disputes() {
    return new CrossCheck(this).disputes();
  }

  /** Returns the most informative run or settlement that nothing refutes. */
  public Optional<Outcome> best() {
    return new CrossCheck(this).best();
  }
}
