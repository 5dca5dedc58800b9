package org.upkeep.lifetime.internal;

import java.util.ArrayList;
import java.util.List;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.support.Numbers;

/** What a user should know before relying on a lifetime. */
public final class Cautions {
  private static final int FEW_FAILURES = 10;

  private Cautions() {}

  public static List<String> about(Lifetime lifetime) {
    var cautions = new ArrayList<String>();
    if (lifetime instanceof Fit fit) {
      if (fit.failures() < FEW_FAILURES) {
        cautions.add(
            "the lifetime is fitted to only "
                + Numbers.count(fit.failures(), "failure")
                + ", so it is very uncertain");
      }
      // A column called status or censored is passed over, and the life then comes out too short.
      if (fit.failures() == fit.records()) {
        cautions.add(
            "every record counts as a failure; if any units still run, list them with 0 in a column named event");
      }
    }
    return List.copyOf(cautions);
  }
}
