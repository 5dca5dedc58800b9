package org.upkeep.lifetime;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.upkeep.lifetime.internal.Cautions;
import org.upkeep.lifetime.internal.Fitting;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/**
 * A distribution fitted to failure records by maximum likelihood, allowing for right censoring and
 * late entry. It stands for that distribution wherever a {@link Lifetime} is needed.
 *
 * <pre>{@code
 * Fit fit = Fit.of(Distribution.WEIBULL, List.of(failedAt(5), failedAt(12), runningAt(20)));
 * }</pre>
 *
 * @param lifetime the fitted distribution
 * @param standardErrors for each parameter by name, from the observed information
 * @param logLikelihood the maximum, with densities in the records' unit of time
 * @param records the number of records
 * @param failures how many of them are failures
 */
public record Fit(
    Lifetime lifetime,
    Map<String, Double> standardErrors,
    double logLikelihood,
    int records,
    int failures)
    implements Lifetime {

  /** Copies the standard errors, keeping their order. */
  public Fit {
    standardErrors = Collections.unmodifiableMap(new LinkedHashMap<>(standardErrors));
  }

  /**
   * Every family, tried on the same records.
   *
   * @param fits those that have a fit, the lowest AIC first; never empty
   * @param unfitted the others, each with the reason
   */
  public record Ranking(List<Fit> fits, Map<Distribution, String> unfitted) {
    /** Copies the collections. */
    public Ranking {
      fits = Require.nonEmpty("fits", fits);
      unfitted = Collections.unmodifiableMap(new TreeMap<>(unfitted));
    }

    /** Returns the fit with the lowest AIC. */
    public Fit best() {
      return fits.get(0);
    }
  }

  /**
   * Fits one family.
   *
   * @throws org.upkeep.InvalidInputException if no unit failed, or the likelihood has no maximum
   */
  public static Fit of(Distribution distribution, List<FailureRecord> records) {
    return new Fitting(records).fit(distribution);
  }

  /**
   * Fits every family, and ranks the fits.
   *
   * @throws org.upkeep.InvalidInputException if no unit failed, or none was observed for any time
   */
  public static Ranking rank(List<FailureRecord> records) {
    return new Fitting(records).rank();
  }

  @Override
  public Distribution distribution() {
    return lifetime.distribution();
  }

  @Override
  public Map<String, Double> parameters() {
    return lifetime.parameters();
  }

  /**
   * Returns Akaike's information criterion. Of two fits to the same records, the lower is better.
   */
  public double aic() {
    return 2 * (distribution().parameters().size() - logLikelihood);
  }

  @Override
  public List<String> warnings() {
    return Cautions.about(this);
  }

  @Override
  public double hazard(double age) {
    return lifetime.hazard(age);
  }

  @Override
  public double hazardSlope(double age) {
    return lifetime.hazardSlope(age);
  }

  @Override
  public double cumulativeHazard(double age) {
    return lifetime.cumulativeHazard(age);
  }

  @Override
  public double ageAtCumulativeHazard(double value) {
    return lifetime.ageAtCumulativeHazard(value);
  }

  @Override
  public double hazardPeak() {
    return lifetime.hazardPeak();
  }

  @Override
  public double expectedExcess(double limit) {
    return lifetime.expectedExcess(limit);
  }

  @Override
  public String describe() {
    return lifetime.describe()
        + ", fitted to "
        + Numbers.count(records, "record")
        + " with "
        + Numbers.count(failures, "failure");
  }
}
