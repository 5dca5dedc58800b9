package org.upkeep.lifetime.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Doc;
import org.upkeep.lifetime.Distribution;

/** A lifetime as files hold it. */
public record StoredLifetime(
    @Doc("The family of the distribution.") Distribution distribution,
    @Doc("The shape of a weibull, gamma or gompertz distribution.") @Nullable Double shape,
    @Doc("The scale of a weibull or gamma distribution, in units of time.") @Nullable Double scale,
    @Doc("The mean of the logarithm, for a lognormal distribution.") @Nullable Double mu,
    @Doc("The standard deviation of the logarithm, for a lognormal distribution.")
        @Nullable Double sigma,
    @Doc("The mean of an exponential distribution.") @Nullable Double mean,
    @Doc("The growth rate of a gompertz distribution's hazard.") @Nullable Double rate) {

  /** Returns the parameters that are given, by name. */
  Map<String, Double> given() {
    var all = new LinkedHashMap<String, @Nullable Double>();
    all.put("shape", shape);
    all.put("scale", scale);
    all.put("mu", mu);
    all.put("sigma", sigma);
    all.put("mean", mean);
    all.put("rate", rate);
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
