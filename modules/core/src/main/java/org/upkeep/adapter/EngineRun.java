package org.upkeep.adapter;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Progress;
import org.upkeep.Status;
import org.upkeep.internal.check.LinearCheck;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;
import org.upkeep.support.Numbers;

/**
 * Runs a library on one model, round the two faults that libraries show at any size of model, and
 * so also beyond the reach of the exact proof: they confuse unbounded with infeasible, and they
 * cannot see an objective that is small.
 */
final class EngineRun {
  /** Shares of a ray's length below which a component may be only noise. */
  private static final double[] NOISE_LEVELS = {0, 1e-12, 1e-9, 1e-6};

  private final Engine engine;
  private final Deadline clock;

  EngineRun(Engine engine, Options options) {
    this.engine = engine;
    this.clock = Deadline.start(options);
  }

  Answer<Point> solve(Program program) {
    LinearModel model = program.model();
    boolean mayBeUnbounded = !Double.isFinite(Inspection.boxBound(model));
    // Some libraries hang on such a MILP.
    if (mayBeUnbounded && model.integerCount() > 0 && hasRay(model)) {
      return unboundedIfFeasible(model);
    }
    Answer<Point> answer = run(program, clock.remaining());
    if (answer instanceof Answer.Found<Point> found) {
      return resolved(program, found);
    }
    boolean open =
        answer.stoppedBy().isEmpty()
            && ((Answer.None<Point>) answer).status() != Status.UNSUPPORTED;
    return open
            && mayBeUnbounded
            && (isUnbounded(answer) || (model.integerCount() == 0 && hasRay(model)))
        ? unboundedIfFeasible(model)
        : answer;
  }

  private static boolean isUnbounded(Answer<Point> answer) {
    return answer instanceof Answer.None<Point> none && none.status() == Status.UNBOUNDED;
  }

  /** With rational data, a MILP that has a point is unbounded exactly when its relaxation is. */
  private Answer<Point> unboundedIfFeasible(LinearModel model) {
    Answer<Point> any = ask(Questions.anyPoint(model));
    return any instanceof Answer.Found<Point> ? Answer.unbounded() : any;
  }

  /** A ray of the relaxation says nothing of a model with constructs. */
  private boolean hasRay(LinearModel model) {
    if (!model.constructs().isEmpty()) {
      return false;
    }
    LinearModel relaxed = model.relaxed();
    return ask(Questions.steepestRay(relaxed)) instanceof Answer.Found<Point> found
        && DoubleStream.of(NOISE_LEVELS)
            .mapToObj(level -> withoutNoise(found.point(), level, relaxed))
            .anyMatch(LinearCheck::isImprovingRay);
  }

  private Answer<Point> ask(LinearModel question) {
    Program program = Program.of(question);
    Options limits = clock.remaining().withoutStart().withProgress(Progress.NONE);
    return Inspection.answer(program).orElseGet(() -> run(program, limits));
  }

  private static Point withoutNoise(Point ray, double level, LinearModel model) {
    return Point.of(
        model,
        IntStream.range(0, model.columnCount())
            .mapToDouble(j -> Math.abs(ray.value(j)) <= level ? 0 : ray.value(j))
            .toArray());
  }

  /** Runs the library. A point that it happened to hold when it was stopped is not a claim. */
  private Answer<Point> run(Program program, Options options) {
    if (clock.passed()) {
      return Answer.outOfTime();
    }
    if (program.costFactor() != 1) {
      options
          .log()
          .ifPresent(
              log ->
                  log.accept(
                      "upkeep: in this log the objective is multiplied by "
                          + Numbers.exact(program.costFactor())
                          + ", and minimised"));
    }
    Answer<Point> answer = engine.run(program, options);
    if (answer instanceof Answer.Found<Point> found && found.stoppedBy().isPresent()) {
      Answer<Point> kept =
          LinearCheck.violations(found.point()).isEmpty()
              ? Answer.feasible(found.point(), found.point().objective())
              : Answer.nothingWithin(found.stoppedBy().get());
      return kept.withBound(found.bound().orElse(Double.NaN)).stoppedBy(found.stoppedBy().get());
    }
    return answer;
  }

  /** Keeps a proof or a bound only if the objective was large enough for the library to see. */
  private Answer<Point> resolved(Program program, Answer.Found<Point> found) {
    Point point = found.point();
    if (CostScale.resolves(program.costScale(), point)
        || Inspection.boxBound(program.model()) == point.objective()
        || !LinearCheck.violations(point).isEmpty()) {
      return found;
    }
    if (found.stoppedBy().isPresent()) {
      return CostScale.withSafeBound(program, found);
    }
    double scale = CostScale.fitting(point);
    if (scale > program.costScale()) {
      var larger = new Program(program.model(), scale);
      if (run(larger, clock.remaining()) instanceof Answer.Found<Point> again && again.proved()) {
        return resolved(larger, again);
      }
    }
    Answer<Point> unproved = Answer.feasible(point, point.objective());
    return clock.passed()
        ? unproved.stoppedBy(Limit.TIME_LIMIT)
        : unproved.withMessage(engine.name() + " cannot resolve costs of such different sizes");
  }
}
