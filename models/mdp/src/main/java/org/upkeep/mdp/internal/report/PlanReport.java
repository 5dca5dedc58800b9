package org.upkeep.mdp.internal.report;

import static org.upkeep.support.Numbers.percent;
import static org.upkeep.support.Suggestions.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.upkeep.Sense;
import org.upkeep.dp.Criterion;
import org.upkeep.mdp.Mdp;
import org.upkeep.mdp.MdpFigures;
import org.upkeep.mdp.MdpPlan;
import org.upkeep.support.Numbers;
import org.upkeep.view.Analysis;
import org.upkeep.view.Block;
import org.upkeep.view.Chart;
import org.upkeep.view.Table;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/** A plan as a person reads it. */
public final class PlanReport {
  private static final int MOST_ROWS = 30;
  private static final int MOST_SPELLS = 4;
  private static final int LEAST_BARS = 6;
  private static final int MOST_BARS = 500;
  private static final int MOST_CELLS = 5000;
  private static final int MOST_COLOURS = 8;

  private final Mdp mdp;
  private final MdpPlan plan;
  private final MdpFigures figures;
  private final int periods;

  /** The word "cost" or "reward". */
  private final String amount;

  public PlanReport(Mdp mdp, MdpPlan plan) {
    this.mdp = mdp;
    this.plan = plan;
    this.amount = mdp.sense() == Sense.MINIMIZE ? "cost" : "reward";
    this.figures = mdp.figures(plan);
    this.periods = Objects.requireNonNullElse(mdp.horizon(), 1);
  }

  public Analysis analysis() {
    var blocks = new ArrayList<Block>();
    blocks.add(new Text(new PlanSummary(mdp, plan).sentence()));
    Double periodsToEnd = figures.periodsToEnd();
    if (periodsToEnd != null) {
      blocks.add(
          new Text(
              "The expected number of periods until the end is "
                  + Numbers.amount(periodsToEnd)
                  + "."));
    }
    Integer classes = figures.closedClasses();
    if (classes != null && classes > 1) {
      blocks.add(
          new Warning(
              "By chance, the process ends up in one of "
                  + classes
                  + " groups of states, and stays there for good. The "
                  + amount
                  + " and the shares are means over that chance."));
    }
    blocks.add(policyTable());
    blocks.add(actionTable());
    (periods > 1 ? policyMap() : valueChart()).ifPresent(blocks::add);
    blocks.add(new Text(valuesInWords()));
    return new Analysis(figures, blocks, sheet());
  }

  private Table policyTable() {
    List<String> states = stateNames();
    String title = "Policy";
    if (states.size() > MOST_ROWS) {
      title =
          "Policy in the " + MOST_ROWS + " commonest of " + Numbers.count(states.size(), "state");
      states = commonest(states);
    }
    return new Table(
        title,
        List.of("State", "Action", shareHeading(), valueHeading()),
        states.stream()
            .map(
                state ->
                    List.of(state, actionsOverTime(state), percent(share(state)), value(state)))
            .toList());
  }

  /** Returns those with the greatest shares, in the order listed. */
  private List<String> commonest(List<String> states) {
    double[] shares = states.stream().mapToDouble(this::share).toArray();
    double least = Arrays.stream(shares).sorted().toArray()[shares.length - MOST_ROWS];
    return IntStream.range(0, shares.length)
        .filter(state -> shares[state] >= least)
        .boxed()
        .sorted(Comparator.comparingDouble(state -> -shares[state]))
        .limit(MOST_ROWS)
        .sorted()
        .map(states::get)
        .toList();
  }

  private Table actionTable() {
    var costs = new HashMap<String, Double>();
    figures.occurrences().forEach(each -> costs.merge(each.action(), each.cost(), Double::sum));
    return new Table(
        costs.size() > MOST_ROWS ? "The commonest actions" : "Actions taken",
        List.of("Action", shareHeading(), "Part of the " + amount),
        figures.actionShares().entrySet().stream()
            .filter(each -> costs.containsKey(each.getKey()))
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .limit(MOST_ROWS)
            .map(
                each ->
                    List.<Object>of(
                        each.getKey(),
                        percent(each.getValue()),
                        costs.getOrDefault(each.getKey(), 0.0)))
            .toList());
  }

  /** Returns "run", or "replace in periods 0 to 7; run in period 8". */
  private String actionsOverTime(String state) {
    var spells = new ArrayList<String>();
    for (int first = 0, end = 1; end <= periods; end++) {
      String action = plan.action(first, state);
      if (end == periods || !plan.action(end, state).equals(action)) {
        String when =
            end - first == 1 ? " in period " + first : " in periods " + first + " to " + (end - 1);
        spells.add(end - first == periods ? action : action + when);
        first = end;
      }
    }
    return spells.size() <= MOST_SPELLS
        ? String.join("; ", spells)
        : String.join("; ", spells.subList(0, MOST_SPELLS - 1))
            + "; then "
            + (spells.size() - MOST_SPELLS + 1)
            + " more changes";
  }

  private Optional<Chart> policyMap() {
    List<String> states = stateNames();
    List<String> actions = List.copyOf(figures.actionShares().keySet());
    if ((long) periods * states.size() > MOST_CELLS || actions.size() > MOST_COLOURS) {
      return Optional.empty();
    }
    var cells = new ArrayList<Chart.Cell>();
    for (int period = 0; period < periods; period++) {
      for (int state = 0; state < states.size(); state++) {
        cells.add(new Chart.Cell(period, state + 1, plan.action(period, states.get(state)), ""));
      }
    }
    return Optional.of(
        new Chart.Grid("Policy by period", "Period", "State, in the order listed", actions, cells));
  }

  private Optional<Chart> valueChart() {
    List<String> states = stateNames();
    if (states.size() < LEAST_BARS || states.size() > MOST_BARS) {
      return Optional.empty();
    }
    var byAction = new LinkedHashMap<String, List<Chart.Xy>>();
    for (int state = 0; state < states.size(); state++) {
      byAction
          .computeIfAbsent(plan.action(states.get(state)), unused -> new ArrayList<>())
          .add(new Chart.Xy(state + 1, figures.values().getOrDefault(states.get(state), 0.0)));
    }
    var layers = new ArrayList<Chart.Layer>();
    byAction.forEach((action, bars) -> layers.add(new Chart.Layer(action, bars)));
    return layers.size() > MOST_COLOURS
        ? Optional.empty()
        : Optional.of(
            new Chart.Bars(
                valueHeading() + " and action by state",
                Chart.Axis.of("State, in the order listed"),
                Chart.Axis.of(valueHeading()),
                layers,
                List.of()));
  }

  private String valueHeading() {
    return mdp.criterion() instanceof Criterion.Average
        ? "Relative " + amount
        : Character.toUpperCase(amount.charAt(0)) + amount.substring(1) + " to go";
  }

  private String valuesInWords() {
    if (mdp.criterion() instanceof Criterion.Average) {
      String start = Objects.requireNonNullElse(mdp.start(), stateNames().get(0));
      return "A state's relative %s is how much more %s comes in all, beyond the long-run average, by starting there than in %s."
          .formatted(amount, amount, quote(start));
    }
    return "A state's %s to go is what the plan would come to if it started there."
        .formatted(amount);
  }

  private Object value(String state) {
    Double value = figures.values().get(state);
    return value == null ? "too large" : value;
  }

  private Table sheet() {
    List<String> states = stateNames();
    if (mdp.horizon() == null) {
      return new Table(
          "Policy",
          List.of("state", "action", "share", "value"),
          states.stream()
              .map(state -> List.<Object>of(state, plan.action(state), share(state), value(state)))
              .toList());
    }
    Iterable<List<Object>> rows =
        () ->
            LongStream.range(0, (long) periods * states.size())
                .mapToObj(
                    row ->
                        sheetRow(
                            (int) (row / states.size()), states.get((int) (row % states.size()))))
                .iterator();
    return new Table("Policy", List.of("period", "state", "action"), rows);
  }

  private List<Object> sheetRow(int period, String state) {
    return List.of(period, state, plan.action(period, state));
  }

  private String shareHeading() {
    return Objects.requireNonNullElse(mdp.discountFactor(), 1.0) < 1
        ? "Discounted share"
        : "Share of periods";
  }

  private List<String> stateNames() {
    return mdp.table().stateNames();
  }

  private double share(String state) {
    return figures.stateShares().getOrDefault(state, 0.0);
  }
}
