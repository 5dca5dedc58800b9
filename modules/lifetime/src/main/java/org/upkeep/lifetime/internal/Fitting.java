package org.upkeep.lifetime.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.upkeep.InvalidInputException;
import org.upkeep.lifetime.Distribution;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.lifetime.internal.ProfileLikelihood.Peak;

/**
 * Maximum likelihood for one set of records. The search runs on condensed ages, and its answer is
 * kept only if the likelihood of the records themselves agrees there; otherwise it runs again on a
 * finer condensation. So n records cost one sort and a few passes: O(n log n).
 */
public final class Fitting {
  /** Up to this many records are used as they are. */
  private static final int FEW = 300;

  /** How far the condensed log-likelihood may be from the true one, for each failure. */
  private static final double AGREEMENT = 1e-8;

  private final int records;
  private final Sample sample;
  private final Sample.Likelihood exact;

  public Fitting(List<FailureRecord> records) {
    this.records = records.size();
    this.sample = new Sample(records);
    this.exact = sample.likelihood(0);
  }

  public Fit fit(Distribution distribution) {
    try {
      return attempt(distribution);
    } catch (InvalidInputException e) {
      throw new InvalidInputException("no " + distribution + " fit: " + e.getMessage());
    }
  }

  public Fit.Ranking rank() {
    var fits = new ArrayList<Fit>();
    var unfitted = new TreeMap<Distribution, String>();
    for (Distribution distribution : Distribution.values()) {
      try {
        fits.add(attempt(distribution));
      } catch (InvalidInputException e) {
        unfitted.put(distribution, e.getMessage());
      }
    }
    if (fits.isEmpty()) {
      throw new InvalidInputException("no family fits: " + unfitted.get(Distribution.EXPONENTIAL));
    }
    fits.sort(Comparator.comparingDouble(Fit::aic));
    return new Fit.Ranking(fits, unfitted);
  }

  private Fit attempt(Distribution distribution) {
    return switch (distribution) {
      case WEIBULL -> search(distribution, Surface.WEIBULL);
      case GAMMA -> search(distribution, Surface.GAMMA);
      case LOGNORMAL -> search(distribution, Surface.LOGNORMAL);
      case GOMPERTZ -> search(distribution, Surface.GOMPERTZ);
      case EXPONENTIAL -> exponential();
    };
  }

  private Fit exponential() {
    int failures = sample.failures();
    double mean = sample.exposure() / failures;
    Lifetime lifetime = representable(Distribution.EXPONENTIAL, List.of(mean * sample.unit()));
    return result(
        lifetime,
        Map.of("mean", lifetime.mean() / Math.sqrt(failures)),
        -failures * (Math.log(mean) + 1));
  }

  private Fit search(Distribution distribution, Surface surface) {
    double width = records <= FEW ? 0 : Math.max(1e-6, Math.min(sample.spread(), 1) / 24);
    while (true) {
      Sample.Likelihood condensed = width == 0 ? exact : sample.likelihood(width);
      var profile = new ProfileLikelihood(surface, sample, condensed);
      Peak peak = profile.peak();
      Surface.Hazard hazard = surface.hazard(peak.level(), peak.sharpness());
      double logLikelihood = exact.log(hazard);
      if (width == 0
          || Math.abs(logLikelihood - condensed.log(hazard)) <= AGREEMENT * sample.failures()) {
        List<Double> values = surface.parameters(peak.level(), peak.sharpness(), sample.unit());
        return result(
            representable(distribution, values),
            errors(distribution, surface, profile, peak),
            logLikelihood);
      }
      width = width < 1e-9 ? 0 : width / 4;
    }
  }

  private Map<String, Double> errors(
      Distribution distribution, Surface surface, ProfileLikelihood profile, Peak peak) {
    var errors = new LinkedHashMap<String, Double>();
    for (String name : distribution.parameters()) {
      int index = errors.size();
      errors.put(
          name,
          profile.standardError(
              peak, (x, y) -> surface.parameters(x, y, sample.unit()).get(index)));
    }
    return errors;
  }

  private static Lifetime representable(Distribution distribution, List<Double> values) {
    try {
      return new Parameters(distribution, values).lifetime();
    } catch (InvalidInputException e) {
      throw outOfRange(e.field());
    }
  }

  private Fit result(Lifetime lifetime, Map<String, Double> errors, double scaledLogLikelihood) {
    errors.forEach(
        (name, error) -> {
          if (!(error >= Double.MIN_NORMAL && Double.isFinite(error))) {
            throw outOfRange(name);
          }
        });
    double logLikelihood = scaledLogLikelihood - sample.failures() * Math.log(sample.unit());
    return new Fit(lifetime, errors, logLikelihood, records, sample.failures());
  }

  private static InvalidInputException outOfRange(String parameter) {
    return new InvalidInputException(
        "the best " + parameter + " is beyond the range of floating-point numbers");
  }
}
