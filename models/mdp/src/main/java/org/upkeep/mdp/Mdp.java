package org.upkeep.mdp;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Problem;
import org.upkeep.Sense;
import org.upkeep.dp.Criterion;
import org.upkeep.fields.Doc;
import org.upkeep.fields.FromTable;
import org.upkeep.fields.StoredBy;
import org.upkeep.mdp.internal.evaluation.PlanEvaluation;
import org.upkeep.mdp.internal.formulation.Formulations;
import org.upkeep.mdp.internal.report.PlanFigures;
import org.upkeep.mdp.internal.report.PlanReport;
import org.upkeep.mdp.internal.report.PlanSummary;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;
import org.upkeep.view.Analysis;
import org.upkeep.view.Summary;

/**
 * A finite Markov decision process: which action to take in each state, at the least cost from the
 * start, or for the greatest reward. With neither a discount factor nor a horizon, that is the
 * long-run average a period.
 *
 * <pre>{@code
 * var machine = Mdp.builder()
 *     .action("working", "run", 0, Map.of("working", 0.9, "worn", 0.1))
 *     .action("worn", "run", 5, Map.of("worn", 1.0))
 *     .action("worn", "repair", 20, Map.of("working", 1.0))
 *     .build();
 * }</pre>
 *
 * @param states the states, each with its actions
 * @param start the name of the first period's state; null for the first listed
 * @param discountFactor the discount for one period, or null; with no horizon, 1 asks for the total
 *     until a state that is absorbing and free
 * @param horizon the number of periods, or null for no end
 */
public record Mdp(
    @Doc(
            "The states, each with its actions; or a table with the columns state, action, next, probability and cost.")
        @FromTable(StatesReader.class)
        List<State> states,
    @Doc("The state of the first period. Left out: the first listed.") @Nullable String start,
    @Doc(
            "The discount for one period, up to 1. With no horizon, 1 is the total cost until a state that is absorbing and free.")
        @Nullable Double discountFactor,
    @Doc(
            "The number of periods. With neither this nor a discountFactor, the long-run average cost is minimised.")
        @Nullable Integer horizon)
    implements Problem<MdpPlan> {

  /**
   * A state.
   *
   * @param name a name of its own
   * @param actions what can be done in it
   */
  public record State(
      @Doc("A name of its own.") String name,
      @Doc("What can be done in this state.") List<Action> actions) {
    /** Refuses a state with no action, or with two of one name. */
    public State {
      actions = Require.nonEmpty("actions", actions);
      Require.distinctNames("actions", actions, Action::name);
    }
  }

  /**
   * Something that can be done in a state.
   *
   * @param name a name of its own within the state
   * @param cost what it costs, paid at the period's start; negative is a reward
   * @param next the probability of each state in the next period
   * @param rewarded whether it was stated as a reward, and the objective is to be shown as one
   */
  @StoredBy(ActionCodec.class)
  public record Action(String name, double cost, Map<String, Double> next, boolean rewarded) {
    /** Sums of larger amounts could overflow. */
    private static final double LARGEST_AMOUNT = 1e100;

    /** Refuses probabilities that miss a sum of 1 by more than their rounding explains. */
    public Action {
      requireAmount(rewarded ? "reward" : "cost", rewarded ? -cost : cost);
      next = Collections.unmodifiableMap(new LinkedHashMap<>(next));
      double total = 0;
      for (Map.Entry<String, Double> move : next.entrySet()) {
        double chance = move.getValue();
        total +=
            chance >= 0 && chance <= 1
                ? chance
                : Require.probability("next." + move.getKey(), chance);
      }
      Collection<Double> chances = next.values();
      Optional<String> fault =
          RoundedRows.fault(
              total,
              () -> chances.stream().map(String::valueOf).mapToDouble(RoundedRows::rounding).sum());
      if (fault.isPresent()) {
        throw Require.invalid("next", "has " + fault.get());
      }
    }

    /** Makes an action with a cost. */
    public Action(String name, double cost, Map<String, Double> next) {
      this(name, cost, next, false);
    }

    /** Returns an action that earns a reward. */
    public static Action withReward(String name, double reward, Map<String, Double> next) {
      return new Action(name, 0 - reward, next, true);
    }

    /** Returns what it earns, which is its cost negated. */
    public double reward() {
      return 0 - cost;
    }

    static double requireAmount(String field, double amount) {
      return Require.that(
          field, amount, Math.abs(amount) <= LARGEST_AMOUNT, "from -1e100 to 1e100");
    }
  }

  /** Refuses a repeated or unknown state, and a mixture of costs and rewards. */
  public Mdp {
    TransitionTable table = TransitionTable.of(states);
    states = table;
    if (start != null) {
      table.requireState("start", start);
    }
    if (horizon != null) {
      Require.atLeast("horizon", horizon, 1);
    }
    if (discountFactor != null) {
      Require.probability("discountFactor", discountFactor);
    }
  }

  /** Starts a process with no states. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from a copy of this process. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Returns the states, actions and transitions by number. */
  public TransitionTable table() {
    return (TransitionTable) states;
  }

  /** Returns what the discount factor and the horizon ask for. */
  public Criterion criterion() {
    if (horizon != null) {
      return Criterion.horizon(horizon, discountFactor == null ? 1 : discountFactor);
    }
    if (discountFactor == null) {
      return Criterion.average();
    }
    return discountFactor < 1 ? Criterion.discounted(discountFactor) : Criterion.total();
  }

  /** Returns each state's value under a plan that breaks no rule, and how often things occur. */
  public MdpFigures figures(MdpPlan plan) {
    return PlanFigures.of(this, plan);
  }

  @Override
  public List<Formulation<MdpPlan>> formulations() {
    return new Formulations(this).list();
  }

  @Override
  public Evaluation evaluate(MdpPlan plan) {
    return new PlanEvaluation(this, plan).evaluation();
  }

  @Override
  public Analysis analyse(MdpPlan plan) {
    return new PlanReport(this, plan).analysis();
  }

  @Override
  public String decision(MdpPlan plan) {
    return new PlanSummary(this, plan).decision();
  }

  @Override
  public Summary summary(MdpPlan plan) {
    return new PlanSummary(this, plan).summary();
  }

  @Override
  public Sense sense() {
    return table().rewarded() ? Sense.MAXIMIZE : Sense.MINIMIZE;
  }

  @Override
  public String objectiveName() {
    String amount = table().rewarded() ? "reward" : "cost";
    if (horizon == null && discountFactor == null) {
      return "Average " + amount + " a period";
    }
    boolean discounted = discountFactor != null && discountFactor < 1;
    if (horizon == null) {
      return "Expected " + (discounted ? "discounted " : "total ") + amount;
    }
    return "Expected "
        + (discounted ? "discounted " : "")
        + amount
        + " of "
        + Numbers.count(horizon, "period");
  }

  @Override
  public Class<MdpPlan> planType() {
    return MdpPlan.class;
  }

  @Override
  public List<String> warnings() {
    int scaled = table().scaledActions();
    return scaled == 0
        ? List.of()
        : List.of(
            "the probabilities of "
                + Numbers.count(scaled, "action")
                + " sum to nearly 1, and are scaled to 1");
  }

  /** Gathers actions. States come in the order in which their first actions do. */
  public static final class Builder {
    private final Map<String, List<Action>> actions = new LinkedHashMap<>();
    private @Nullable String start;
    private @Nullable Double discountFactor;
    private @Nullable Integer horizon;

    private Builder() {}

    private Builder(Mdp process) {
      process.states.forEach(state -> actions.put(state.name(), new ArrayList<>(state.actions())));
      start = process.start;
      discountFactor = process.discountFactor;
      horizon = process.horizon;
    }

    /** Adds an action to a state, with the probability of each next state. */
    public Builder action(String state, String name, double cost, Map<String, Double> next) {
      // Map.of has a new order in every run, which would reach exported models.
      return add(state, new Action(name, cost, new TreeMap<>(next)));
    }

    /** Adds an action that earns a reward. All actions have a reward, or none. */
    public Builder actionWithReward(
        String state, String name, double reward, Map<String, Double> next) {
      return add(state, Action.withReward(name, reward, new TreeMap<>(next)));
    }

    private Builder add(String state, Action action) {
      actions.computeIfAbsent(state, unused -> new ArrayList<>()).add(action);
      return this;
    }

    /** Sets the first period's state. */
    public Builder start(String state) {
      this.start = state;
      return this;
    }

    /** Discounts by this factor a period. With no horizon, 1 asks for the total until the end. */
    public Builder discountFactor(double factor) {
      this.discountFactor = factor;
      return this;
    }

    /** Minimises the expected cost of this many periods. */
    public Builder horizon(int periods) {
      this.horizon = periods;
      return this;
    }

    /** Returns the process, or throws {@link InvalidInputException}. */
    public Mdp build() {
      var states = new ArrayList<State>();
      actions.forEach((name, own) -> states.add(new State(name, own)));
      return new Mdp(states, start, discountFactor, horizon);
    }
  }
}
