package org.upkeep.study.internal.tornado;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.upkeep.study.internal.Reply;

/**
 * One input, moved in one direction. It steps outwards until the decision no longer holds, and then
 * halves the last step.
 */
final class Side {
  /** The changes to step through, in percent. */
  private static final double[] STEPS = {5, 10, 20, 35, 50, 70, 100, 200, 500, 1000};

  /** A number is lowered by at most this, so that it stays above 0. */
  private static final double MOST_LOWERING = 90;

  /** The halving stops at this many percent. */
  private static final double RESOLUTION = 0.5;

  final NumericInput input;

  /** The change at which the effect is measured; 0 if the instance allows none. */
  final double swing;

  private final double sign;
  private final List<Double> steps;
  private final Predicate<Reply> holding;
  private final NavigableMap<Double, Reply> replies = new TreeMap<>();

  Side(NumericInput input, double sign, double swing, double reach, Predicate<Reply> holding) {
    this.input = input;
    this.sign = sign;
    this.swing = swing;
    this.holding = holding;
    double furthest = sign < 0 ? Math.min(reach, MOST_LOWERING) : reach;
    this.steps =
        DoubleStream.concat(
                DoubleStream.of(STEPS).filter(size -> size < furthest), DoubleStream.of(furthest))
            .filter(size -> size > 0)
            .mapToObj(size -> Math.abs(input.nearestAway(sign * size)))
            .toList();
  }

  /** Returns the next change to solve, unless this side is settled. */
  OptionalDouble next() {
    if (swing != 0 && !replies.containsKey(Math.abs(swing))) {
      return OptionalDouble.of(swing);
    }
    double failing = failsAt();
    Optional<Double> step =
        steps.stream().filter(size -> size < failing && !replies.containsKey(size)).findFirst();
    if (step.isPresent() || failing == Double.POSITIVE_INFINITY || steps.isEmpty()) {
      return step.stream().mapToDouble(size -> sign * size).findFirst();
    }
    double held = Math.abs(holdsTo());
    double middle = input.nearest((held + failing) / 2);
    return failing - held > RESOLUTION && middle > held && middle < failing
        ? OptionalDouble.of(sign * middle)
        : OptionalDouble.empty();
  }

  void accept(double change, Reply reply) {
    replies.put(Math.abs(change), reply);
  }

  /** Returns the objective at the swing, or NaN if there is none. */
  double objective() {
    Reply reply = replies.get(Math.abs(swing));
    return reply == null ? Double.NaN : reply.outcome().objective().orElse(Double.NaN);
  }

  /** Returns the furthest change up to which the decision held at every trial. */
  double holdsTo() {
    Double size = replies.lowerKey(failsAt());
    return size == null ? 0 : sign * size;
  }

  /** Returns what came of the nearest trial at which the decision did not hold. */
  Optional<Reply> beyond() {
    return failing().map(replies::get);
  }

  /** Returns the size of the least change at which the decision did not hold, or infinity. */
  double failsAt() {
    return failing().orElse(Double.POSITIVE_INFINITY);
  }

  Stream<Reply> replies() {
    return replies.values().stream();
  }

  private Optional<Double> failing() {
    return replies.entrySet().stream()
        .filter(trial -> !holding.test(trial.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
