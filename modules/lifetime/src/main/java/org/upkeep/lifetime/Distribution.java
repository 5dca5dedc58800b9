package org.upkeep.lifetime;

import java.util.List;
import org.upkeep.support.Words;

/** The families of lifetime distribution. */
public enum Distribution {
  /** See {@link Weibull}. */
  WEIBULL("shape", "scale"),
  /** See {@link Gamma}. */
  GAMMA("shape", "scale"),
  /** See {@link Lognormal}. */
  LOGNORMAL("mu", "sigma"),
  /** See {@link Exponential}. */
  EXPONENTIAL("mean"),
  /** See {@link Gompertz}. */
  GOMPERTZ("shape", "rate"),
  /** See {@link Normal}. */
  NORMAL("mu", "sigma"),
  /** See {@link Weibull3}. */
  WEIBULL3("shape", "scale", "location");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> parameters;

  Distribution(String... parameters) {
    this.parameters = List.of(parameters);
  }

  /** Returns the names of the parameters, in the order of the record's components. */
  public List<String> parameters() {
    return parameters;
  }

  /** Returns the name in lower case, as files have it. */
  @Override
  public String toString() {
    return Words.of(this);
  }
}
