package org.upkeep.internal.adapter;

import java.util.Optional;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Status;
import org.upkeep.internal.Deadline;
import org.upkeep.internal.LinearCheck;
import org.upkeep.internal.Tolerances;
import org.upkeep.internal.adapter.Engine.Mode;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;

/**
 * Questions one library about one model until its answer holds, within one time limit.
 *
 * <ul>
 *   <li>An optimum that fails the check is sought again with careful settings, and one found on too
 *       small an objective is sought again on a larger.
 *   <li>Unbounded needs a checked point and a checked ray.
 *   <li>Infeasible needs, for an LP, a least violation above zero, which duals certify where the
 *       library has them; and for a MILP, the same answer with the objective taken away.
 * </ul>
 */
final class Inquiry {
  /** The gap to which a question is answered, whatever the user's own. */
  private static final double QUESTION_GAP = 1e-7;

  private final Engine engine;
  private final Options options;
  private final Deadline clock;

  Inquiry(Engine engine, Options options) {
    this.engine = engine;
    this.options = options;
    this.clock = Deadline.start(options);
  }

  Answer<Point> settle(LinearModel model) {
    Program program = Program.of(model);
    return Inspection.answer(program).orElseGet(() -> settle(program));
  }

  private Answer<Point> settle(Program program) {
    Answer<Point> first = run(program, options.gap(), Mode.USUAL);
    if (holds(first) || first.stoppedBy().isPresent()) {
      return resolved(program, first, Mode.USUAL);
    }
    if (first instanceof Answer.Found<Point>) {
      return retried(program, first).or(() -> completed(first)).orElse(first);
    }
    Answer<Point> witness = anyPoint(program, first);
    if (!(witness instanceof Answer.Found<Point> found)) {
      return witness;
    }
    if (hasRay(program)) {
      return Answer.unbounded();
    }
    return retried(program, first).orElseGet(() -> unproved(found.point(), "found no optimum"));
  }

  /** Runs the library. A point that it happened to hold when time ran out is not a claim. */
  private Answer<Point> run(Program program, double gap, Mode mode) {
    if (clock.passed()) {
      return Answer.outOfTime();
    }
    Answer<Point> answer = engine.run(program, clock.remaining().withGap(gap), mode);
    if (answer instanceof Answer.Found<Point> found && answer.stoppedBy().isPresent()) {
      return LinearCheck.violations(found.point()).isEmpty()
          ? Answer.feasible(found.point(), found.point().objective())
              .withBound(found.bound().orElse(Double.NaN))
              .stoppedBy(found.stoppedBy().get())
          : Answer.outOfTime();
    }
    return answer;
  }

  private boolean holds(Answer<Point> answer) {
    return answer instanceof Answer.Found<Point> found
        && found.proved()
        && LinearCheck.faults(found.point().model(), found, options).isEmpty();
  }

  private Optional<Answer<Point>> retried(Program program, Answer<Point> first) {
    Answer<Point> second = run(program, options.gap(), Mode.CAREFUL);
    if (holds(second)) {
      return Optional.of(resolved(program, second, Mode.CAREFUL));
    }
    return first instanceof Answer.Found<Point> && second.stoppedBy().isPresent()
        ? Optional.of(second)
        : Optional.empty();
  }

  /** Keeps a proof or a bound only if the objective was large enough for the library to see. */
  private Answer<Point> resolved(Program program, Answer<Point> answer, Mode mode) {
    if (!(answer instanceof Answer.Found<Point> found)
        || CostScale.resolves(program.costScale(), found.point())
        || Inspection.boxBound(program.model()) == found.point().objective()) {
      return answer;
    }
    double scale = CostScale.fitting(found.point());
    if (scale > program.costScale()) {
      var larger = new Program(program.model(), scale);
      Answer<Point> again = run(larger, options.gap(), mode);
      if (holds(again)) {
        return resolved(larger, again, mode);
      }
    }
    return unproved(found.point(), "cannot resolve costs of such different sizes");
  }

  /**
   * Mends a point whose integers are whole only within the library's tolerance, by solving for the
   * other variables again. The library's proof carries over if the objective stays within the gap.
   */
  private Optional<Answer<Point>> completed(Answer<Point> answer) {
    var claim = (Answer.Found<Point>) answer;
    LinearModel model = claim.point().model();
    if (model.integerCount() == 0) {
      return Optional.empty();
    }
    return ask(Questions.completion(claim.point()))
        .map(point -> Questions.restrict(point, model))
        .filter(point -> LinearCheck.violations(point).isEmpty())
        .map(
            point -> {
              double cost = point.objective();
              double bound = claim.bound().orElse(claim.objective());
              double noise = Tolerances.noise(LinearCheck.objectiveMagnitude(point));
              return claim.proved()
                      && Math.abs(cost - bound) <= options.gap() * Math.abs(cost) + noise
                  ? resolved(Program.of(model), Answer.optimal(point, cost), Mode.USUAL)
                  : unproved(point, "took a fraction for a whole number; tighten any big-M rows");
            });
  }

  /** Returns a checked point of the model, or why there is none. */
  private Answer<Point> anyPoint(Program program, Answer<Point> first) {
    LinearModel model = program.model();
    if (model.integerCount() == 0) {
      Optional<Point> nearest = ask(Questions.leastViolation(program));
      return nearest
          .map(point -> Questions.restrict(point, model))
          .map(
              point ->
                  LinearCheck.keepsRowsClosely(point)
                      ? Answer.feasible(point, point.objective())
                      : Answer.<Point>infeasible())
          .orElseGet(() -> unsettled(first));
    }
    Program question = Program.of(Questions.anyPoint(model));
    Answer<Point> answer = run(question, QUESTION_GAP, Mode.USUAL);
    if (answer instanceof Answer.Found<Point> found
        && LinearCheck.violations(found.point()).isEmpty()) {
      return answer.map(point -> Questions.restrict(point, model));
    }
    return answer instanceof Answer.None<Point> none && none.status() == Status.INFEASIBLE
        ? answer
        : unsettled(first);
  }

  /** With rational data, a MILP that has a point is unbounded exactly when its relaxation is. */
  private boolean hasRay(Program program) {
    return !Double.isFinite(Inspection.boxBound(program.model()))
        && ask(Questions.steepestRay(program))
            .filter(
                ray ->
                    LinearCheck.isImprovingRay(Questions.restrict(ray, program.model().relaxed())))
            .isPresent();
  }

  /** Returns the checked optimum of a question that is an LP. */
  private Optional<Point> ask(LinearModel question) {
    Program program = Program.of(question);
    for (Mode mode : Mode.values()) {
      Answer<Point> answer =
          Inspection.answer(program).orElseGet(() -> run(program, QUESTION_GAP, mode));
      if (answer instanceof Answer.Found<Point> found && holds(found)) {
        return Optional.of(found.point());
      }
    }
    return Optional.empty();
  }

  private Answer<Point> unproved(Point point, String reason) {
    Answer<Point> answer = Answer.feasible(point, point.objective());
    return clock.passed()
        ? answer.stoppedBy(Limit.TIME_LIMIT)
        : answer.withMessage(engine.name() + " " + reason);
  }

  private Answer<Point> unsettled(Answer<Point> first) {
    if (clock.passed()) {
      return Answer.outOfTime();
    }
    Status status = ((Answer.None<Point>) first).status();
    return status.isAnswer()
        ? Answer.error(engine.name() + " says " + status + ", but could not confirm it")
        : first;
  }
}
