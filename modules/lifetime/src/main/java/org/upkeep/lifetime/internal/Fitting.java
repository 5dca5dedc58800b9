package org.upkeep.lifetime.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.InverseErf;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.lifetime.Distribution;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.lifetime.Weibull;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/**
 * Maximum likelihood for one family and one set of records.
 *
 * @param fixedShape the shape, or a lognormal's sigma, if it is not to be estimated
 */
public record Fitting(Distribution distribution, Records records, @Nullable Double fixedShape) {
  /** Refuses records that no family can be fitted to, and a shape that this one cannot fix. */
  public Fitting {
    if (fixedShape != null) {
      if (shapeOf(distribution).isEmpty()) {
        throw Require.invalid(
            "fixedShape",
            "is for weibull, weibull3, gamma and lognormal, and not for " + distribution);
      }
      double least = distribution == Distribution.WEIBULL3 ? 1 : 0.01;
      Require.that(
          "fixedShape",
          fixedShape,
          fixedShape > least && fixedShape <= 1000,
          "above " + Numbers.exact(least) + " and at most 1,000");
    }
    records.sample();
  }

  /** Returns the parameter that a fixed shape stands for. */
  public static Optional<String> shapeOf(Distribution distribution) {
    return switch (distribution) {
      case WEIBULL, WEIBULL3, GAMMA -> Optional.of("shape");
      case LOGNORMAL -> Optional.of("sigma");
      case EXPONENTIAL, GOMPERTZ, NORMAL -> Optional.empty();
    };
  }

  /**
   * Returns the fit, or throws {@link InvalidInputException} with the reason that there is none.
   */
  public Fit fit() {
    Estimate estimate = estimate(records.observations(), records::sample);
    Lifetime lifetime = lifetime(estimate);
    var errors = new Parameters(distribution, estimate.standardErrors()).named();
    errors.forEach(
        (name, error) -> {
          if (!(error >= Double.MIN_NORMAL && Double.isFinite(error)) && !isFixed(name)) {
            throw outOfRange(name);
          }
        });
    return new Fit(
        lifetime,
        errors,
        estimate.logLikelihood(),
        records.units(),
        records.failures(),
        records,
        fixedShape);
  }

  /**
   * Returns the likelihood-ratio region. Its χ² limit is widened by the Bartlett factor of a normal
   * mean, or of an exponential one, with the failures for the sample's size.
   */
  public Region region(double confidence) {
    int free = distribution.parameters().size() - (fixedShape == null ? 0 : 1);
    double bartlett = 1 + (free > 1 ? 3.0 / 2 : 1.0 / 6) / records.failures();
    double halfChiSquare = Math.pow(InverseErf.value(confidence), 2);
    return estimate(records.observations(), records::sample).within(halfChiSquare * bartlett);
  }

  /** Returns the fit to randomly weighted records, if they have one. */
  public Optional<Lifetime> refit(RandomGenerator random) {
    Observations drawn = records.reweighted(random);
    try {
      return Optional.of(lifetime(estimate(drawn, () -> new Sample(drawn, 0))));
    } catch (InvalidInputException noMaximum) {
      return Optional.empty();
    }
  }

  private Estimate estimate(Observations observations, Supplier<Sample> sample) {
    Double sharpness = null;
    if (fixedShape != null) {
      sharpness = (distribution == Distribution.LOGNORMAL ? -1 : 1) * Math.log(fixedShape);
    }
    return switch (distribution) {
      case WEIBULL -> SurfaceEstimate.find(Surface.WEIBULL, sample.get(), sharpness);
      case GAMMA -> SurfaceEstimate.find(Surface.GAMMA, sample.get(), sharpness);
      case LOGNORMAL -> SurfaceEstimate.find(Surface.LOGNORMAL, sample.get(), sharpness);
      case GOMPERTZ -> SurfaceEstimate.find(Surface.GOMPERTZ, sample.get(), null);
      case NORMAL -> SurfaceEstimate.find(Surface.NORMAL, sample.get(), null);
      case EXPONENTIAL -> SurfaceEstimate.find(Surface.EXPONENTIAL, sample.get(), 0.0);
      case WEIBULL3 -> new LocatedEstimate(observations, sharpness);
    };
  }

  private Lifetime lifetime(Estimate estimate) {
    List<Double> values = new ArrayList<>(estimate.parameters());
    if (fixedShape != null) {
      // The search holds its logarithm, which may not give back the last digit.
      values.set(
          distribution.parameters().indexOf(shapeOf(distribution).orElseThrow()), fixedShape);
    }
    try {
      return distribution == Distribution.WEIBULL3 && values.get(2) == 0
          ? new Weibull(values.get(0), values.get(1))
          : new Parameters(distribution, values).lifetime();
    } catch (InvalidInputException e) {
      throw outOfRange(e.field());
    }
  }

  private boolean isFixed(String parameter) {
    return fixedShape != null && shapeOf(distribution).equals(Optional.of(parameter));
  }

  private static InvalidInputException outOfRange(String parameter) {
    return new InvalidInputException(
        "the best " + parameter + " is beyond the range of floating-point numbers");
  }
}
