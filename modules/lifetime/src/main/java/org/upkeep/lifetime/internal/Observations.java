package org.upkeep.lifetime.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.upkeep.lifetime.FailureRecord;

/**
 * Failure records, sorted into the terms of their likelihood.
 *
 * @param failures the ages of the failures that were seen
 * @param spans the failures that were found later
 * @param exits the last age at which each unit is known to have run
 * @param entries the ages at which observation began
 */
record Observations(Ages failures, Spans spans, Ages exits, Ages entries) {
  static Observations of(List<FailureRecord> records, ToDoubleFunction<FailureRecord> weigh) {
    var failures = new Ages.Builder();
    var exits = new Ages.Builder();
    var entries = new Ages.Builder();
    var spans = new ArrayList<Spans.Span>();
    for (FailureRecord each : records) {
      if (each.count() == 0) {
        continue;
      }
      double weight = weigh.applyAsDouble(each);
      if (each.end() != null) {
        spans.add(new Spans.Span(each.time(), each.end(), weight));
      } else if (each.event()) {
        failures.add(each.time(), weight);
      }
      if (each.entry() < each.time()) {
        exits.add(each.time(), weight);
        entries.add(each.entry(), weight);
      }
    }
    return new Observations(failures.build(), Spans.merging(spans), exits.build(), entries.build());
  }

  /**
   * Returns Σ ln h(failure) + Σ ln(1 − e^(H(from) − H(to))) − Σ (H(exit) − H(entry)), which is −∞
   * where the hazard overflows.
   */
  double logLikelihood(Surface.Hazard hazard) {
    double value =
        failures.sum(hazard.logRate())
            + spans.logChance(hazard.cumulative())
            - (exits.sum(hazard.cumulative()) - entries.sum(hazard.cumulative()));
    return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }

  /** Returns the least age by which some unit is known to have failed. */
  double firstFailure() {
    return Math.min(failures.first(), spans.firstEnd());
  }

  Observations measured(double origin, double unit) {
    return new Observations(
        failures.measured(origin, unit),
        spans.measured(origin, unit),
        exits.measured(origin, unit),
        entries.measured(origin, unit));
  }

  /** Returns nearly the same likelihood in far fewer terms; see {@link Ages#condensed}. */
  Observations condensed(double width) {
    return new Observations(
        failures.condensed(width),
        spans.condensed(width),
        exits.condensed(width),
        entries.condensed(width));
  }
}
