package org.upkeep.upgrade.internal.formulation;

import java.util.stream.IntStream;

/**
 * The least slack that a plan must waste. Slack is the height of the average over its floor, as a
 * fraction of the initial performance. A replacement lifts it at once, and it falls back only as
 * fast as components decay, so each rise leaves slack for some steps.
 *
 * <p>From a slack of x, one step takes away at most {@code base + slope * x}. So the potential
 * {@link #area}, whose derivative is x over that, falls in a step by no more than the slack at that
 * step. Summed over a span, the slack is thus at least the potential's rises, less what is left of
 * it at the end. The potential is convex, so rises that overlap count for no less than their sum.
 */
final class SlackBound {
  private final double fastestFall;
  private double base;
  private double slope;

  SlackBound(DecayTable decay) {
    fastestFall = IntStream.rangeClosed(0, decay.parts()).mapToDouble(i -> decay.loss(i, 1)).sum();
    base = fastestFall;
    for (int part = 0; part < decay.parts(); part++) {
      double rate = decay.loss(part, 1) / decay.share(part, 0);
      double fall = fallAtTheFloor(decay, rate);
      if (fall > 0 && fall < base) {
        base = fall;
        slope = rate;
      }
    }
  }

  /**
   * Returns a bound on one step's fall from the floor: what the priced components still hold decays
   * at the given rate, and those that decay faster are taken to be new.
   */
  private static double fallAtTheFloor(DecayTable decay, double rate) {
    int system = decay.parts();
    double held = 1 - decay.allowance() - decay.share(system, decay.last());
    double fall = decay.loss(system, 1) + rate * held;
    for (int part = 0; part < system; part++) {
      fall += Math.max(0, decay.loss(part, 1) - rate * decay.share(part, 0));
    }
    return fall;
  }

  /** Returns the most that one step can take from the slack. */
  double fastestFall() {
    return fastestFall;
  }

  /** Returns the least summed slack that an action leaves, by the loss that it removes. */
  double wasted(double rise) {
    return area(rise - fastestFall);
  }

  /** Returns the least summed slack on the way from this one down to the floor. */
  double area(double slack) {
    if (slack <= 0 || base == 0) {
      return 0;
    }
    double u = slope * slack / base;
    double shape = u < 1e-4 ? 0.5 - u / 3 + u * u / 4 : (1 - Math.log1p(u) / u) / u;
    return slack * (slack / base) * shape;
  }
}
