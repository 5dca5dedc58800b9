package org.upkeep.lifetime;

import java.util.List;
import java.util.Map;
import org.upkeep.fields.StoredBy;
import org.upkeep.lifetime.internal.LifetimeCodec;
import org.upkeep.lifetime.internal.Parameters;
import org.upkeep.support.Require;

/**
 * The distribution of the age at which a unit fails: one of seven families, or a {@link Fit} of one
 * to failure records.
 *
 * <p>An age is 0 or more, and may be infinite, which gives the limit. The hazard and the cumulative
 * hazard stay accurate far in the tail, where the survival itself has rounded to 0. No method
 * returns NaN for such an age.
 */
@StoredBy(LifetimeCodec.class)
public sealed interface Lifetime
    permits Weibull, Gamma, Lognormal, Exponential, Gompertz, Normal, Weibull3, Fit {
  /** Returns h(t), the rate of failure among units that have reached this age. */
  double hazard(double age);

  /** Returns h′(t). */
  double hazardSlope(double age);

  /** Returns H(t), the integral of the hazard: the expected failures under minimal repair. */
  double cumulativeHazard(double age);

  /** Returns the age at which H reaches this value, which is 0 or more. */
  double ageAtCumulativeHazard(double value);

  /**
   * Returns the age up to which the hazard rises, and after which it never rises again. This is 0
   * for a falling or constant hazard, and infinite for one that always rises.
   */
  double hazardPeak();

  /** Returns E[max(0, X − limit)], the integral of the survival from {@code limit} on. */
  double expectedExcess(double limit);

  /**
   * Returns the name and parameters for a reader, such as "Weibull (shape 2, scale 100)". A fitted
   * lifetime adds what it was fitted to, so a result should show this.
   */
  String describe();

  /** Returns the family. */
  default Distribution distribution() {
    return Parameters.of(this).distribution();
  }

  /** Returns the parameters by name, in the order of {@link Distribution#parameters}. */
  default Map<String, Double> parameters() {
    return Parameters.of(this).named();
  }

  /** Returns what a user should know before relying on this lifetime, a sentence each. */
  default List<String> warnings() {
    return List.of();
  }

  /** Returns the mean, which is infinite if it is beyond the range of a double. */
  default double mean() {
    return expectedExcess(0);
  }

  /** Returns the probability of lasting beyond this age. */
  default double survival(double age) {
    return Math.exp(-cumulativeHazard(age));
  }

  /** Returns the probability of failing by this age, accurate also when it is tiny. */
  default double failureProbability(double age) {
    return -Math.expm1(-cumulativeHazard(age));
  }

  /** Returns the probability density. */
  default double density(double age) {
    double survival = survival(age);
    return survival == 0 ? 0 : hazard(age) * survival;
  }

  /** Returns the age by which this share of the units has failed. */
  default double quantile(double probability) {
    return ageAtCumulativeHazard(-Math.log1p(-Require.probability("probability", probability)));
  }
}
