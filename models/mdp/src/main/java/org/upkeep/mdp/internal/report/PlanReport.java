package org.upkeep.mdp.internal.report;

import static java.util.stream.Collectors.joining;
import static org.upkeep.support.Numbers.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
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
  private static final int MOST_NAMED_IN_DECISION = 6;
  private static final int MOST_CELLS = 5000;
  private static final int MOST_COLOURS = 8;

  private final Mdp mdp;
  private final MdpPlan plan;
  private final MdpFigures figures;
  private final int periods;

  public PlanReport(Mdp mdp, MdpPlan plan) {
    this.mdp = mdp;
    this.plan = plan;
    this.figures = mdp.figures(plan);
    this.periods = Objects.requireNonNullElse(mdp.horizon(), 1);
  }

  /** Names the action in each state that offers a choice, or counts them if there are many. */
  public static String decision(Mdp mdp, MdpPlan plan) {
    List<String> choosing =
        mdp.states().stream()
            .filter(state -> state.actions().size() > 1)
            .map(Mdp.State::name)
            .toList();
    if (choosing.isEmpty()) {
      return "nothing to choose";
    }
    String when = mdp.horizon() == null ? "" : "at first, ";
    if (choosing.size() <= MOST_NAMED_IN_DECISION) {
      return when
          + choosing.stream()
              .map(state -> state + ": " + plan.action(state))
              .collect(joining(", "));
    }
    var counts = new TreeMap<String, Integer>();
    choosing.forEach(state -> counts.merge(plan.action(state), 1, Integer::sum));
    return when
        + counts.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(MOST_NAMED_IN_DECISION)
            .map(each -> each.getKey() + " in " + Numbers.count(each.getValue(), "state"))
            .collect(joining(", "));
  }

  public Analysis analysis() {
    var blocks = new ArrayList<Block>();
    blocks.add(policyTable());
    if (mdp.states().size() > MOST_ROWS) {
      blocks.add(
          new Text(
              "These are the "
                  + MOST_ROWS
                  + " commonest of "
                  + Numbers.count(mdp.states().size(), "state")
                  + "; -o FILE writes the whole policy."));
    }
    blocks.add(actionTable());
    Integer classes = figures.closedClasses();
    if (classes != null && classes > 1) {
      blocks.add(
          new Warning(
              "The plan ends up in one of "
                  + classes
                  + " closed classes, by chance. The cost and the shares"
                  + " are means over that chance; any one history stays in a single class."));
    }
    policyMap().ifPresent(blocks::add);
    return new Analysis(figures, blocks, sheet());
  }

  private Table policyTable() {
    List<String> states = stateNames();
    if (states.size() > MOST_ROWS) {
      states =
          states.stream()
              .sorted(Comparator.comparingDouble(this::share).reversed())
              .limit(MOST_ROWS)
              .toList();
    }
    return new Table(
        "Policy",
        List.of("State", "Action", shareHeading()),
        states.stream()
            .map(state -> List.of(state, actionsOverTime(state), percent(share(state))))
            .toList());
  }

  private Table actionTable() {
    var costs = new HashMap<String, Double>();
    figures.occurrences().forEach(each -> costs.merge(each.action(), each.cost(), Double::sum));
    return new Table(
        costs.size() > MOST_ROWS ? "The commonest actions" : "Actions taken",
        List.of("Action", shareHeading(), "Part of the cost"),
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
    return spells.size() <= 4
        ? String.join("; ", spells)
        : String.join("; ", spells.subList(0, 3))
            + "; then "
            + (spells.size() - 3)
            + " more changes";
  }

  private Optional<Chart> policyMap() {
    List<String> states = stateNames();
    List<String> actions = List.copyOf(figures.actionShares().keySet());
    if (periods == 1
        || (long) periods * states.size() > MOST_CELLS
        || actions.size() > MOST_COLOURS) {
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

  private Table sheet() {
    List<String> states = stateNames();
    if (mdp.horizon() == null) {
      return new Table(
          "Policy",
          List.of("state", "action", "share"),
          states.stream()
              .map(state -> List.<Object>of(state, plan.action(state), share(state)))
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
    return mdp.states().stream().map(Mdp.State::name).toList();
  }

  private double share(String state) {
    return figures.stateShares().getOrDefault(state, 0.0);
  }
}
