package org.upkeep.mdp.internal.formulation;

import static org.upkeep.support.Suggestions.quote;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Size;
import org.upkeep.dp.Criterion;
import org.upkeep.dp.DecisionProcess;
import org.upkeep.dp.OccupancyProgram;
import org.upkeep.dp.Policy;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.mdp.Mdp;
import org.upkeep.mdp.MdpPlan;
import org.upkeep.spi.Encoding;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;

/** The process as the solvers take it, and their policies back in the user's names. */
public final class Formulations {
  /** The heap that one state's action in one period takes, in the plan and its copy. */
  private static final int BYTES_PER_DECISION = 120;

  private final Mdp mdp;

  public Formulations(Mdp mdp) {
    this.mdp = mdp;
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
    var numbers = new HashMap<String, Integer>();
    mdp.states().forEach(state -> numbers.put(state.name(), numbers.size()));
    var process = DecisionProcess.builder();
    for (Mdp.State state : mdp.states()) {
      process.state();
      for (Mdp.Action action : state.actions()) {
        process.action(action.cost());
        action
            .next()
            .forEach(
                (next, chance) -> process.to(Objects.requireNonNull(numbers.get(next)), chance));
      }
    }
    return process.build(numbers.getOrDefault(mdp.start(), 0), criterion());
  }

  private Criterion criterion() {
    Double factor = mdp.discountFactor();
    Integer horizon = mdp.horizon();
    if (horizon == null) {
      return factor == null ? Criterion.average() : Criterion.discounted(factor);
    }
    Heap.require(
        "a plan for "
            + Numbers.count(mdp.states().size(), "state")
            + " in "
            + Numbers.count(horizon, "period"),
        (double) BYTES_PER_DECISION * horizon * (mdp.states().size() + 1));
    return Criterion.horizon(horizon, factor == null ? 1 : factor);
  }

  private Size size() {
    long copies = Objects.requireNonNullElse(mdp.horizon(), 1);
    var entries =
        mdp.states().stream()
            .flatMap(state -> state.actions().stream())
            .mapToLong(action -> action.next().size() + 1L)
            .summaryStatistics();
    return new Size(
        copies * mdp.states().size(), copies * entries.getCount(), copies * entries.getSum(), 0);
  }

  private MdpPlan plan(Policy policy) {
    List<Map<String, String>> periods =
        IntStream.range(0, policy.periods()).mapToObj(period -> named(policy, period)).toList();
    return mdp.horizon() == null ? MdpPlan.stationary(periods.get(0)) : MdpPlan.byPeriod(periods);
  }

  private Map<String, String> named(Policy policy, int period) {
    var actions = new LinkedHashMap<String, String>();
    for (int state = 0; state < policy.states(); state++) {
      if (policy.choices(period, state).size() > 1) {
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
    return mdp.states().get(state).name();
  }

  private String actionName(int state, int action) {
    return mdp.states().get(state).actions().get(action).name();
  }
}
