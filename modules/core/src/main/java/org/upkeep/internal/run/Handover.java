package org.upkeep.internal.run;

import java.util.function.BiFunction;
import org.upkeep.internal.proof.Ruling;
import org.upkeep.internal.rewrite.NoBoundException;
import org.upkeep.internal.rewrite.Rewriter;
import org.upkeep.internal.rewrite.Rewritten;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Encoding;
import org.upkeep.spi.Solver;
import org.upkeep.support.Deadline;

/**
 * Who sees which form of a model with constructs. The solver gets those that it handles, and the
 * rest rewritten. The proof gets them all rewritten. The user gets the model's own columns.
 */
final class Handover {
  private final Rewritten handed;
  private final Deadline clock;

  /** Throws {@link NoBoundException} if the solver needs a rewriting that cannot be made. */
  Handover(LinearModel model, Solver solver, Deadline clock) {
    this.handed = Rewriter.rewrite(model, solver::handles, clock);
    this.clock = clock;
  }

  /** Returns the model for the solver. */
  LinearModel model() {
    return handed.model();
  }

  /** Returns the encoding for the solver, whose start is a point of {@link #model}. */
  <P> Encoding<Point, P> encoding(Encoding<Point, P> own) {
    return new Encoding<Point, P>(model(), point -> own.decoder().apply(handed.restrict(point)))
        .withStart(options -> own.start().apply(options).map(handed::lift));
  }

  /** Takes an answer about {@link #model} through a proof that knows only plain rows. */
  Ruling prove(Answer<Point> said, BiFunction<LinearModel, Answer<Point>, Ruling> proof) {
    if (model().constructs().isEmpty()) {
      return proof.apply(model(), said);
    }
    Rewritten plain;
    try {
      plain = Rewriter.rewrite(model(), construct -> false, clock);
    } catch (NoBoundException e) {
      return Ruling.unproved(said.withNote("no exact proof: " + e.reason()));
    }
    return proof
        .apply(plain.model(), said.map(plain::lift))
        .map(answer -> answer.map(plain::restrict));
  }

  /**
   * Returns an answer about {@link #model} in the user's own columns, saying what was rewritten.
   */
  Answer<Point> restrict(Answer<Point> answer) {
    return handed.isChanged() ? answer.map(handed::restrict).withNote(handed.note()) : answer;
  }

  /** Returns a solver's reason to refuse {@link #model}, in terms that the user can follow. */
  String explain(String refusal) {
    return handed.isChanged() ? refusal + "; " + handed.note() : refusal;
  }
}
