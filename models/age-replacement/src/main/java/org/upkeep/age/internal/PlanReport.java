package org.upkeep.age.internal;

import static java.util.stream.Collectors.joining;
import static org.upkeep.age.internal.Thresholds.NEVER;
import static org.upkeep.support.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.age.Age;
import org.upkeep.age.AgeFigures;
import org.upkeep.age.AgeFigures.ByCause;
import org.upkeep.age.AgeFigures.Range;
import org.upkeep.age.AgePolicy;
import org.upkeep.lifetime.Fit;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;
import org.upkeep.view.Analysis;
import org.upkeep.view.Block;
import org.upkeep.view.Chart;
import org.upkeep.view.Chart.Series;
import org.upkeep.view.Chart.Stroke;
import org.upkeep.view.Chart.Xy;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

/** Puts an assessment into words, a table and charts. */
public final class PlanReport {
  private static final int CURVE_POINTS = 80;

  private final Assessment assessment;
  private final Terms terms;
  private final AgeFigures figures;

  public PlanReport(Assessment assessment) {
    this.assessment = assessment;
    this.terms = assessment.terms;
    this.figures = assessment.figures();
  }

  /** Names the kind of policy. Its ages move with every input, so they would mark every point. */
  public static String decision(Terms terms, AgePolicy policy) {
    Thresholds ages = Thresholds.of(policy);
    if (ages.opens() && terms.opportunityRate() > 0) {
      return ages.plans()
          ? "replace at opportunities and at a set age"
          : "replace at opportunities only";
    }
    return ages.plans()
        ? "replace at a set age"
        : terms.renews() ? "run to failure" : "repair for ever";
  }

  public Analysis analysis() {
    var blocks = new ArrayList<Block>();
    blocks.add(new Text(policy(assessment.plan.ages())));
    if (figures.reasonForNever() != null) {
      blocks.add(new Text("No replacement age pays: " + figures.reasonForNever() + "."));
    }
    blocks.add(new Text(saving()));
    double excess = assessment.plan.cost() - assessment.best.cost();
    if (excess > Tolerances.AGREEMENT * assessment.plan.cost()) {
      blocks.add(
          new Text(
              "The best policy costs "
                  + Numbers.percent(excess / assessment.plan.cost())
                  + " less. "
                  + policy(assessment.best.ages())));
    }
    ranges().ifPresent(text -> blocks.add(new Text(text)));
    blocks.add(causes());
    blocks.add(new Text("The lifetime is " + terms.lifetime().describe() + "." + standardErrors()));
    blocks.addAll(charts());
    return new Analysis(figures, blocks, sheet());
  }

  private String policy(Thresholds ages) {
    String failing = terms.renews() ? "" : " Repair each failure.";
    if (ages.opens() && terms.opportunityRate() > 0) {
      return "Replace at the first usable opportunity from age "
          + brief(ages.open())
          + (ages.plans()
              ? ", and at age " + brief(ages.replace()) + " in any case."
              : ", and at no set age.")
          + failing;
    }
    String unused = terms.opportunities() == null ? "." : ", and take no opportunities.";
    return (ages.plans()
            ? "Replace at age " + brief(ages.replace())
            : terms.renews() ? "Run to failure" : "Never replace")
        + unused
        + failing;
  }

  private String saving() {
    String baseline = terms.renews() ? "running to failure" : "never replacing";
    Double unplanned = figures.runToFailureCost();
    Double saving = figures.saving();
    Double cycle = figures.meanCycleLength();
    String service = cycle == null ? "" : "A unit serves for " + brief(cycle) + " on average. ";
    if (!assessment.plan.ages().plans()
        && figures.costByCause().opportunity() == 0
        && Objects.equals(saving, 0.0)) {
      return cycle == null
          ? "The cost is the limit that repairs tend to as the unit ages."
          : service.strip();
    }
    if (unplanned == null) {
      return service + "Never replacing has no finite cost.";
    }
    String against = baseline + ", which costs " + brief(unplanned) + " a unit of time.";
    if (saving == null) {
      return service + "This is dearer than " + against;
    }
    return service
        + (saving >= 0
            ? "This saves " + Numbers.percent(saving) + " against "
            : "This costs " + Numbers.percent(-saving) + " more than ")
        + against;
  }

  private Optional<String> ranges() {
    var parts = new ArrayList<String>();
    span("a replacement age", figures.replacementAgeRange()).ifPresent(parts::add);
    span("an opportunity age", figures.opportunityAgeRange()).ifPresent(parts::add);
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of("Within 1% of the best cost: " + String.join(", or ", parts) + ".");
  }

  private static Optional<String> span(String what, @Nullable Range range) {
    if (range == null || range.from().value() == NEVER) {
      return Optional.empty();
    }
    String from = Numbers.rounded(range.from().value(), 4);
    return Optional.of(
        range.to().value() == NEVER
            ? what + " of " + from + " or more"
            : what + " from " + from + " to " + Numbers.rounded(range.to().value(), 4));
  }

  private Table causes() {
    var rows = new ArrayList<List<?>>();
    rows.add(cause("failure", ByCause::failure));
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

  private List<Chart> charts() {
    Thresholds best = assessment.best.ages();
    double latest = best.plans() ? best.replace() : best.opens() ? best.open() : 0;
    double usual = terms.lifetime().quantile(0.99);
    double right =
        Math.min(1e300, Math.max(1.5 * latest, best.plans() ? Math.min(4 * latest, usual) : usual));
    var charts = new ArrayList<Chart>();
    if (terms.earliestOpen() < NEVER) {
      // Free of the instance's fixed T, so that the curve shows what another would cost.
      var free = new RenewalReward(terms);
      double open = best.opens() || terms.fixedOpen() != null ? best.open() : NEVER;
      DoubleUnaryOperator cost =
          age -> age == 0 ? NEVER : free.price(new Thresholds(Math.min(open, age), age)).cost();
      charts.add(curve("replacement age", cost, terms.earliestOpen(), right, best.replace()));
    }
    if (terms.choosesOpen()) {
      charts.add(
          curve(
              "opportunity age",
              assessment::costOpeningAt,
              0,
              Math.min(right, best.replace()),
              best.open()));
    }
    return charts;
  }

  private Chart curve(
      String axis, DoubleUnaryOperator cost, double left, double right, double chosen) {
    double least = assessment.best.cost();
    List<Xy> points =
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> left + (right - left) * i / CURVE_POINTS)
            .mapToObj(age -> new Xy(age, cost.applyAsDouble(age)))
            .toList();
    // The cost soars near age 0, which would flatten the part that matters.
    double ceiling = 2.5 * Math.max(least, points.stream().mapToDouble(Xy::y).min().orElse(least));
    var series = new ArrayList<Series>();
    series.add(
        new Series(
            "cost",
            Stroke.LINE,
            points.stream()
                .map(point -> point.y() <= ceiling ? point : new Xy(point.x(), Double.NaN))
                .toList()));
    Double unplanned = figures.runToFailureCost();
    if (unplanned != null && unplanned <= ceiling) {
      series.add(
          guide(terms.renews() ? "run to failure" : "never replace", left, right, unplanned));
    }
    series.add(guide("1% above the best", left, right, 1.01 * least));
    if (chosen < NEVER) {
      series.add(new Series("the best policy", Stroke.POINTS, List.of(new Xy(chosen, least))));
    }
    return new Chart.Curves(
        "Cost against " + axis, Chart.Axis.of(axis), Chart.Axis.of("cost a unit of time"), series);
  }

  private static Series guide(String name, double left, double right, double level) {
    return new Series(name, Stroke.GUIDE, List.of(new Xy(left, level), new Xy(right, level)));
  }

  private Table sheet() {
    AgePolicy policy = terms.policy(assessment.plan.ages());
    var rows = new ArrayList<List<?>>();
    if (policy.opportunityAge() != null) {
      rows.add(row("opportunityAge", policy.opportunityAge(), figures.opportunityAgeRange()));
    }
    rows.add(row("replacementAge", policy.replacementAge(), figures.replacementAgeRange()));
    return new Table("Policy", List.of("decision", "age", "within 1% from", "within 1% to"), rows);
  }

  private static List<?> row(String name, Age age, @Nullable Range range) {
    return range == null
        ? List.of(name, cell(age), "", "")
        : List.of(name, cell(age), cell(range.from()), cell(range.to()));
  }

  private static Object cell(Age age) {
    return age instanceof Age.Finite ? age.value() : age.toString();
  }
}
