package org.upkeep.lease.internal.formulation;

import static org.upkeep.support.Numbers.exact;

import java.util.List;
import org.upkeep.Options;
import org.upkeep.lease.LeasePlan;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Search;
import org.upkeep.support.Tolerances;

/** The formulation {@code rule}: the best upgrade, with the best visits at one interval. */
final class Periodic implements Search<LeasePlan> {
  private final Terms terms;

  Periodic(Terms terms) {
    this.terms = terms;
  }

  @Override
  public Answer<LeasePlan> search(Options options) {
    return UpgradeSearch.run(terms, options);
  }

  /** The evaluation takes any schedule, so it is here that a plan is held to the rule. */
  @Override
  public List<String> check(Answer.Found<LeasePlan> claim, Options options) {
    List<LeasePlan.Visit> visits = claim.point().visits();
    for (int j = 1; j < visits.size(); j++) {
      double time = visits.get(j).time();
      if (Math.abs(time - (j + 1) * visits.get(0).time()) > Tolerances.noise(time)) {
        return List.of("the visit at " + exact(time) + " does not keep the first one's interval");
      }
    }
    return Search.super.check(claim, options);
  }
}
