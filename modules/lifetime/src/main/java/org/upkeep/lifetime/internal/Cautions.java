package org.upkeep.lifetime.internal;

import java.util.List;
import org.upkeep.internal.Numbers;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.Lifetime;

/** What a user should know before relying on a lifetime. */
public final class Cautions {
  private static final int FEW_FAILURES = 10;

  private Cautions() {}

  public static List<String> about(Lifetime lifetime) {
    return lifetime instanceof Fit fit && fit.failures() < FEW_FAILURES
        ? List.of(
            "the lifetime is fitted to only "
                + Numbers.count(fit.failures(), "failure")
                + ", so it is very uncertain")
        : List.of();
  }
}
