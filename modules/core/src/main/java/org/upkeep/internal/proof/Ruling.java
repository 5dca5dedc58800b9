package org.upkeep.internal.proof;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.upkeep.Claim;
import org.upkeep.linear.Certificate;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;

/**
 * The answer that stands once a solver's has been through the proof.
 *
 * @param exact whether all that the answer claims has been verified in exact numbers
 * @param overruled what the solver said, if that was something else
 */
public record Ruling(
    Answer<Point> answer,
    boolean exact,
    Optional<Claim> overruled,
    Optional<Certificate> certificate) {
  /** Returns an answer that stands as it is. */
  public static Ruling unproved(Answer<Point> answer) {
    return new Ruling(answer, false, Optional.empty(), Optional.empty());
  }

  static Ruling proved(Answer<Point> answer, Optional<? extends Certificate> certificate) {
    return new Ruling(answer, true, Optional.empty(), certificate.map(kept -> kept));
  }

  Ruling overruling(Claim claim) {
    return new Ruling(answer, exact, Optional.of(claim), certificate);
  }

  /** Returns this ruling with its answer put another way. */
  public Ruling map(UnaryOperator<Answer<Point>> change) {
    return new Ruling(change.apply(answer), exact, overruled, certificate);
  }
}
