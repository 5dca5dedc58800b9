package org.upkeep.internal.adapter;

import java.util.Optional;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Status;
import org.upkeep.internal.LinearCheck;
import org.upkeep.internal.adapter.Engine.Mode;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;
import org.upkeep.support.Tolerances;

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
  /** A value of this size may be a library's stand-in for infinity. */
  private static final double SUSPICIOUS = 1e9;

  private final Engine engine;
  private final Options options;
  private final Deadline clock;
  private final Evidence evidence;

  Inquiry(Engine engine, Options options) {
    this.engine = engine;
    this.options = options;
    this.clock = Deadline.start(options);
    this.evidence = new Evidence(engine, clock);
  }

  Answer<Point> settle(LinearModel model) {
    Program program = Program.of(model);
    return Inspection.answer(program).orElseGet(() -> settle(program));
  }

  private Answer<Point> settle(Program program) {
    if (program.model().integerCount() > 0 && evidence.hasRay(program)) {
      return withRay(program);
    }
    Answer<Point> first = run(program, Mode.USUAL);
    if (first instanceof Answer.Found<Point> claim) {
      return examine(program, claim);
    }
    var none = (Answer.None<Point>) first;
    return none.stoppedBy().isPresent() || none.status() == Status.UNSUPPORTED
        ? none
        : investigate(program, none);
  }

  /** A MILP with a ray never reaches the library as it is: some call it infeasible, or hang. */
  private Answer<Point> withRay(Program program) {
    return evidence
        .anyPoint(program)
        .map(
            witness -> witness instanceof Answer.Found<Point> ? Answer.<Point>unbounded() : witness)
        .orElseGet(
            () ->
                clock.passed()
                    ? Answer.outOfTime()
                    : Answer.error(engine.name() + " cannot tell unbounded from infeasible"));
  }

  /** A claim that cannot be mended is passed on as it is, to fail its check in public. */
  private Answer<Point> examine(Program program, Answer.Found<Point> claim) {
    if (claim.stoppedBy().isPresent()) {
      return resolved(program, claim, Mode.USUAL);
    }
    if (holds(claim)) {
      return isRemote(claim.point()) && evidence.hasRay(program)
          ? Answer.unbounded()
          : resolved(program, claim, Mode.USUAL);
    }
    Answer<Point> second = run(program, Mode.CAREFUL);
    if (holds(second) || second.stoppedBy().isPresent()) {
      return resolved(program, second, Mode.CAREFUL);
    }
    Optional<Answer<Point>> witness = evidence.anyPoint(program);
    if (witness.isPresent() && !(witness.get() instanceof Answer.Found<Point>)) {
      return witness.get();
    }
    if (witness.isPresent() && evidence.hasRay(program)) {
      return Answer.unbounded();
    }
    return completed(program, claim).orElse(claim);
  }

  /** Finds out why the library gave no point, whatever reason it gave. */
  private Answer<Point> investigate(Program program, Answer.None<Point> first) {
    Optional<Answer<Point>> witness = evidence.anyPoint(program);
    if (witness.isPresent() && !(witness.get() instanceof Answer.Found<Point>)) {
      return witness.get();
    }
    if (witness.isPresent() && evidence.hasRay(program)) {
      return Answer.unbounded();
    }
    Answer<Point> second = run(program, Mode.CAREFUL);
    if (holds(second)
        || (second instanceof Answer.Found<Point> && second.stoppedBy().isPresent())) {
      return resolved(program, second, Mode.CAREFUL);
    }
    if (clock.passed()) {
      return Answer.outOfTime();
    }
    return first.status().isAnswer()
        ? Answer.error(engine.name() + " says " + first.status() + ", but cannot confirm it")
        : first;
  }

  /** Runs the library. A point that it happened to hold when it was stopped is not a claim. */
  private Answer<Point> run(Program program, Mode mode) {
    if (clock.passed()) {
      return Answer.outOfTime();
    }
    Answer<Point> answer = engine.run(program, clock.remaining(), mode);
    if (answer instanceof Answer.Found<Point> found && found.stoppedBy().isPresent()) {
      Answer<Point> kept =
          LinearCheck.violations(found.point()).isEmpty()
              ? Answer.feasible(found.point(), found.point().objective())
              : Answer.outOfTime();
      return kept.withBound(found.bound().orElse(Double.NaN)).stoppedBy(found.stoppedBy().get());
    }
    return answer;
  }

  private boolean holds(Answer<Point> answer) {
    return answer instanceof Answer.Found<Point> found
        && found.proved()
        && LinearCheck.faults(found.point().model(), found, options).isEmpty();
  }

  private static boolean isRemote(Point point) {
    for (int j = 0; j < point.model().columnCount(); j++) {
      if (Math.abs(point.value(j)) >= SUSPICIOUS) {
        return true;
      }
    }
    return false;
  }

  /** Keeps a proof or a bound only if the objective was large enough for the library to see. */
  private Answer<Point> resolved(Program program, Answer<Point> answer, Mode mode) {
    if (!(answer instanceof Answer.Found<Point> found)
        || CostScale.resolves(program.costScale(), found.point())
        || Inspection.boxBound(program.model()) == found.point().objective()) {
      return answer;
    }
    if (found.stoppedBy().isPresent()) {
      return CostScale.withSafeBound(program, found);
    }
    double scale = CostScale.fitting(found.point());
    if (scale > program.costScale()) {
      var larger = new Program(program.model(), scale);
      Answer<Point> again = run(larger, mode);
      if (holds(again)) {
        return resolved(larger, again, mode);
      }
    }
    return unproved(found.point(), "cannot resolve costs of such different sizes");
  }

  /**
   * Mends a MILP's point by fixing its integers and solving for the rest again. The library's proof
   * carries over if the objective comes within the gap of what it claimed.
   */
  private Optional<Answer<Point>> completed(Program program, Answer.Found<Point> claim) {
    if (program.model().integerCount() == 0 || !claim.proved()) {
      return Optional.empty();
    }
    double bound = claim.bound().orElse(claim.objective());
    return evidence
        .completion(claim.point())
        .map(
            point -> {
              double cost = point.objective();
              double noise = Tolerances.noise(LinearCheck.objectiveMagnitude(point));
              return Math.abs(cost - bound) <= options.gap() * Math.abs(cost) + noise
                  ? resolved(program, Answer.optimal(point, cost).withBound(bound), Mode.USUAL)
                  : unproved(
                      point, "proved only a point that breaks a row; tighten any big-M rows");
            });
  }

  private Answer<Point> unproved(Point point, String reason) {
    Answer<Point> answer = Answer.feasible(point, point.objective());
    return clock.passed()
        ? answer.stoppedBy(Limit.TIME_LIMIT)
        : answer.withMessage(engine.name() + " " + reason);
  }
}
