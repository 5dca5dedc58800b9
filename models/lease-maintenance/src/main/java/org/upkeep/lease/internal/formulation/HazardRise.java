package org.upkeep.lease.internal.formulation;

import org.upkeep.lifetime.Lifetime;
import org.upkeep.lifetime.numerics.Roots;

/**
 * The rise of a hazard over a lease. A reduction is for good, so where the hazard peaks and falls
 * again, no more can be removed than is left at the lease's end.
 */
final class HazardRise implements Rise {
  private final Lifetime failures;
  private final double age;
  private final double atStart;
  private final double atEnd;
  private final double span;
  private final double end;

  HazardRise(Lifetime failures, double peak, double age, double length, double span) {
    this.failures = failures;
    this.age = age;
    this.atStart = failures.hazard(age);
    this.atEnd = failures.hazard(age + length);
    this.span = span;
    if (span <= 0 || peak <= age || atEnd <= atStart) {
      this.end = 0;
    } else if (peak < age + length && failures.hazard(peak) > atEnd) {
      this.end = Math.min(span, Roots.between(t -> failures.hazard(t) - atEnd, age, peak) - age);
    } else {
      this.end = span;
    }
  }

  @Override
  public double at(double time) {
    return end == 0 ? 0 : Math.max(0, Math.min(failures.hazard(age + time), atEnd) - atStart);
  }

  @Override
  public double slope(double time) {
    return failures.hazardSlope(age + time);
  }

  @Override
  public double span() {
    return span;
  }

  @Override
  public double end() {
    return end;
  }
}
