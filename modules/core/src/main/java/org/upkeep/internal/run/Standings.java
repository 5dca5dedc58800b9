package org.upkeep.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Progress;
import org.upkeep.Snapshot;
import org.upkeep.internal.check.LinearCheck;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.support.Deadline;
import org.upkeep.support.Tolerances;

/**
 * The best checked point and the best bound of all who work on one linear model, and how they have
 * moved. Safe to share between threads. Inside, every value is as if the model were minimised.
 */
final class Standings {
  /** The trail is halved whenever it grows beyond this. */
  private static final int LONGEST_TRAIL = 200;

  /** A bound that moves enters the trail again only after this share of the time so far. */
  private static final double BOUND_SPACING = 0.03;

  private final LinearModel model;
  private final int sign;
  private final Deadline clock;
  private final Progress listener;
  private final List<Snapshot> trail = new ArrayList<>();
  private @Nullable Point best;
  private String finder = "";
  private double cost = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;
  private long steps;
  private boolean closed;

  Standings(LinearModel model, Deadline clock, Progress listener) {
    this.model = model;
    this.sign = model.sense().sign();
    this.clock = clock;
    this.listener = listener;
  }

  /** Keeps a point of the model if it passes the check and is the best so far. */
  void offer(Point point, String by) {
    double offered = sign * point.objective();
    if (point.model() != model
        || !Double.isFinite(offered)
        || offered >= cost()
        || !LinearCheck.violations(point).isEmpty()) {
      return;
    }
    synchronized (this) {
      if (!closed && offered < cost) {
        best = point;
        finder = by;
        cost = offered;
        record();
        listener.found(point);
        tell();
      }
    }
  }

  /** Takes in a solver's bound, in the model's sense, after this many steps of its search. */
  synchronized void raise(long stepsSoFar, double value) {
    if (closed) {
      return;
    }
    steps = Math.max(steps, stepsSoFar);
    if (Double.isFinite(value) && sign * value > bound) {
      boolean first = Double.isInfinite(bound);
      bound = sign * value;
      double last = trail.isEmpty() ? 0 : trail.get(trail.size() - 1).seconds();
      if (first || clock.elapsedSeconds() > last * (1 + BOUND_SPACING)) {
        record();
      }
    }
    tell();
  }

  /** Ignores all that comes later, as from a solver that is slow to stop. */
  synchronized void close() {
    closed = true;
  }

  synchronized boolean isClosed() {
    return closed;
  }

  synchronized Optional<Point> best() {
    return Optional.ofNullable(best);
  }

  /** Returns who offered the best point. */
  synchronized String finder() {
    return finder;
  }

  /** Returns whether the best point is clearly better than a value that was said to be a bound. */
  synchronized boolean refutes(double value) {
    return best != null
        && Tolerances.excess(
                sign * value,
                cost,
                Tolerances.AGREEMENT,
                Tolerances.noise(LinearCheck.objectiveMagnitude(best)))
            > 0;
  }

  /** Returns the trail so far. */
  synchronized List<Snapshot> trail() {
    return List.copyOf(trail);
  }

  private synchronized double cost() {
    return cost;
  }

  private void tell() {
    double floor = Math.min(bound, cost);
    listener.report(steps, sign > 0 ? floor : -cost, sign > 0 ? cost : -floor);
  }

  private void record() {
    if (trail.size() == LONGEST_TRAIL) {
      IntStream.range(1, LONGEST_TRAIL / 2).forEach(trail::remove);
    }
    trail.add(new Snapshot(clock.elapsedSeconds(), shown(cost), shown(Math.min(bound, cost))));
  }

  private OptionalDouble shown(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(sign * value + 0.0) : OptionalDouble.empty();
  }
}
