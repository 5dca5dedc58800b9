package org.upkeep.internal.proof;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.upkeep.Claim;
import org.upkeep.Options;
import org.upkeep.Status;
import org.upkeep.internal.check.LinearCheck;
import org.upkeep.internal.exact.ExactModel;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Solver;
import org.upkeep.support.Deadline;

/**
 * Where a badly scaled model is beyond the proof, a verdict needs two solvers that say the same,
 * and none that has a better point.
 */
final class SecondOpinion {
  private static final int MOST_ASKED = 3;

  /** Another solver gets this many times the time spent so far, and at least this many seconds. */
  private static final double PATIENCE = 10;

  /** Duals have given a bound of their own, so only a quick opinion is worth waiting for. */
  private static final Duration BESIDE_DUALS = Duration.ofSeconds(1);

  private final LinearModel model;
  private final Solver first;
  private final List<Solver> others;
  private final Deadline clock;
  private final Options options;

  SecondOpinion(LinearModel model, Solver first, List<Solver> others, Deadline clock) {
    this.model = model;
    this.first = first;
    this.others = others;
    this.clock = clock;
    this.options = clock.remaining();
  }

  /** Returns the ruling that stands, given the first solver's own claim. */
  Ruling on(Ruling ruling, Claim claim) {
    if (!isVerdict(ruling.answer())) {
      return ruling;
    }
    Ruling held = ruling;
    boolean hasDuals =
        ruling.answer() instanceof Answer.Found<Point> found && found.point().hasDuals();
    Duration patience =
        hasDuals
            ? BESIDE_DUALS
            : Duration.ofMillis((long) (1000 * PATIENCE * Math.max(1, clock.elapsedSeconds())));
    int asked = 0;
    for (Solver other : others) {
      if (asked == MOST_ASKED || clock.passed() || !isFit(other)) {
        continue;
      }
      asked++;
      Answer<Point> opinion = ask(other, patience);
      if (hasDuals && opinion.stoppedBy().isPresent() && held.overruled().isEmpty()) {
        return ruling;
      }
      Optional<Point> better = betterPoint(opinion, held.answer());
      if (better.isPresent()) {
        Point point = better.get();
        boolean claimed =
            isVerdict(opinion) && agree(Answer.optimal(point, point.objective()), opinion);
        Answer<Point> answer =
            claimed
                ? Answer.optimal(point, point.objective())
                : Answer.feasible(point, point.objective());
        held =
            Ruling.unproved(answer.withMessage("this point is " + other.name() + "'s"))
                .overruling(claim);
      } else if (isVerdict(opinion) && isVerdict(held.answer()) && agree(held.answer(), opinion)) {
        return noted(
            held,
            held.answer(),
            "the model is badly scaled, so " + other.name() + " was asked too, and agrees");
      }
    }
    String doubt =
        "the model is badly scaled, and no second solver bore out "
            + first.name()
            + "'s verdict of "
            + claim;
    return held.answer() instanceof Answer.Found<Point> found
        ? noted(held, Answer.feasible(found.point(), found.objective()), doubt)
        : noted(held, Answer.unknown(doubt), doubt);
  }

  private static Ruling noted(Ruling ruling, Answer<Point> answer, String note) {
    String message = ruling.answer().withNote(note).message().orElseThrow();
    return new Ruling(answer.withMessage(message), false, ruling.overruled(), Optional.empty());
  }

  private boolean isFit(Solver other) {
    return !other.name().equals(first.name())
        && other.takes(LinearModel.class)
        && other.refusal(model).isEmpty()
        && other.unavailable().isEmpty();
  }

  /** Only the limits carry over: the user's other settings were meant for the first solver. */
  private Answer<Point> ask(Solver other, Duration patience) {
    Duration limit =
        clock.remaining().timeLimit().filter(left -> left.compareTo(patience) < 0).orElse(patience);
    Options plain =
        Options.defaults()
            .withGap(options.gap())
            .withThreads(options.threads())
            .withTimeLimit(limit);
    try {
      return other.solve(model, plain);
    } catch (RuntimeException e) {
      return Answer.error(other.name() + " failed: " + e);
    }
  }

  /** A point refutes a verdict only if it is exact: a tolerance may be all that makes it better. */
  private Optional<Point> betterPoint(Answer<Point> opinion, Answer<Point> held) {
    if (!(opinion instanceof Answer.Found<Point> found)
        || !LinearCheck.violations(found.point()).isEmpty()
        || !beats(found.point(), held)) {
      return Optional.empty();
    }
    return new Prover(ExactModel.of(model), options, Effort.DOUBTFUL, clock)
        .complete(found.point())
        .best()
        .filter(point -> beats(point, held));
  }

  private boolean beats(Point point, Answer<Point> answer) {
    return answer instanceof Answer.Found<Point> found
        ? Agreement.compare(point, found.objective(), options) < 0
        : status(answer) == Status.INFEASIBLE;
  }

  private boolean agree(Answer<Point> a, Answer<Point> b) {
    return a instanceof Answer.Found<Point> one
        ? b instanceof Answer.Found<Point> other
            && Agreement.holds(one.point(), other.objective(), options)
        : status(a) == status(b);
  }

  private static boolean isVerdict(Answer<Point> answer) {
    return status(answer) != Status.FEASIBLE && status(answer).isAnswer();
  }

  private static Status status(Answer<Point> answer) {
    return ProofStep.claim(answer).status();
  }
}
