package org.upkeep.component.internal.report;

import org.upkeep.component.CalendarPlan;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.view.Analysis;

/** What a person reads about a plan of any kind. */
public final class PlanReport {
  private PlanReport() {}

  public static Analysis of(ComponentReplacement system, ReplacementPlan plan) {
    return plan instanceof CalendarPlan calendar
        ? new CalendarReport(system, calendar).analysis()
        : new PolicyReport(system, plan).analysis();
  }
}
