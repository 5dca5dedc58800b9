package org.upkeep.dp.iteration;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs an iteration, and extrapolates once it proves slow, as it does on a chain with rare
 * transitions. Only the values are extrapolated: the bounds always come from a true sweep.
 */
public final class Convergence {
  /** An iteration is slow if this many sweeps do not narrow its bounds by {@link #SLOW}. */
  private static final int TRIAL = 100;

  private static final double SLOW = 0.25;

  /** Sweeps between extrapolations: enough for the quick part of the error to die away. */
  private static final int STRIDE = 20;

  /** An extrapolation that widens the bounds this many times over is abandoned. */
  private static final double ASTRAY = 1e4;

  /** An iteration has stalled if this many sweeps do not narrow its bounds to {@link #GAIN}. */
  private static final int PATIENCE = 1_500;

  private static final double GAIN = 0.9;

  private final Iteration iteration;
  private final int states;
  private Range bounds = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  private long sweeps;
  private double widthAtTrial = Double.POSITIVE_INFINITY;
  private @Nullable AndersonMixing mixing;
  private double[] best = {};
  private double bestWidth = Double.POSITIVE_INFINITY;

  /** Takes an iteration on this many values. */
  public Convergence(Iteration iteration, int states) {
    this.iteration = iteration;
    this.states = states;
  }

  /** Extrapolates from now on, if the heap has room for that. */
  public void accelerate() {
    mixing = canAccelerate(states) ? new AndersonMixing(states) : null;
  }

  /** Returns whether the heap has room to extrapolate this many values. */
  public static boolean canAccelerate(int states) {
    return AndersonMixing.hasRoomFor(states);
  }

  /**
   * Sweeps at least once, and until the bounds are good enough, they stall, or the sweeps reach a
   * limit. The bounds that it returns are those of the iteration's latest sweep.
   */
  public Range run(long mostSweeps, Predicate<Range> enough) {
    double widthToBeat = Double.POSITIVE_INFINITY;
    long lastGain = 0;
    do {
      step();
      if (bounds.width() < widthToBeat) {
        widthToBeat = GAIN * bounds.width();
        lastGain = sweeps;
      }
    } while (!enough.test(bounds) && sweeps < mostSweeps && sweeps - lastGain < PATIENCE);
    if (!(bounds.width() <= bestWidth) && best.length > 0) {
      iteration.restartFrom(best);
      bounds = iteration.sweep();
    }
    return bounds;
  }

  /** Returns the number of sweeps so far. */
  public long sweeps() {
    return sweeps;
  }

  private void step() {
    sweeps++;
    if (mixing != null && sweeps % STRIDE == 0) {
      extrapolate(mixing);
    }
    bounds = iteration.sweep();
    if (mixing == null && sweeps % TRIAL == 0) {
      if (bounds.width() > SLOW * widthAtTrial) {
        accelerate();
      }
      widthAtTrial = bounds.width();
    }
  }

  private void extrapolate(AndersonMixing history) {
    double[] before = iteration.values();
    double width = iteration.sweep().width();
    if (width < bestWidth) {
      bestWidth = width;
      best = before;
    }
    if (width <= ASTRAY * bestWidth) {
      iteration.restartFrom(history.next(before, iteration.values()));
    } else {
      history.forget();
      iteration.restartFrom(best);
    }
  }
}
