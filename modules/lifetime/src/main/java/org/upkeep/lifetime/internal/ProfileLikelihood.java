package org.upkeep.lifetime.internal;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.lifetime.numerics.Minima;
import org.upkeep.lifetime.numerics.Minima.Minimum;

/**
 * Maximises a likelihood over the level for each sharpness, and that profile over the sharpness.
 * Each is a walk uphill to a bracket, then Brent's method. There is always a best level, so a
 * likelihood with no maximum shows as a profile that is level, or highest at an end of its range.
 *
 * <p>The profile has one peak for the Weibull and Gompertz families, where it is concave in the
 * shape or rate unless there are late entries or inspections. A search takes some hundreds of
 * evaluations.
 */
final class ProfileLikelihood {
  private static final double TOLERANCE = 1e-8;
  static final double LEVEL_LIMIT = 1e12;

  /** Differences of the log-likelihood below this, for each failure, may be rounding. */
  private static final double NOISE = 1e-11;

  /** The second difference, for each failure, that balances rounding against truncation. */
  private static final double BEND = 1e-7;

  /** A maximum must stand above the profile this far to either side, in the sharpness. */
  private static final double CLEARANCE = 2;

  private final Surface surface;
  private final Sample sample;
  private final Observations observations;
  private final @Nullable Double fixedSharpness;
  private double level;

  ProfileLikelihood(
      Surface surface, Sample sample, Observations observations, @Nullable Double fixedSharpness) {
    this.surface = surface;
    this.sample = sample;
    this.observations = observations;
    this.fixedSharpness = fixedSharpness;
  }

  /** The top of the likelihood, in the surface's coordinates. */
  record Peak(double level, double sharpness) {}

  /** Returns the peak, or throws {@link InvalidInputException} if there is none. */
  Peak peak() {
    if (surface == Surface.EXPONENTIAL && observations.spans().all().isEmpty()) {
      return new Peak(Math.log(sample.failures() / sample.exposure()), 0);
    }
    double sharpness = fixedSharpness == null ? bestSharpness() : fixedSharpness;
    Minimum best = bestLevel(sharpness);
    if (Double.isInfinite(best.value())) {
      throw new InvalidInputException(
          "the records are too unlikely under this shape for floating-point numbers");
    }
    return new Peak(best.at(), sharpness);
  }

  private double bestSharpness() {
    if (sample.fitsOneAge()) {
      throw endless(true);
    }
    Minimum best =
        descend(
            y -> bestLevel(y).value(), surface.start(sample), leastSharpness(), mostSharpness());
    double levelThere = bestLevel(best.at()).at();
    for (int side : new int[] {-1, 1}) {
      double beside =
          Math.max(leastSharpness(), Math.min(mostSharpness(), best.at() + side * CLEARANCE));
      if (bestLevel(beside).value() <= best.value() + NOISE) {
        throw endless(side > 0);
      }
      level = levelThere;
    }
    return best.at();
  }

  /** Returns minus the log-likelihood, for each failure. */
  double loss(double level, double sharpness) {
    return -observations.logLikelihood(surface.hazard(level, sharpness)) / sample.failures();
  }

  double failures() {
    return sample.failures();
  }

  double leastSharpness() {
    return fixedSharpness == null ? surface.least(sample) : fixedSharpness;
  }

  double mostSharpness() {
    return fixedSharpness == null ? surface.most() : fixedSharpness;
  }

  /** Returns the distribution at a point, in the records' unit of time. */
  Region.Member member(double level, double sharpness) {
    return new Region.Member() {
      @Override
      public List<Double> parameters() {
        return surface.parameters(level, sharpness, sample.unit());
      }

      @Override
      public double ageAtCumulativeHazard(double value) {
        DoubleBinaryOperator cumulative = surface.hazard(level, sharpness).cumulative();
        return sample.unit()
            * Tails.invert(age -> cumulative.applyAsDouble(age, Math.log(age)), value, 1);
      }
    };
  }

  /** Returns the standard error of a function of the two coordinates, by the delta method. */
  double standardError(Peak peak, DoubleBinaryOperator function) {
    double x = peak.level();
    double y = peak.sharpness();
    double dx = step(d -> loss(x + d, y));
    double xx = bend(d -> loss(x + d * dx, y), 1);
    double gx = slope(d -> function.applyAsDouble(x + d * dx, y));
    if (fixedSharpness != null) {
      return Math.abs(gx) / Math.sqrt(xx * sample.failures());
    }
    double dy = step(d -> loss(x, y + d));
    double yy = bend(d -> loss(x, y + d * dy), 1);
    double xy =
        (bend(d -> loss(x + d * dx, y + d * dy), 1) - bend(d -> loss(x + d * dx, y - d * dy), 1))
            / 4;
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

  /** Makes the next search for a level start from a peak's. */
  void startFrom(Peak peak) {
    level = peak.level();
  }

  /** Returns the best level at a sharpness, with its loss, and keeps it as the next one's start. */
  Minimum bestLevel(double sharpness) {
    DoubleUnaryOperator along = x -> loss(x, sharpness);
    double start = Double.isFinite(along.applyAsDouble(level)) ? level : 0;
    // The hazard overflows at a high level, and a span's chance underflows at a low one.
    for (double step = 1;
        step < LEVEL_LIMIT && Double.isInfinite(along.applyAsDouble(start));
        step *= 2) {
      start = Double.isFinite(along.applyAsDouble(-step)) ? -step : step;
    }
    Minimum best = descend(along, start, -4 * LEVEL_LIMIT, LEVEL_LIMIT);
    level = best.at();
    return best;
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
            ? "the failures could all have come at one age, or nearly, and no unit is seen to outlast it"
            : surface == Surface.GOMPERTZ || surface == Surface.NORMAL
                ? "these records show no rising hazard"
                : "the hazard falls faster than this family allows";
    return new InvalidInputException(
        "the likelihood has no maximum, and keeps rising as "
            + surface.trend(upwards)
            + "; "
            + cause);
  }
}
