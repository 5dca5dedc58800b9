package org.upkeep.mdp;

import static org.upkeep.support.Suggestions.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Problem;
import org.upkeep.fields.Doc;
import org.upkeep.mdp.internal.evaluation.PlanEvaluation;
import org.upkeep.mdp.internal.formulation.Formulations;
import org.upkeep.mdp.internal.report.PlanReport;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;
import org.upkeep.view.Analysis;

/**
 * A finite Markov decision process: which action to take in each state, at the least cost from the
 * start. With neither a discount factor nor a horizon, the cost is the long-run average a period.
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
 * @param discountFactor the discount for one period, or null
 * @param horizon the number of periods, or null for no end
 */
public record Mdp(
    @Doc("The states, each with its actions.") List<State> states,
    @Doc("The state of the first period. Left out: the first listed.") @Nullable String start,
    @Doc("The discount for one period: below 1, or up to 1 with a horizon.")
        @Nullable Double discountFactor,
    @Doc(
            "The number of periods. With neither this nor a discountFactor, the long-run average cost is minimised.")
        @Nullable Integer horizon)
    implements Problem<MdpPlan> {

  /** How far from 1 probabilities may sum, as when thirds are written to six digits. */
  private static final double ROW_TOLERANCE = 1.5e-6;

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
   */
  public record Action(
      @Doc("A name of its own within the state.") String name,
      @Doc("What it costs, at the period's start. Negative is a reward.") double cost,
      @Doc("The probability of each next state, by name. They sum to 1.")
          Map<String, Double> next) {
    /** Refuses probabilities that do not sum to 1. */
    public Action {
      Require.that("cost", cost, Math.abs(cost) <= 1e100, "from -1e100 to 1e100");
      next = Collections.unmodifiableMap(new LinkedHashMap<>(next));
      next.forEach((state, probability) -> Require.probability("next." + state, probability));
      double total = total(next);
      if (Math.abs(total - 1) > ROW_TOLERANCE) {
        throw Require.invalid(
            "next",
            "has probabilities that sum to "
                + Numbers.rounded(total, 10)
                + ", but they must sum to 1");
      }
    }
  }

  /** Refuses a repeated or unknown state, and a criterion with no finite value. */
  public Mdp {
    states = Require.nonEmpty("states", states);
    Require.distinctNames("states", states, State::name);
    requireKnownStates(states, start);
    if (horizon != null) {
      Require.atLeast("horizon", horizon, 1);
    }
    if (discountFactor != null) {
      Require.probability("discountFactor", discountFactor);
      Require.that(
          "discountFactor",
          discountFactor,
          discountFactor < 1 || horizon != null,
          "below 1 when there is no horizon; leave it out for the long-run average cost");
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

  /** Returns how often a plan that breaks no rule meets each state and takes each action. */
  public MdpFigures figures(MdpPlan plan) {
    return new PlanEvaluation(this, plan).figures();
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
    return PlanReport.decision(this, plan);
  }

  @Override
  public String objectiveName() {
    if (horizon == null) {
      return discountFactor == null ? "Average cost a period" : "Expected discounted cost";
    }
    boolean discounted = discountFactor != null && discountFactor < 1;
    return "Expected "
        + (discounted ? "discounted " : "")
        + "cost of "
        + Numbers.count(horizon, "period");
  }

  @Override
  public Class<MdpPlan> planType() {
    return MdpPlan.class;
  }

  @Override
  public List<String> warnings() {
    long scaled =
        states.stream()
            .flatMap(state -> state.actions().stream())
            .filter(action -> Math.abs(total(action.next()) - 1) > 1e-12)
            .count();
    return scaled == 0
        ? List.of()
        : List.of(
            "the probabilities of "
                + Numbers.count(scaled, "action")
                + " sum to nearly 1, and are scaled to 1");
  }

  private static double total(Map<String, Double> next) {
    return next.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private static void requireKnownStates(List<State> states, @Nullable String start) {
    var names = new LinkedHashSet<>(states.stream().map(State::name).toList());
    if (start != null && !names.contains(start)) {
      throw unknownState("start", start, names);
    }
    for (int i = 0; i < states.size(); i++) {
      List<Action> actions = states.get(i).actions();
      for (int j = 0; j < actions.size(); j++) {
        for (String next : actions.get(j).next().keySet()) {
          if (!names.contains(next)) {
            throw unknownState("states[" + i + "].actions[" + j + "].next", next, names);
          }
        }
      }
    }
  }

  private static InvalidInputException unknownState(String field, String name, Set<String> known) {
    return Require.invalid(
        field, "names the unknown state " + quote(name) + Suggestions.hint(name, known));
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
      var action = new Action(name, cost, new TreeMap<>(next));
      actions.computeIfAbsent(state, unused -> new ArrayList<>()).add(action);
      return this;
    }

    /** Sets the first period's state. */
    public Builder start(String state) {
      this.start = state;
      return this;
    }

    /** Minimises the expected cost, discounted by this factor a period. */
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
