package org.upkeep.lifetime.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Doc;
import org.upkeep.fields.FromTable;
import org.upkeep.lifetime.Distribution;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.lifetime.internal.table.FailureTable;

/**
 * A lifetime as files hold it. The fields from {@code logLikelihood} on are notes that a fit
 * writes. They are accepted and have no effect, so that a fit pastes into an instance as it stands.
 */
public record StoredLifetime(
    @Doc("The family of the distribution.") Distribution distribution,
    @Doc("The shape of a weibull, weibull3, gamma or gompertz distribution.")
        @Nullable Double shape,
    @Doc("The scale of a weibull, weibull3 or gamma distribution, in units of time.")
        @Nullable Double scale,
    @Doc("The mean of a normal distribution, or of the logarithm for a lognormal one.")
        @Nullable Double mu,
    @Doc(
            "The standard deviation of a normal distribution, or of the logarithm for a lognormal one.")
        @Nullable Double sigma,
    @Doc("The mean of an exponential distribution.") @Nullable Double mean,
    @Doc("The growth rate of a gompertz distribution's hazard.") @Nullable Double rate,
    @Doc("The age before which a weibull3 distribution has no failures.") @Nullable Double location,
    @Doc("Failure records to fit, in place of parameters.") @FromTable(FailureTable.class)
        @Nullable List<FailureRecord> fitTo,
    @Doc("With fitTo: the shape (or a lognormal's sigma), known from experience and not fitted.")
        @Nullable Double fixedShape,
    @Doc("A note from a fit: its log-likelihood.") @Nullable Double logLikelihood,
    @Doc("A note from a fit: its AIC.") @Nullable Double aic,
    @Doc("A note from a fit: each parameter's standard error.")
        @Nullable Map<String, Double> standardErrors,
    @Doc("A note from a fit: the number of records.") @Nullable Integer records,
    @Doc("A note from a fit: the number of failures.") @Nullable Integer failures,
    @Doc("A note from a fit: the confidence of its intervals.") @Nullable Double confidence,
    @Doc("A note from a fit: each parameter's interval.") @Nullable Map<String, Limits> intervals,
    @Doc("A note from a fit: ages by which some share fails, such as B10, with their intervals.")
        @Nullable Map<String, Limits> lives,
    @Doc("A note from a fit: every family, the best first.") @Nullable List<Ranked> ranking) {

  /** An estimate with its confidence interval. What is infinite is left out. */
  public record Limits(
      @Doc("The estimate.") @Nullable Double estimate,
      @Doc("The lower limit.") @Nullable Double lower,
      @Doc("The upper limit.") @Nullable Double upper) {
    private static Map<String, Limits> of(List<FitSummary.Row> rows) {
      var limits = new LinkedHashMap<String, Limits>();
      for (FitSummary.Row row : rows) {
        limits.put(
            row.name(),
            new Limits(
                finite(row.estimate()),
                finite(row.interval().lower()),
                finite(row.interval().upper())));
      }
      return limits;
    }

    private static @Nullable Double finite(double value) {
      return Double.isFinite(value) ? value : null;
    }
  }

  /** One family in a ranking: its fit, or why it has none. */
  public record Ranked(
      @Doc("The family.") Distribution distribution,
      @Doc("The estimates.") @Nullable Map<String, Double> parameters,
      @Doc("Each parameter's standard error.") @Nullable Map<String, Double> standardErrors,
      @Doc("The log-likelihood.") @Nullable Double logLikelihood,
      @Doc("Akaike's information criterion; lower is better.") @Nullable Double aic,
      @Doc("Why the family has no fit.") @Nullable String message) {}

  /** Returns a lifetime's parameters, with the notes if it is a fit. */
  public static StoredLifetime of(Lifetime lifetime) {
    return of(lifetime, null, null);
  }

  /** Returns the best fit, with its intervals and any ranking as notes. */
  public static StoredLifetime of(FitSummary summary) {
    Fit.Ranking ranking = summary.ranking();
    var ranked = new ArrayList<Ranked>();
    for (Fit fit : ranking.fits()) {
      ranked.add(
          new Ranked(
              fit.distribution(),
              fit.parameters(),
              fit.standardErrors(),
              fit.logLikelihood(),
              fit.aic(),
              null));
    }
    ranking
        .unfitted()
        .forEach((family, why) -> ranked.add(new Ranked(family, null, null, null, null, why)));
    return of(ranking.best(), summary, summary.isRanked() ? ranked : null);
  }

  private static StoredLifetime of(
      Lifetime lifetime, @Nullable FitSummary summary, @Nullable List<Ranked> ranking) {
    Parameters parameters = Parameters.of(lifetime);
    Map<String, Double> named = parameters.named();
    Fit fit = lifetime instanceof Fit fitted ? fitted : null;
    return new StoredLifetime(
        parameters.distribution(),
        named.get("shape"),
        named.get("scale"),
        named.get("mu"),
        named.get("sigma"),
        named.get("mean"),
        named.get("rate"),
        named.get("location"),
        null,
        null,
        fit == null ? null : fit.logLikelihood(),
        fit == null ? null : fit.aic(),
        fit == null ? null : fit.standardErrors(),
        fit == null ? null : fit.records(),
        fit == null ? null : fit.failures(),
        summary == null ? null : summary.region().confidence(),
        summary == null ? null : Limits.of(summary.parameters()),
        summary == null ? null : Limits.of(summary.lives()),
        ranking);
  }

  /** Returns the parameters that are given, by name. */
  Map<String, Double> given() {
    var all = new LinkedHashMap<String, @Nullable Double>();
    all.put("shape", shape);
    all.put("scale", scale);
    all.put("mu", mu);
    all.put("sigma", sigma);
    all.put("mean", mean);
    all.put("rate", rate);
    all.put("location", location);
    var given = new LinkedHashMap<String, Double>();
    all.forEach(
        (name, value) -> {
          if (value != null) {
            given.put(name, value);
          }
        });
    return given;
  }
}
