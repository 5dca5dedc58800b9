package org.upkeep.lease.internal.report;

import static org.upkeep.support.Numbers.brief;
import static org.upkeep.support.Numbers.roughly;

import java.util.List;
import org.upkeep.lease.Lease;
import org.upkeep.lease.LeasePlan;
import org.upkeep.lease.internal.evaluation.PlanEvaluation;
import org.upkeep.support.Numbers;
import org.upkeep.view.Summary;

/** A plan in a few words, and in a sentence. */
public final class PlanSummary {
  private PlanSummary() {}

  /** Gives the upgrade's size only where it is one of a few levels, and so a choice of its own. */
  public static String decision(Lease lease, LeasePlan plan) {
    String visits =
        plan.visits().isEmpty() ? "no visits" : Numbers.count(plan.visits().size(), "visit");
    Lease.Upgrade upgrade = lease.upgrade();
    if (upgrade == null || plan.upgrade() == 0) {
      return visits;
    }
    boolean listed = upgrade.levels() != null || upgrade.fractions() != null;
    return (listed ? "upgrade by " + brief(plan.upgrade()) : "an upgrade") + ", " + visits;
  }

  public static Summary of(Lease lease, LeasePlan plan) {
    var priced = new PlanEvaluation(lease, plan);
    String upgrading =
        plan.upgrade() > 0
            ? "Upgrade from age "
                + roughly(lease.age())
                + " to "
                + roughly(lease.age() - plan.upgrade())
                + ", and "
            : lease.upgrade() == null ? "" : "Do not upgrade, and ";
    String sentence = upgrading + maintaining(lease, priced.visits()) + ".";
    var summary = Summary.of(Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1));
    if (lease.upgrade() != null) {
      summary = summary.decision("upgrade", plan.upgrade());
    }
    return summary
        .decision("visitCount", plan.visits().size())
        .figure("expectedFailures", priced.expectedFailures());
  }

  private static String maintaining(Lease lease, List<LeasePlan.Visit> visits) {
    if (visits.isEmpty()) {
      return lease.maintenance() == null
          ? "repair failures as they come"
          : "make no maintenance visits";
    }
    return "make "
        + Numbers.count(visits.size(), "maintenance visit")
        + (visits.size() == 1 ? ", at time " : ", the first at time ")
        + roughly(visits.get(0).time());
  }
}
