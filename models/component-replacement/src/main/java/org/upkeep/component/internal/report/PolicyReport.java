package org.upkeep.component.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.ThresholdPlan;
import org.upkeep.component.WearLaw;
import org.upkeep.component.internal.evaluation.Frequencies;
import org.upkeep.component.internal.evaluation.LongRun;
import org.upkeep.component.internal.evaluation.PlanEvaluation;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.lifetime.Distribution;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.support.Numbers;
import org.upkeep.view.Analysis;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/** Explains a policy or thresholds: what to do, and how often it comes to that. */
final class PolicyReport {
  private static final int MOST_ACTIONS_SHOWN = 8;
  private static final int MOST_MIXES_SHOWN = 3;
  private static final int DIGITS = 3;

  /** A share of the periods that is worth a warning. */
  private static final double OFTEN = 0.01;

  /** A random choice that is made less often than this may never come in a lifetime of use. */
  private static final double RARE = 1e-5;

  private final ComponentReplacement system;
  private final ReplacementPlan plan;
  private final PolicyTable policy;
  private final StateSpace space;
  private final Frequencies frequencies;
  private final List<Block> blocks = new ArrayList<>();

  PolicyReport(ComponentReplacement system, ReplacementPlan plan) {
    this.system = system;
    this.plan = plan;
    this.policy = PlanEvaluation.table(system, plan);
    this.space = policy.space();
    this.frequencies = LongRun.of(system, policy);
  }

  Analysis analysis() {
    var maps = new PolicyMaps(system, policy, frequencies);
    blocks.add(new Text(Advice.of(system, plan, frequencies)));
    maps.table().ifPresent(blocks::add);
    describeMixes();
    warnOfRareChoices();
    blocks.add(components());
    if (space.components() > 1) {
      blocks.add(actions());
    }
    describeMeans();
    OptimalityGap gap = plan instanceof ThresholdPlan rule ? OptimalityGap.of(system, rule) : null;
    if (gap != null) {
      blocks.add(new Text(gap.remark()));
    }
    describeLifetimes();
    blocks.addAll(maps.charts());
    maps.occupancy().ifPresent(blocks::add);
    return new Analysis(PlanFigures.of(space, frequencies, gap), blocks, maps.sheet());
  }

  private void describeMixes() {
    int shown = 0;
    for (var mix : policy.mixes().entrySet()) {
      if (shown++ == MOST_MIXES_SHOWN) {
        int more = policy.mixes().size() - MOST_MIXES_SHOWN;
        blocks.add(
            new Text("The policy chooses at random in " + Numbers.count(more, "more state") + "."));
        break;
      }
      var choices =
          new StringJoiner(
              "; ", "At " + space.describe(mix.getKey()) + ", choose at random: ", ".");
      for (PolicyTable.Share share : mix.getValue()) {
        choices.add(
            "replace "
                + Phrases.action(space.names(share.set()), "nothing")
                + ", "
                + Numbers.percent(share.probability())
                + " of the time");
      }
      blocks.add(new Text(choices.toString()));
    }
  }

  private void warnOfRareChoices() {
    if (policy.mixes().values().stream()
        .flatMap(List::stream)
        .anyMatch(share -> share.probability() < RARE)) {
      blocks.add(
          new Warning(
              "The policy switches very rarely between ways of running the system, so its means hold only over an extremely long time. A co2Price in place of a cap gives one steady way."));
    }
  }

  private Table components() {
    var rows = new ArrayList<List<?>>();
    for (int i = 0; i < space.components(); i++) {
      double rate = frequencies.replacements(i);
      String name = space.names().get(i);
      rows.add(
          rate == 0
              ? List.of(name, space.limit(i), "", "", "", "never")
              : List.of(
                  name,
                  space.limit(i),
                  frequencies.earliest(i),
                  frequencies.usuallyJoinsFrom(i),
                  Numbers.percent(frequencies.early(i)),
                  rounded(1 / rate)));
    }
    return new Table(
        "When each component is replaced",
        List.of(
            "component",
            "limit",
            "from level",
            "usually joins others from",
            "before its limit",
            "periods between"),
        rows);
  }

  private Table actions() {
    var header = new ArrayList<>(List.of("replace", "periods"));
    var rows = new ArrayList<List<?>>();
    List<PolicyTable.Share> actions = frequencies.actions();
    int shown = Math.min(actions.size(), MOST_ACTIONS_SHOWN);
    for (PolicyTable.Share action : actions.subList(0, shown)) {
      String name = Phrases.action(space.names(action.set()), "nothing");
      rows.add(row(name, List.of(action), frequencies.performanceBefore(action.set())));
    }
    if (actions.size() > shown) {
      rows.add(
          row(
              Numbers.count(actions.size() - shown, "other set"),
              actions.subList(shown, actions.size()),
              null));
    }
    if (frequencies.co2() > 0) {
      header.add("CO2 a period");
    }
    if (frequencies.performance() != null) {
      header.add("performance before");
    }
    return new Table("What is replaced in a period", header, rows);
  }

  private List<?> row(String name, List<PolicyTable.Share> actions, @Nullable Double performance) {
    double share = actions.stream().mapToDouble(PolicyTable.Share::probability).sum();
    var row = new ArrayList<Object>(List.of(name, Numbers.percent(share)));
    if (frequencies.co2() > 0) {
      row.add(rounded(actions.stream().mapToDouble(frequencies::co2).sum()));
    }
    if (frequencies.performance() != null) {
      row.add(performance == null ? "" : Numbers.percent(performance));
    }
    return row;
  }

  /** Gives each lifetime, and warns where too few levels cut its ageing short. */
  private void describeLifetimes() {
    double length = Objects.requireNonNullElse(system.periodLength(), 0.0);
    for (int i = 0; i < space.components(); i++) {
      if (system.components().get(i).wearLaw() instanceof WearLaw.Ageing ageing) {
        String name = space.names().get(i);
        Lifetime lifetime = ageing.lifetime();
        double oldest = (space.limit(i) - 1) * length;
        blocks.add(
            new Text(
                "The lifetime of %s is %s. Each level adds %s to its age, and level %s is a failure."
                    .formatted(name, lifetime.describe(), Numbers.amount(length), space.limit(i))));
        if (frequencies.keptAtLast(i) > OFTEN
            && lifetime.distribution() != Distribution.EXPONENTIAL) {
          blocks.add(
              new Warning(
                  "%s is kept at an age of %s or more in %s of periods, and is taken to age no further; raise its wearLimit or the periodLength."
                      .formatted(
                          name,
                          Numbers.amount(oldest),
                          Numbers.percent(frequencies.keptAtLast(i)))));
        }
      }
    }
  }

  private void describeMeans() {
    var means = new ArrayList<String>();
    if (system.downtimeCost() > 0 || system.needed() != null || system.mayStayAtLimit()) {
      means.add(
          "The system is working at the start of "
              + Phrases.availability(frequencies.availability())
              + " of periods.");
    }
    Double performance = frequencies.performance();
    Double before = frequencies.performanceAtReplacement();
    if (performance != null) {
      means.add(
          "Performance averages "
              + Numbers.percent(performance)
              + " of new"
              + (before == null
                  ? "."
                  : ", and " + Numbers.percent(before) + " just before a replacement."));
    }
    if (frequencies.co2() > 0) {
      means.add("CO2 comes to " + Numbers.amount(rounded(frequencies.co2())) + " a period.");
    }
    Long simulated = frequencies.simulatedPeriods();
    if (simulated != null) {
      means.add(
          "The frequencies are estimates, from "
              + Numbers.count(simulated, "simulated period")
              + ".");
    }

    if (!means.isEmpty()) {
      blocks.add(new Text(String.join(" ", means)));
    }
  }

  private static double rounded(double value) {
    return Double.isFinite(value) ? Double.parseDouble(Numbers.rounded(value, DIGITS)) : value;
  }
}
