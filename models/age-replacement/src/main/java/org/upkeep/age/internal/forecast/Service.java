package org.upkeep.age.internal.forecast;

import java.util.List;
import org.upkeep.age.internal.formulation.Terms;
import org.upkeep.age.internal.formulation.Thresholds;

/**
 * One unit, followed in short steps until it is replaced. The chance that it is still in use is
 * exact. Within a step, failures and opportunities share the endings in proportion to their rates.
 */
final class Service {
  private final Terms terms;
  private final Thresholds policy;
  private final List<Double> switches;
  private double age;
  private double hazardSoFar;
  private double inUse = 1;

  Service(Terms terms, Thresholds policy, double age) {
    this.terms = terms;
    this.policy = policy;
    this.switches =
        List.of(
            Math.min(policy.repair(), policy.open()),
            Math.max(policy.repair(), policy.open()),
            policy.replace());
    this.age = age;
    this.hazardSoFar = terms.lifetime().cumulativeHazard(age);
  }

  /** Returns the chance that neither a failure nor an opportunity has ended its service. */
  double inUse() {
    return inUse;
  }

  /** Goes on to an age, or to the replacement age if that is sooner, and counts what happens. */
  void advance(double until, Tally tally, int cell, double weight) {
    for (double limit : switches) {
      double end = Math.min(until, limit);
      if (end > age && inUse > 0) {
        step(end, tally, cell, weight);
      }
    }
  }

  private void step(double end, Tally tally, int cell, double weight) {
    double hazard = terms.lifetime().cumulativeHazard(end);
    double failing = Math.min(Double.MAX_VALUE / 2, Math.max(0, hazard - hazardSoFar));
    boolean renews = age >= policy.repair();
    double taking = age >= policy.open() ? terms.opportunityRate() * (end - age) : 0;
    double ending = taking + (renews ? failing : 0);
    double exposure = weight * inUse * (ending == 0 ? 1 : -Math.expm1(-ending) / ending);
    (renews ? tally.failures : tally.repairs)[cell] += exposure * failing;
    tally.opportunities[cell] += exposure * taking;
    inUse *= Math.exp(-ending);
    age = end;
    hazardSoFar = hazard;
  }
}
