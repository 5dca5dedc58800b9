package org.upkeep.lifetime.internal;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.upkeep.InvalidInputException;
import org.upkeep.lifetime.numerics.Minima;
import org.upkeep.lifetime.numerics.Minima.Minimum;

/**
 * Maximises a likelihood over the level for each sharpness, and that profile over the sharpness.
 * Each is a walk uphill to a bracket, then Brent's method. There is always a best level, so a
 * likelihood with no maximum shows as a profile that is highest at an end of its range.
 *
 * <p>The profile has one peak for the Weibull and Gompertz families, where it is concave in the
 * shape or rate. A search takes some hundreds of evaluations.
 */
final class ProfileLikelihood {
  private static final double TOLERANCE = 1e-8;
  private static final double LEVEL_LIMIT = 1e12;

  /** Differences of the log-likelihood below this, for each failure, may be rounding. */
  private static final double NOISE = 1e-11;

  /** The second difference, for each failure, that balances rounding against truncation. */
  private static final double BEND = 1e-7;

  private final Surface surface;
  private final Sample sample;
  private final DoubleBinaryOperator loss;
  private double level;

  ProfileLikelihood(Surface surface, Sample sample, Sample.Likelihood likelihood) {
    this.surface = surface;
    this.sample = sample;
    this.loss = (x, y) -> -likelihood.log(surface.hazard(x, y)) / sample.failures();
  }

  /** The top of the likelihood, in the surface's coordinates. */
  record Peak(double level, double sharpness) {}

  /** Returns the peak, or throws {@link InvalidInputException} if there is none. */
  Peak peak() {
    double least = surface.least(sample);
    Minimum best = descend(this::profile, surface.start(sample), least, surface.most());
    for (double end : new double[] {least, surface.most()}) {
      if (Math.abs(best.at() - end) < 2 && profile(end) <= best.value() + NOISE) {
        throw endless(end > least);
      }
    }
    profile(best.at());
    return new Peak(level, best.at());
  }

  /** Returns the standard error of a function of the two coordinates, by the delta method. */
  double standardError(Peak peak, DoubleBinaryOperator function) {
    double x = peak.level();
    double y = peak.sharpness();
    double dx = step(d -> loss.applyAsDouble(x + d, y));
    double dy = step(d -> loss.applyAsDouble(x, y + d));
    double xx = bend(d -> loss.applyAsDouble(x + d * dx, y), 1);
    double yy = bend(d -> loss.applyAsDouble(x, y + d * dy), 1);
    double xy =
        (bend(d -> loss.applyAsDouble(x + d * dx, y + d * dy), 1)
                - bend(d -> loss.applyAsDouble(x + d * dx, y - d * dy), 1))
            / 4;
    double gx = slope(d -> function.applyAsDouble(x + d * dx, y));
    double gy = slope(d -> function.applyAsDouble(x, y + d * dy));
    double determinant = xx * yy - xy * xy;
    if (!(xx > 0 && determinant > 0)) {
      throw new InvalidInputException(
          "the likelihood is too flat to place its maximum; these records cannot fix two parameters");
    }
    double size = Math.hypot(gx, gy);
    double u = gx / size;
    double v = gy / size;
    return size
        * Math.sqrt((u * u * yy - 2 * u * v * xy + v * v * xx) / determinant / sample.failures());
  }

  /** Returns the least loss at a sharpness, and keeps its level as the next one's start. */
  private double profile(double sharpness) {
    DoubleUnaryOperator along = x -> loss.applyAsDouble(x, sharpness);
    double start = Double.isFinite(along.applyAsDouble(level)) ? level : 0;
    for (double step = 1;
        step < LEVEL_LIMIT && Double.isInfinite(along.applyAsDouble(start));
        step *= 2) {
      start -= step;
    }
    Minimum best = descend(along, start, -4 * LEVEL_LIMIT, LEVEL_LIMIT);
    level = best.at();
    return best.value();
  }

  /** Walks downhill in doubling steps until the function rises or the range ends, then refines. */
  private static Minimum descend(
      DoubleUnaryOperator function, double start, double low, double high) {
    double value = function.applyAsDouble(start);
    double step = function.applyAsDouble(start + 0.5) < value ? 0.5 : -0.5;
    double behind = start - step;
    double here = start;
    while (true) {
      double ahead = Math.max(low, Math.min(high, here + step));
      double next = function.applyAsDouble(ahead);
      if (next >= value) {
        return Minima.from(
            function, here, Math.min(behind, ahead), Math.max(behind, ahead), TOLERANCE);
      }
      behind = here;
      here = ahead;
      value = next;
      step *= 2;
      if (here == low || here == high) {
        return Minima.from(
            function, here, Math.min(behind, here), Math.max(behind, here), TOLERANCE);
      }
    }
  }

  private static double step(DoubleUnaryOperator function) {
    double step = 1e-4;
    for (int round = 0; round < 3; round++) {
      double factor = Math.sqrt(BEND / Math.abs(bend(function, step)));
      step = Math.min(0.02, step * Math.max(1e-2, Math.min(1e2, factor)));
    }
    return step;
  }

  private static double bend(DoubleUnaryOperator function, double step) {
    return function.applyAsDouble(step)
        - 2 * function.applyAsDouble(0)
        + function.applyAsDouble(-step);
  }

  private static double slope(DoubleUnaryOperator function) {
    double step = 1e-2;
    return (function.applyAsDouble(step) - function.applyAsDouble(-step)) / (2 * step);
  }

  private InvalidInputException endless(boolean upwards) {
    String cause =
        upwards
            ? "the failures come at one age, or nearly, and no unit is seen to outlast it"
            : surface == Surface.GOMPERTZ
                ? "these records show no rising hazard"
                : "the hazard falls faster than this family allows";
    return new InvalidInputException(
        "the likelihood has no maximum, and keeps rising as "
            + surface.trend(upwards)
            + "; "
            + cause);
  }
}
