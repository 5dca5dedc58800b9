package org.upkeep.lease.internal.report;

import static org.upkeep.support.Numbers.amount;
import static org.upkeep.support.Numbers.percent;
import static org.upkeep.support.Numbers.roughly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.upkeep.lease.Lease;
import org.upkeep.lease.LeaseFigures;
import org.upkeep.lease.LeasePlan;
import org.upkeep.lease.internal.evaluation.PlanEvaluation;
import org.upkeep.lease.internal.formulation.Alternatives;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;
import org.upkeep.support.Words;
import org.upkeep.view.Analysis;
import org.upkeep.view.Block;
import org.upkeep.view.Chart;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

/** A plan as a person reads it. */
public final class PlanReport {
  private static final int MOST_ROWS = 24;
  private static final int NEIGHBOURS = 3;

  private final Lease lease;
  private final LeasePlan plan;
  private final LeaseFigures figures;
  private final PlanEvaluation priced;
  private final List<LeasePlan.Visit> visits;
  private final double cost;

  public PlanReport(Lease lease, LeasePlan plan) {
    this.lease = lease;
    this.plan = plan;
    this.figures = lease.figures(plan);
    this.priced = new PlanEvaluation(lease, plan);
    this.visits = priced.visits();
    this.cost = figures.costs().total();
  }

  public Analysis analysis() {
    var blocks = new ArrayList<Block>();
    blocks.add(new Text(lease.summary(plan).sentence()));
    noVisitsNote().ifPresent(blocks::add);
    gapNote().ifPresent(blocks::add);
    if (!visits.isEmpty()) {
      blocks.add(schedule());
    }
    blocks.add(new Text(failureSentence()));
    humpNote().ifPresent(blocks::add);
    blocks.add(Charts.failureRate(lease, priced));
    if (cost > 0) {
      blocks.add(costByCause());
    }
    List<LeaseFigures.CostWithUpgrade> byUpgrade = figures.costByUpgrade();
    if (byUpgrade != null && byUpgrade.size() > 1) {
      blocks.add(Charts.costByUpgrade(byUpgrade, new Chart.Xy(plan.upgrade(), cost)));
    }
    if (figures.costByVisits().size() > 1) {
      blocks.add(costByVisits());
      blocks.add(Charts.costByVisits(figures));
    }
    if (figures.options().size() > 1) {
      blocks.add(options());
    }
    if (lease.rule() == null) {
      evenSpacing().ifPresent(blocks::add);
    }
    blocks.add(
        new Text("Failures come at the hazard rate of a " + lease.failures().describe() + "."));
    return new Analysis(figures, blocks, sheet());
  }

  private Optional<Block> noVisitsNote() {
    return visits.isEmpty() && lease.maintenance() != null
        ? new Alternatives(lease)
            .whyNoVisitPays(plan.upgrade())
            .map(why -> new Text("No visit pays: " + why + "."))
        : Optional.empty();
  }

  private Optional<Block> gapNote() {
    return Optional.ofNullable(figures.optimalCost())
        .map(
            optimum ->
                new Text(
                    isSame(optimum)
                        ? "No other schedule costs less than this rule."
                        : "This rule costs "
                            + amount(cost - optimum)
                            + (optimum > 0 ? " (" + percent(cost / optimum - 1) + ")" : "")
                            + " more than the best schedule, which costs "
                            + amount(optimum)
                            + "."));
  }

  private String failureSentence() {
    String without =
        visits.isEmpty()
            ? ""
            : " (" + roughly(figures.failuresWithoutMaintenance()) + " without maintenance)";
    Double penalised = figures.penalisedFailures();
    String price =
        penalised == null
            ? ", at " + amount(figures.costPerFailure()) + " each."
            : ". The penalty falls on "
                + roughly(penalised)
                + " of them on average, since "
                + Numbers.count(lease.failureAllowance(), "failure")
                + " may go free.";
    return "Expect " + roughly(figures.expectedFailures()) + " failures" + without + price;
  }

  private Optional<Block> humpNote() {
    double peak = lease.failures().hazardPeak() - (lease.age() - plan.upgrade());
    return visits.isEmpty() || peak >= lease.leaseLength()
        ? Optional.empty()
        : Optional.of(
            new Text(
                "The failure rate peaks at time "
                    + roughly(peak)
                    + " and then falls. A reduction is for good, so visits remove no more than the rise that is left at the lease's end."));
  }

  private Table schedule() {
    var rows = new ArrayList<List<Object>>();
    int count = visits.size() + 1;
    for (int row = 0; row < count; row++) {
      if (count <= MOST_ROWS || row < MOST_ROWS / 2 || row >= count - MOST_ROWS / 4) {
        LeaseFigures.Interval interval = figures.intervals().get(row);
        rows.add(
            List.of(
                row == 0 ? "start" : Integer.toString(row),
                interval.from(),
                row == 0 ? "" : visits.get(row - 1).reduction(),
                interval.failures(),
                interval.failuresWithoutMaintenance()));
      } else if (row == MOST_ROWS / 2) {
        rows.add(List.of("...", "", "", "", ""));
      }
    }
    return new Table(
        count <= MOST_ROWS ? "Schedule" : "Schedule (the first and last visits)",
        List.of("Visit", "Time", "Reduction", "Failures until the next", "Without maintenance"),
        rows);
  }

  private Table costByCause() {
    LeaseFigures.Costs costs = figures.costs();
    var causes = new LinkedHashMap<String, Double>();
    causes.put("Repairs", costs.repairs());
    causes.put("Failure penalties", costs.failurePenalties());
    causes.put("Late repair penalties", costs.lateRepairPenalties());
    causes.put("Visits", costs.visits());
    causes.put("Reductions", costs.reductions());
    causes.put("Upgrade", costs.upgrade());
    return new Table(
        "Cost by cause",
        List.of("Cause", "Cost", "Share"),
        causes.entrySet().stream()
            .filter(cause -> cause.getValue() > 0)
            .map(
                cause ->
                    List.<Object>of(
                        cause.getKey(), cause.getValue(), percent(cause.getValue() / cost)))
            .toList());
  }

  private Table costByVisits() {
    int best =
        Collections.min(
                figures.costByVisits(),
                Comparator.comparingDouble(LeaseFigures.CostWithVisits::cost))
            .visits();
    return new Table(
        "Least cost by number of visits" + (lease.upgrade() == null ? "" : ", with this upgrade"),
        List.of("Visits", "Cost", "Against this plan"),
        figures.costByVisits().stream()
            .filter(each -> Math.abs(each.visits() - best) <= NEIGHBOURS)
            .map(each -> List.<Object>of(each.visits(), each.cost(), against(each.cost())))
            .toList());
  }

  private Table options() {
    var rows = new ArrayList<List<Object>>();
    for (LeaseFigures.Option option : figures.options()) {
      boolean own = rows.size() == figures.options().size() - 1;
      String name = Words.of(option.scope()).replace('-', ' ') + (own ? " (this plan)" : "");
      rows.add(
          List.of(
              name,
              option.upgrade(),
              option.visits(),
              option.expectedFailures(),
              option.cost(),
              against(option.cost())));
    }
    return new Table(
        "Options",
        List.of("Option", "Upgrade", "Visits", "Failures", "Cost", "Against this plan"),
        rows);
  }

  private Optional<Block> evenSpacing() {
    return Optional.ofNullable(figures.evenlySpaced())
        .map(
            even ->
                new Text(
                    "The best evenly spaced schedule"
                        + (plan.upgrade() > 0 ? " with this upgrade" : "")
                        + " is "
                        + Numbers.count(even.visits(), "visit")
                        + " at intervals of "
                        + roughly(even.interval())
                        + ". It costs "
                        + amount(even.cost())
                        + (isSame(even.cost())
                            ? ", as this plan does."
                            : ", or " + against(even.cost()) + " against this plan.")));
  }

  private boolean isSame(double other) {
    return Math.abs(other - cost) <= Tolerances.noise(cost);
  }

  private String against(double other) {
    if (isSame(other) || cost == 0) {
      return isSame(other) ? "same" : "more";
    }
    return (other > cost ? "+" : "") + percent(other / cost - 1);
  }

  private Table sheet() {
    var rows = new ArrayList<List<Object>>();
    for (int row = 0; row <= visits.size(); row++) {
      LeaseFigures.Interval interval = figures.intervals().get(row);
      rows.add(
          List.of(
              row,
              interval.from(),
              row == 0 ? plan.upgrade() : 0.0,
              row == 0 ? 0.0 : visits.get(row - 1).reduction(),
              interval.to(),
              interval.failures(),
              interval.failuresWithoutMaintenance()));
    }
    return new Table(
        "Schedule",
        List.of(
            "visit",
            "time",
            "upgrade",
            "reduction",
            "until",
            "failures",
            "failuresWithoutMaintenance"),
        rows);
  }
}
