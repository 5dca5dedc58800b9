package org.upkeep.ortools.internal;

import java.util.Locale;
import java.util.Optional;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.adapter.Program;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;

/**
 * What a library holds when its search ends, in a program's terms.
 *
 * @param point its best point, if it has one
 * @param objective that point's cost
 * @param bound its bound, or NaN
 */
record SearchEnd(Program program, Optional<Point> point, double objective, double bound) {
  /** Libraries give a value of this size for infinity. */
  private static final double HUGE = 1e20;

  /** Returns the claim of an optimum, unless a parameter let the library stop at a wider gap. */
  Answer<Point> optimal(Options options) {
    Answer<Point> claim = program.claim(point.orElseThrow(), objective, true);
    return isLoosened(options, objective, bound) ? stoppedBy(Limit.SOLVER_LIMIT) : bounded(claim);
  }

  /** Returns whether a gap is wider than the options', because a parameter allowed that. */
  static boolean isLoosened(Options options, double objective, double bound) {
    return options.parameters().keySet().stream()
            .anyMatch(name -> name.toLowerCase(Locale.ROOT).contains("gap"))
        && Math.abs(objective - bound) > options.gap() * Math.abs(objective);
  }

  Answer<Point> stoppedBy(Limit limit) {
    return bounded(
        point.isPresent()
            ? program.claim(point.get(), objective, false).stoppedBy(limit)
            : Answer.nothingWithin(limit));
  }

  private Answer<Point> bounded(Answer<Point> answer) {
    return Math.abs(bound) < HUGE ? answer.withBound(program.modelObjective(bound)) : answer;
  }
}
