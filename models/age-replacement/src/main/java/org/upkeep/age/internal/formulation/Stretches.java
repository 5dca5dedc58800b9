package org.upkeep.age.internal.formulation;

import java.util.function.DoubleUnaryOperator;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.lifetime.numerics.Quadrature;

/**
 * Integrals over a stretch of ages, for a unit that is working at its start.
 *
 * <p>The <i>weight</i> at an offset u is e^(−decay · u), times the chance of no failure so far if a
 * failure ends the cycle. Gauss–Legendre panels march along the stretch, each so short that the
 * age, the weight and the cumulative hazard change by bounded factors. That gives about twelve
 * digits in any unit of time, with no error estimate for rounding to mislead.
 */
final class Stretches {
  /** The most that the weight's logarithm falls in a panel, through decay or through failure. */
  private static final double FALL = 4;

  /** The most that the cumulative hazard is multiplied by in a panel. */
  private static final double GROWTH = 8;

  private static final double NEGLIGIBLE = 1e-17;
  private static final double NEAR_UNDERFLOW = 1e-280;

  /** No unit lasts to this cumulative hazard, and differences of larger ones lose their digits. */
  private static final double UNREACHED = 1e4;

  private final Lifetime lifetime;
  private final boolean renews;
  private final double typicalAge;

  /** Takes whether a failure ends the cycle. */
  Stretches(Terms terms, boolean renews) {
    lifetime = terms.lifetime();
    this.renews = renews;
    typicalAge = terms.typicalAge();
  }

  /**
   * What a stretch comes to.
   *
   * @param length the integral of the weight
   * @param failures the integral of the weight times the hazard
   * @param remaining the weight at its end
   */
  record Stretch(double length, double failures, double remaining) {}

  /** Integrates from one age to another, which may be infinite. */
  Stretch over(double from, double to, double decay) {
    if (from == to) {
      return new Stretch(0, 0, 1);
    }
    double before = lifetime.cumulativeHazard(from);
    if (Double.isInfinite(before) || (renews && before > UNREACHED)) {
      double hazard = Math.min(lifetime.hazard(from), Double.MAX_VALUE);
      double fall = decay + (renews ? hazard : 0);
      double length = decayed(fall, to - from);
      return new Stretch(length, hazard * length, Math.max(0, 1 - fall * length));
    }
    if (!renews && decay == 0) {
      return new Stretch(to - from, lifetime.cumulativeHazard(to) - before, 1);
    }
    return new March(from, to - from, decay, before).run();
  }

  /** Returns the integral of e^(−rate · u) from 0 to {@code span}. */
  private static double decayed(double rate, double span) {
    return rate == 0 ? span : -Math.expm1(-rate * span) / rate;
  }

  /** One integration. It counts in offsets, which keep their digits when the age is large. */
  private final class March {
    private final double from;
    private final double span;
    private final double decay;
    private final double before;
    private final double reach;
    private double offset;
    private double length;
    private double failures;

    March(double from, double span, double decay, double before) {
      this.from = from;
      this.span = span;
      this.decay = decay;
      this.before = before;
      this.reach = Math.min(Math.min(span, 1 / decay), Math.max(from, typicalAge));
    }

    Stretch run() {
      if (from == 0) {
        passAgeZero();
      }
      double slight =
          Math.max(
              NEAR_UNDERFLOW, NEGLIGIBLE * Math.min(1, lifetime.cumulativeHazard(from + reach)));
      while (offset < span) {
        double weight = weight(offset);
        if (weight < NEAR_UNDERFLOW
            || lifetime.hazard(from + offset) * NEAR_UNDERFLOW > 1
            || from + offset > 1 / NEAR_UNDERFLOW) {
          extrapolate(weight);
          break;
        }
        double end = Math.min(span, offset + step(slight));
        double moreLength = Quadrature.panel(this::weight, offset, end);
        double moreFailures =
            Quadrature.panel(u -> weight(u) * lifetime.hazard(from + u), offset, end);
        length += moreLength;
        failures += moreFailures;
        offset = end;
        if (weight < NEGLIGIBLE
            && moreLength < NEGLIGIBLE * length
            && moreFailures < NEGLIGIBLE * failures) {
          break;
        }
      }
      return new Stretch(length, failures, Double.isInfinite(span) ? 0 : weight(span));
    }

    private double weight(double u) {
      return Math.exp(-decay * u - (renews ? lifetime.cumulativeHazard(from + u) - before : 0));
    }

    /**
     * The hazard may be infinite at 0, so the first panel counts failures by parts. It is made so
     * short that its rough integrands do not matter.
     */
    private void passAgeZero() {
      DoubleUnaryOperator failed =
          renews ? lifetime::failureProbability : lifetime::cumulativeHazard;
      double allowed = 1e-12 * failed.applyAsDouble(reach);
      offset = reach;
      while (failed.applyAsDouble(offset) * (offset / reach) > allowed) {
        offset /= 2;
      }
      length = Quadrature.panel(this::weight, 0, offset);
      failures =
          failed.applyAsDouble(offset) * Math.exp(-decay * offset)
              + decay
                  * Quadrature.panel(
                      u -> failed.applyAsDouble(u) * Math.exp(-decay * u), 0, offset);
    }

    private double step(double slight) {
      double age = from + offset;
      double reached = lifetime.cumulativeHazard(age);
      double most = Math.min(GROWTH * reached + slight, renews ? reached + FALL : Double.MAX_VALUE);
      double step = Math.min(age, FALL / decay);
      while (step > 4 * Math.ulp(age) && lifetime.cumulativeHazard(age + step) > most) {
        step /= 2;
      }
      return step;
    }

    /**
     * Closes the integrals where doubles run out, as if the hazard went on growing at its present
     * rate. That is exact for Gompertz, whose repairs can still count where the weight is this
     * small.
     */
    private void extrapolate(double weight) {
      length +=
          weight * decayed(decay + (renews ? lifetime.hazard(from + offset) : 0), span - offset);
      double hazard = lifetime.hazard(from + offset);
      if (!renews && hazard > 0) {
        double growth = Math.min(lifetime.hazardSlope(from + offset), Double.MAX_VALUE) / hazard;
        failures += weight * hazard * decayed(decay - growth, span - offset);
      }
    }
  }
}
