package org.upkeep;

import java.util.List;
import java.util.Optional;
import org.upkeep.internal.Referee;

/**
 * Several runs on one problem, and whether they can all be right.
 *
 * <p>A checked plan is a fact, and everything else is a claim. So a plan refutes a claim of
 * infeasibility, a worse optimum and a bound that it beats. Optima match within 1e-6 relative,
 * beyond the gap that each was proved to.
 *
 * @param sense the direction of the objective
 * @param runs every run, including those that were skipped or failed
 */
public record Comparison(Sense sense, List<Outcome> runs) {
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
   * @param refuted whether the witness has a checked plan, which proves the claim wrong
   * @param reason the contradiction, as a sentence
   */
  public record Dispute(Outcome run, Outcome witness, boolean refuted, String reason) {}

  /** Copies the runs. */
  public Comparison {
    runs = List.copyOf(runs);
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
    return new Referee(sense, runs).disputes();
  }

  /** Returns the most informative run that no checked plan refutes. */
  public Optional<Outcome> best() {
    return new Referee(sense, runs).best();
  }
}
