package org.upkeep.component.internal.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Policy;
import org.upkeep.component.ReplacementFigures;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.ThresholdPlan;
import org.upkeep.component.internal.PolicyTable;
import org.upkeep.component.internal.StateSpace;
import org.upkeep.component.internal.check.LongRun;
import org.upkeep.component.internal.check.PlanCheck;
import org.upkeep.component.internal.check.Tally;
import org.upkeep.support.Numbers;
import org.upkeep.view.Analysis;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

/** Explains a policy or thresholds: what to do, and how often it comes to that. */
public final class PolicyAnalysis {
  private static final int MOST_ACTIONS_SHOWN = 8;
  private static final int MOST_MIXES_SHOWN = 3;

  private final ComponentReplacement system;
  private final ReplacementPlan plan;
  private final PolicyTable policy;
  private final StateSpace space;
  private final Tally tally;
  private final List<Block> blocks = new ArrayList<>();

  public PolicyAnalysis(ComponentReplacement system, ReplacementPlan plan) {
    this.system = system;
    this.plan = plan;
    this.policy = PlanCheck.table(system, plan);
    this.space = policy.space();
    this.tally = LongRun.of(system, policy);
  }

  public Analysis analysis() {
    var maps = new PolicyMaps(system, policy);
    blocks.add(new Text(plan instanceof ThresholdPlan rule ? decision(rule) : decision()));
    maps.table().ifPresent(blocks::add);
    describeMixes();
    blocks.add(components());
    if (space.components() > 1) {
      blocks.add(actions());
    }
    describeMeans();
    OptimalityGap gap = plan instanceof ThresholdPlan rule ? OptimalityGap.of(system, rule) : null;
    if (gap != null) {
      blocks.add(new Text(gap.remark()));
    }
    blocks.addAll(maps.charts());
    return new Analysis(figures(gap), blocks, maps.sheet());
  }

  private String decision() {
    var early = new ArrayList<String>();
    for (int i = 0; i < space.components(); i++) {
      if (tally.early(i) > 0) {
        early.add(space.names().get(i));
      }
    }
    if (tally.interventions() == 0) {
      return "Replace nothing: in the long run nothing wears out.";
    }
    if (early.isEmpty()) {
      return "Replace each component only when it reaches its wear limit.";
    }
    if (space.components() == 1) {
      return "Replace "
          + early.get(0)
          + " at wear level "
          + tally.earliest(0)
          + ", before its limit.";
    }
    boolean all = early.size() == space.components();
    if (tally.unforced() == 0) {
      return "Wait until a component reaches its wear limit, then replace it along with "
          + (all ? "any that is" : Decisions.listed(early, "or") + " if")
          + " worn enough.";
    }
    return "Replace "
        + (all ? "any component" : Decisions.listed(early, "or"))
        + " early when worn enough: "
        + Numbers.percent(tally.unforced() / tally.interventions())
        + " of replacements come with nothing at its limit.";
  }

  private String decision(ThresholdPlan rule) {
    var joiners = new ArrayList<String>();
    for (int i = 0; i < space.components(); i++) {
      int threshold = Objects.requireNonNull(rule.thresholds().get(space.names().get(i)));
      if (threshold < space.limit(i)) {
        joiners.add(space.names().get(i) + " from level " + threshold);
      }
    }
    return "When a component reaches its wear limit, replace it"
        + (joiners.isEmpty()
            ? ", and nothing early."
            : ", and with it " + Decisions.listed(joiners, "and") + ".");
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
                + Decisions.action(space.names(share.set()), "nothing")
                + ", "
                + Numbers.percent(share.probability())
                + " of the time");
      }
      blocks.add(new Text(choices.toString()));
    }
  }

  private Table components() {
    var rows = new ArrayList<List<?>>();
    for (int i = 0; i < space.components(); i++) {
      double rate = tally.replacements(i);
      rows.add(
          List.of(
              space.names().get(i),
              space.limit(i),
              tally.earliest(i),
              tally.usuallyJoinsFrom(i),
              Numbers.percent(tally.early(i)),
              rate == 0 ? "never" : rounded(1 / rate)));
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
    var rows = new ArrayList<List<?>>();
    List<PolicyTable.Share> actions = tally.actions();
    double rest = 0;
    for (PolicyTable.Share action : actions) {
      if (rows.size() < MOST_ACTIONS_SHOWN) {
        String name = Decisions.action(space.names(action.set()), "nothing");
        rows.add(List.of(name, Numbers.percent(action.probability())));
      } else {
        rest += action.probability();
      }
    }
    if (actions.size() > rows.size()) {
      rows.add(
          List.of(Numbers.count(actions.size() - rows.size(), "other set"), Numbers.percent(rest)));
    }
    return new Table("What is replaced in a period", List.of("replace", "periods"), rows);
  }

  private void describeMeans() {
    var means = new ArrayList<String>();
    Double performance = tally.performance();
    if (performance != null) {
      means.add("Mean performance is " + Numbers.rounded(performance, 4) + ".");
    }
    if (tally.co2() > 0) {
      means.add("CO2 comes to " + Numbers.rounded(tally.co2(), 4) + " a period.");
    }
    Long simulated = tally.simulatedPeriods();
    if (simulated != null) {
      means.add(
          "The frequencies are estimates, from "
              + Numbers.count(simulated, "simulated period")
              + ".");
    }
    if (plan instanceof Policy && space.components() > 2) {
      means.add(
          "For the decision in all "
              + Numbers.count(space.size(), "state")
              + ", add -o policy.csv.");
    }
    if (!means.isEmpty()) {
      blocks.add(new Text(String.join(" ", means)));
    }
  }

  private ReplacementFigures figures(@Nullable OptimalityGap gap) {
    var rates = new LinkedHashMap<String, Double>();
    for (int i = 0; i < space.components(); i++) {
      rates.put(space.names().get(i), tally.replacements(i));
    }
    var actions = new ArrayList<ReplacementFigures.Action>();
    for (PolicyTable.Share action : tally.actions()) {
      actions.add(new ReplacementFigures.Action(space.names(action.set()), action.probability()));
    }
    return new ReplacementFigures(
        tally.co2(),
        tally.performance(),
        rates,
        actions,
        tally.simulatedPeriods(),
        null,
        gap == null ? null : gap.optimum(),
        gap == null ? null : gap.fraction());
  }

  private static Object rounded(double value) {
    return Double.isFinite(value) ? (Object) Double.valueOf(Numbers.rounded(value, 3)) : "never";
  }
}
