package org.upkeep.mdp.internal.formulation;

import static org.upkeep.support.Suggestions.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Sense;
import org.upkeep.Size;
import org.upkeep.dp.DecisionProcess;
import org.upkeep.dp.OccupancyProgram;
import org.upkeep.dp.Policy;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.mdp.Mdp;
import org.upkeep.mdp.MdpPlan;
import org.upkeep.mdp.TransitionTable;
import org.upkeep.spi.Encoding;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;

/** The process as the solvers take it, and their policies back in the user's names. */
public final class Formulations {
  /** The heap that one state's action in one period takes, in the plan and its copy. */
  private static final int BYTES_PER_DECISION = 120;

  private final Mdp mdp;
  private final TransitionTable table;

  public Formulations(Mdp mdp) {
    this.mdp = mdp;
    this.table = mdp.table();
  }

  public List<Formulation<MdpPlan>> list() {
    return List.of(
        Formulation.<MdpPlan>exact(
            "mdp", DecisionProcess.class, () -> new Encoding<>(process(), this::plan)),
        Formulation.<MdpPlan>exact("occupancy", LinearModel.class, this::occupancy)
            .estimated(size()));
  }

  private Encoding<Point, MdpPlan> occupancy() {
    return OccupancyProgram.of(process())
        .named(this::stateName, this::actionName)
        .encode("occupancy")
        .map(this::plan);
  }

  private DecisionProcess process() {
    requireRoomForPlan();
    int start = mdp.start() == null ? 0 : table.stateNumber(mdp.start());
    DecisionProcess process = table.process(start, mdp.criterion()).named(this::stateName);
    return mdp.sense() == Sense.MAXIMIZE ? process.inRewards() : process;
  }

  private void requireRoomForPlan() {
    Integer horizon = mdp.horizon();
    if (horizon != null) {
      Heap.require(
          "a plan for "
              + Numbers.count(table.size(), "state")
              + " in "
              + Numbers.count(horizon, "period"),
          (double) BYTES_PER_DECISION * horizon * (table.size() + 1));
    }
  }

  private Size size() {
    long copies = Objects.requireNonNullElse(mdp.horizon(), 1);
    long entries = (long) table.transitions() + table.actions();
    return new Size(copies * table.size(), copies * table.actions(), copies * entries, 0);
  }

  private MdpPlan plan(Policy policy) {
    List<Map<String, String>> periods =
        IntStream.range(0, policy.periods()).mapToObj(period -> named(policy, period)).toList();
    return mdp.horizon() == null ? MdpPlan.stationary(periods.get(0)) : MdpPlan.byPeriod(periods);
  }

  private Map<String, String> named(Policy policy, int period) {
    var actions = new LinkedHashMap<String, String>(2 * policy.states());
    for (int state = 0; state < policy.states(); state++) {
      if (policy.randomises() && policy.choices(period, state).size() > 1) {
        throw new InvalidInputException(
            "with the added rows the optimum randomises in the state "
                + quote(stateName(state))
                + ", but an mdp plan has one action in each state; solve the linear model itself");
      }
      actions.put(stateName(state), actionName(state, policy.action(period, state)));
    }
    return actions;
  }

  private String stateName(int state) {
    return table.stateNames().get(state);
  }

  private String actionName(int state, int action) {
    return table.actionName(table.firstAction(state) + action);
  }
}
