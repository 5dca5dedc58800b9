package org.upkeep.lifetime.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.upkeep.lifetime.Distribution;
import org.upkeep.lifetime.Exponential;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.Gamma;
import org.upkeep.lifetime.Gompertz;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.lifetime.Lognormal;
import org.upkeep.lifetime.Normal;
import org.upkeep.lifetime.Weibull;
import org.upkeep.lifetime.Weibull3;

/**
 * A lifetime as a family and a list of numbers.
 *
 * @param distribution the family
 * @param values the parameters, in the order of {@link Distribution#parameters}
 */
public record Parameters(Distribution distribution, List<Double> values) {
  public static Parameters of(Lifetime lifetime) {
    if (lifetime instanceof Fit fit) {
      return of(fit.lifetime());
    }
    if (lifetime instanceof Weibull weibull) {
      return new Parameters(Distribution.WEIBULL, List.of(weibull.shape(), weibull.scale()));
    }
    if (lifetime instanceof Gamma gamma) {
      return new Parameters(Distribution.GAMMA, List.of(gamma.shape(), gamma.scale()));
    }
    if (lifetime instanceof Lognormal lognormal) {
      return new Parameters(Distribution.LOGNORMAL, List.of(lognormal.mu(), lognormal.sigma()));
    }
    if (lifetime instanceof Gompertz gompertz) {
      return new Parameters(Distribution.GOMPERTZ, List.of(gompertz.shape(), gompertz.rate()));
    }
    if (lifetime instanceof Normal normal) {
      return new Parameters(Distribution.NORMAL, List.of(normal.mu(), normal.sigma()));
    }
    if (lifetime instanceof Weibull3 weibull) {
      return new Parameters(
          Distribution.WEIBULL3, List.of(weibull.shape(), weibull.scale(), weibull.location()));
    }
    return new Parameters(Distribution.EXPONENTIAL, List.of(lifetime.mean()));
  }

  public Lifetime lifetime() {
    return switch (distribution) {
      case WEIBULL -> new Weibull(values.get(0), values.get(1));
      case GAMMA -> new Gamma(values.get(0), values.get(1));
      case LOGNORMAL -> new Lognormal(values.get(0), values.get(1));
      case NORMAL -> new Normal(values.get(0), values.get(1));
      case WEIBULL3 -> new Weibull3(values.get(0), values.get(1), values.get(2));
      case EXPONENTIAL -> new Exponential(values.get(0));
      case GOMPERTZ -> new Gompertz(values.get(0), values.get(1));
    };
  }

  /** Returns the values by name, in order. */
  public Map<String, Double> named() {
    var named = new LinkedHashMap<String, Double>();
    for (int i = 0; i < values.size(); i++) {
      named.put(distribution.parameters().get(i), values.get(i));
    }
    return Collections.unmodifiableMap(named);
  }
}
