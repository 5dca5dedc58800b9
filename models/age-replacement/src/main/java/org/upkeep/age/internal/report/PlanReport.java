package org.upkeep.age.internal.report;

import static java.util.stream.Collectors.joining;
import static org.upkeep.age.internal.formulation.Thresholds.NEVER;
import static org.upkeep.support.Numbers.amount;
import static org.upkeep.support.Numbers.roughly;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.upkeep.age.Age;
import org.upkeep.age.AgeFigures;
import org.upkeep.age.AgeFigures.ByCause;
import org.upkeep.age.AgeFigures.Range;
import org.upkeep.age.AgePolicy;
import org.upkeep.age.AgeReplacement;
import org.upkeep.age.internal.formulation.Terms;
import org.upkeep.lifetime.Fit;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;
import org.upkeep.view.Analysis;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

/** A policy as a person reads it. */
public final class PlanReport {
  private final PlanFigures appraised;
  private final Terms terms;
  private final AgeFigures figures;
  private final Optional<ForecastReport> forecast;

  public PlanReport(AgeReplacement problem, AgePolicy policy) {
    this.appraised = new PlanFigures(problem, policy);
    this.terms = appraised.terms;
    this.figures = appraised.figures();
    this.forecast =
        Optional.ofNullable(problem.forecast())
            .map(
                asked ->
                    new ForecastReport(
                        asked,
                        Objects.requireNonNull(figures.units()),
                        Objects.requireNonNull(figures.forecast())));
  }

  public Analysis analysis() {
    var blocks = new ArrayList<Block>();
    blocks.add(new Text(PlanSummary.sentence(terms, appraised.plan.ages())));
    if (figures.reasonForNever() != null) {
      blocks.add(new Text("No replacement age pays: " + figures.reasonForNever() + "."));
    }
    forecast.ifPresent(fleet -> blocks.add(fleet.sentence()));
    blocks.add(new Text(saving()));
    double excess = appraised.plan.cost() - appraised.best.cost();
    if (excess > Tolerances.AGREEMENT * appraised.plan.cost()) {
      blocks.add(
          new Text(
              "The best policy costs "
                  + Numbers.percent(excess / appraised.plan.cost())
                  + " less. "
                  + PlanSummary.sentence(terms, appraised.best.ages())));
    }
    purePolicies().ifPresent(text -> blocks.add(new Text(text)));
    ranges().ifPresent(text -> blocks.add(new Text(text)));
    forecast.ifPresent(fleet -> blocks.addAll(fleet.details()));
    blocks.add(causes());
    blocks.addAll(new Charts(appraised, figures).list());
    blocks.add(new Text("The lifetime is " + terms.lifetime().describe() + "." + standardErrors()));
    return new Analysis(
        figures, blocks, forecast.map(ForecastReport::sheet).orElseGet(this::sheet));
  }

  private Optional<String> purePolicies() {
    var parts = new ArrayList<String>();
    if (figures.replaceOnlyCost() != null) {
      parts.add(amount(figures.replaceOnlyCost()) + " when every failure is replaced");
    }
    if (figures.repairOnlyCost() != null) {
      parts.add(amount(figures.repairOnlyCost()) + " when every failure is repaired");
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of("The least cost is " + String.join(", and ", parts) + ".");
  }

  private String saving() {
    String baseline = terms.mayRenew() ? "running to failure" : "never replacing";
    Double unplanned = figures.runToFailureCost();
    Double saving = figures.saving();
    Double cycle = figures.meanCycleLength();
    String service = cycle == null ? "" : "A unit serves for " + roughly(cycle) + " on average. ";
    if (!appraised.plan.ages().plans()
        && figures.costByCause().opportunity() == 0
        && Objects.equals(saving, 0.0)) {
      return cycle == null
          ? "The cost is the limit that repairs tend to as the unit ages."
          : service.strip();
    }
    if (unplanned == null) {
      return service + "Never replacing has no finite cost.";
    }
    String against = baseline + ", which costs " + amount(unplanned) + " a unit of time.";
    if (saving == null) {
      return service + "The policy is dearer than " + against;
    }
    return service
        + (saving >= 0
            ? "The policy saves " + Numbers.percent(saving) + " against "
            : "The policy costs " + Numbers.percent(-saving) + " more than ")
        + against;
  }

  private Optional<String> ranges() {
    var parts = new ArrayList<String>();
    span("a replacement age", figures.replacementAgeRange()).ifPresent(parts::add);
    span("an opportunity age", figures.opportunityAgeRange()).ifPresent(parts::add);
    span("a repair age", figures.repairAgeRange()).ifPresent(parts::add);
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of("Within 1% of the best cost: " + String.join(", or ", parts) + ".");
  }

  private static Optional<String> span(String what, @Nullable Range range) {
    if (range == null || range.from().value() == NEVER) {
      return Optional.empty();
    }
    String from = roughly(range.from().value());
    return Optional.of(
        range.to().value() == NEVER
            ? what + " of " + from + " or more"
            : what + " from " + from + " to " + roughly(range.to().value()));
  }

  private Table causes() {
    var rows = new ArrayList<List<?>>();
    if (terms.hasRepairAge()) {
      rows.add(cause("failure, repaired", each -> Objects.requireNonNullElse(each.repair(), 0.0)));
    }
    rows.add(cause(terms.hasRepairAge() ? "failure, replaced" : "failure", ByCause::failure));
    if (terms.opportunities() != null) {
      rows.add(cause("opportunity", ByCause::opportunity));
    }
    rows.add(cause("planned", ByCause::planned));
    return new Table(
        "Cost by cause", List.of("event", "in a unit's service", "cost a unit of time"), rows);
  }

  private List<?> cause(String name, ToDoubleFunction<ByCause> part) {
    ByCause events = figures.eventsPerCycle();
    return List.of(
        name,
        events == null ? "" : part.applyAsDouble(events),
        part.applyAsDouble(figures.costByCause()));
  }

  private String standardErrors() {
    return terms.lifetime() instanceof Fit fit
        ? fit.standardErrors().entrySet().stream()
            .map(error -> error.getKey() + " " + Numbers.rounded(error.getValue(), 3))
            .collect(joining(", ", " Standard errors: ", "."))
        : "";
  }

  private Table sheet() {
    AgePolicy policy = terms.policy(appraised.plan.ages());
    var rows = new ArrayList<List<?>>();
    if (policy.opportunityAge() != null) {
      rows.add(row("opportunityAge", policy.opportunityAge(), figures.opportunityAgeRange()));
    }
    rows.add(row("replacementAge", policy.replacementAge(), figures.replacementAgeRange()));
    if (policy.repairAge() != null) {
      rows.add(row("repairAge", policy.repairAge(), figures.repairAgeRange()));
    }
    return new Table("Policy", List.of("decision", "age", "within 1% from", "within 1% to"), rows);
  }

  private static List<?> row(String name, Age age, @Nullable Range range) {
    return range == null
        ? List.of(name, PlanSummary.cell(age), "", "")
        : List.of(
            name,
            PlanSummary.cell(age),
            PlanSummary.cell(range.from()),
            PlanSummary.cell(range.to()));
  }
}
