package org.upkeep.lifetime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.lifetime.internal.Fitting;
import org.upkeep.lifetime.internal.Records;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/**
 * A distribution fitted to failure records by maximum likelihood, allowing for censoring of any
 * kind and late entry. It stands for that distribution wherever a {@link Lifetime} is needed.
 *
 * <pre>{@code
 * Fit fit = Fit.of(Distribution.WEIBULL, List.of(failedAt(5), failedAt(12), runningAt(20)));
 * }</pre>
 *
 * @param lifetime the fitted distribution
 * @param standardErrors for each parameter by name, from the observed information
 * @param logLikelihood the maximum, with densities in the records' unit of time
 * @param records the number of units in the records
 * @param failures how many of them failed
 * @param sample the records, which intervals and refits need; empty if they are not known
 * @param fixedShape the shape, or a lognormal's sigma, if it was given and not estimated
 */
public record Fit(
    Lifetime lifetime,
    Map<String, Double> standardErrors,
    double logLikelihood,
    int records,
    int failures,
    List<FailureRecord> sample,
    @Nullable Double fixedShape)
    implements Lifetime {

  private static final int FEW_FAILURES = 10;

  /** Below this, a location's estimate does not follow the usual large-sample theory. */
  private static final double REGULAR_SHAPE = 2;

  /** Copies the records, and the standard errors in their order. */
  public Fit {
    standardErrors = Collections.unmodifiableMap(new LinkedHashMap<>(standardErrors));
    sample = Records.copyOf(sample);
  }

  /** Makes a fit whose records are not known. */
  public Fit(
      Lifetime lifetime,
      Map<String, Double> standardErrors,
      double logLikelihood,
      int records,
      int failures) {
    this(lifetime, standardErrors, logLikelihood, records, failures, List.of(), null);
  }

  /**
   * Several families, tried on the same records.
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
    return of(new Fitting(distribution, Records.copyOf(records), null));
  }

  /**
   * Fits a family whose shape is known from experience, as is wise with few failures. For the
   * lognormal, the shape is sigma.
   *
   * @throws org.upkeep.InvalidInputException if no unit failed, or the family has no shape to fix
   */
  public static Fit withShape(
      Distribution distribution, double shape, List<FailureRecord> records) {
    return of(new Fitting(distribution, Records.copyOf(records), shape));
  }

  private static Fit of(Fitting fitting) {
    try {
      return fitting.fit();
    } catch (InvalidInputException e) {
      throw new InvalidInputException("no " + fitting.distribution() + " fit: " + e.getMessage());
    }
  }

  /**
   * Fits the Weibull, gamma, lognormal, exponential and Gompertz families, and ranks the fits.
   *
   * @throws org.upkeep.InvalidInputException if no unit failed, or none was observed for any time
   */
  public static Ranking rank(List<FailureRecord> records) {
    return rank(EnumSet.range(Distribution.WEIBULL, Distribution.GOMPERTZ), records);
  }

  /**
   * Fits these families, and ranks the fits.
   *
   * @throws org.upkeep.InvalidInputException if none has a fit
   */
  public static Ranking rank(Set<Distribution> families, List<FailureRecord> records) {
    Records sorted = Records.copyOf(records);
    var fits = new ArrayList<Fit>();
    var unfitted = new TreeMap<Distribution, String>();
    for (Distribution family : Require.nonEmpty("families", families.stream().sorted().toList())) {
      var fitting = new Fitting(family, sorted, null);
      try {
        fits.add(fitting.fit());
      } catch (InvalidInputException e) {
        unfitted.put(family, e.getMessage());
      }
    }
    if (fits.isEmpty()) {
      throw new InvalidInputException("no family fits: " + unfitted.get(unfitted.firstKey()));
    }
    fits.sort(Comparator.comparingDouble(Fit::aic));
    return new Ranking(fits, unfitted);
  }

  /** Returns the intervals for the parameters and the B-lives, at a confidence such as 0.95. */
  public ConfidenceRegion confidenceRegion(double confidence) {
    Require.that(
        "confidence", confidence, confidence >= 0.5 && confidence <= 0.9999, "from 0.5 to 0.9999");
    return new ConfidenceRegion(distribution(), confidence, fitting().region(confidence));
  }

  /**
   * Returns one replicate of a bootstrap: the fit to the same records, with a random weight for
   * each unit. It is empty if that likelihood has no maximum.
   */
  public Optional<Lifetime> refit(RandomGenerator random) {
    return fitting().refit(random);
  }

  private Fitting fitting() {
    return new Fitting(distribution(), Records.copyOf(sample), fixedShape);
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
    return 2 * (distribution().parameters().size() - (fixedShape == null ? 0 : 1) - logLikelihood);
  }

  @Override
  public List<String> warnings() {
    var warnings = new ArrayList<String>();
    if (failures < FEW_FAILURES) {
      warnings.add(
          "the lifetime is fitted to only "
              + Numbers.count(failures, "failure")
              + ", so it is very uncertain");
    }
    if (failures == records) {
      warnings.add(
          "every record counts as a failure; if any units still run, list them with 0 in a column named event");
    }
    if (lifetime instanceof Weibull3 weibull && weibull.shape() <= REGULAR_SHAPE) {
      warnings.add(
          "with a location and a shape of 2 or less, standard errors and intervals are only rough");
    }
    return List.copyOf(warnings);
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
        + Numbers.count(failures, "failure")
        + (fixedShape == null
            ? ""
            : " and a fixed " + Fitting.shapeOf(distribution()).orElse("shape"));
  }

  /** Returns the description, and not the records, of which there may be millions. */
  @Override
  public String toString() {
    return describe();
  }
}
