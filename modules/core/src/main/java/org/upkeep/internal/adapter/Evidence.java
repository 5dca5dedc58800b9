package org.upkeep.internal.adapter;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upkeep.Options;
import org.upkeep.Status;
import org.upkeep.internal.LinearCheck;
import org.upkeep.internal.adapter.Engine.Mode;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/** Puts {@link Questions} to a library, and believes only the answers that pass a check. */
final class Evidence {
  /** The least time given to a second opinion that may never finish. */
  private static final double PATIENCE_SECONDS = 1;

  /** A total miss below this is within the error of the duals that certify it. */
  private static final double LEAST_VIOLATION = 4e-9;

  /** Shares of a ray's length below which a component may be only noise. */
  private static final double[] NOISE_LEVELS = {0, 1e-12, 1e-9, 1e-6};

  private final Engine engine;
  private final Deadline clock;

  Evidence(Engine engine, Deadline clock) {
    this.engine = engine;
    this.clock = clock;
  }

  /** Returns a checked point of the model, or that there is none, or neither. */
  Optional<Answer<Point>> anyPoint(Program program) {
    return program.model().integerCount() == 0
        ? nearestPoint(program)
        : wholePoint(program.model());
  }

  /** With rational data, a MILP that has a point is unbounded exactly when its relaxation is. */
  boolean hasRay(Program program) {
    LinearModel relaxed = program.model().relaxed();
    if (Double.isFinite(Inspection.boxBound(relaxed))) {
      return false;
    }
    Predicate<Answer.Found<Point>> isRay =
        answer ->
            DoubleStream.of(NOISE_LEVELS)
                .mapToObj(level -> withoutNoise(answer.point(), level, relaxed))
                .anyMatch(LinearCheck::isImprovingRay);
    return ask(Questions.steepestRay(program), isRay).isPresent();
  }

  /** Returns the best checked point that shares this one's integers, once they are rounded. */
  Optional<Point> completion(Point point) {
    return ask(Questions.completion(point), this::isCheckedOptimum)
        .map(answer -> Questions.restrict(answer, point.model()))
        .filter(completed -> LinearCheck.violations(completed).isEmpty());
  }

  private Optional<Answer<Point>> nearestPoint(Program program) {
    return ask(Questions.leastViolation(program), this::isCheckedOptimum)
        .flatMap(
            answer -> {
              Point point = Questions.restrict(answer, program.model());
              if (answer.objective() > LEAST_VIOLATION && !LinearCheck.keepsRowsClosely(point)) {
                return Optional.of(Answer.infeasible());
              }
              return decisive(Answer.feasible(point, point.objective()));
            });
  }

  /**
   * Presolve is behind most false claims of infeasibility, so the question is put without it first.
   * That may take for ever, so it gets no more than twice the time spent so far, or a second.
   */
  private Optional<Answer<Point>> wholePoint(LinearModel model) {
    Program question = Program.of(Questions.anyPoint(model));
    var patience =
        Duration.ofNanos((long) (1e9 * Math.max(PATIENCE_SECONDS, 2 * clock.elapsedSeconds())));
    Options brief = options();
    if (brief.timeLimit().filter(left -> left.compareTo(patience) < 0).isEmpty()) {
      brief = brief.withTimeLimit(patience);
    }
    return decisive(engine.run(question, brief, Mode.CAREFUL))
        .or(
            () ->
                clock.passed()
                    ? Optional.empty()
                    : decisive(engine.run(question, options(), Mode.USUAL)))
        .map(answer -> answer.map(point -> Questions.restrict(point, model)));
  }

  private static Optional<Answer<Point>> decisive(Answer<Point> answer) {
    boolean decisive =
        answer instanceof Answer.Found<Point> found
            ? LinearCheck.violations(found.point()).isEmpty()
            : ((Answer.None<Point>) answer).status() == Status.INFEASIBLE;
    return decisive ? Optional.of(answer) : Optional.empty();
  }

  private Optional<Point> ask(LinearModel question, Predicate<Answer.Found<Point>> convincing) {
    Program program = Program.of(question);
    for (Mode mode : Mode.values()) {
      if (clock.passed()) {
        break;
      }
      Answer<Point> answer =
          Inspection.answer(program).orElseGet(() -> engine.run(program, options(), mode));
      if (answer instanceof Answer.Found<Point> found && convincing.test(found)) {
        return Optional.of(found.point());
      }
    }
    return Optional.empty();
  }

  private boolean isCheckedOptimum(Answer.Found<Point> answer) {
    return answer.proved()
        && LinearCheck.faults(answer.point().model(), answer, options()).isEmpty();
  }

  /** A question is answered to the default gap, whatever the user's own. */
  private Options options() {
    return clock.remaining().withGap(Options.defaults().gap());
  }

  private static Point withoutNoise(Point ray, double level, LinearModel model) {
    return Point.of(
        model,
        IntStream.range(0, model.columnCount())
            .mapToDouble(j -> Math.abs(ray.value(j)) <= level ? 0 : ray.value(j))
            .toArray());
  }
}
