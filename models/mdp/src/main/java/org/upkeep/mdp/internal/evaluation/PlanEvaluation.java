package org.upkeep.mdp.internal.evaluation;

import static org.upkeep.support.Suggestions.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.InvalidInputException;
import org.upkeep.dp.MarkovChain;
import org.upkeep.mdp.Mdp;
import org.upkeep.mdp.MdpFigures;
import org.upkeep.mdp.MdpPlan;
import org.upkeep.support.Numbers;
import org.upkeep.support.Suggestions;
import org.upkeep.support.Tolerances;

/** Follows a plan forwards from the start, with nothing but the process's definition. */
public final class PlanEvaluation {
  private static final int MOST_VIOLATIONS = 20;

  private final Mdp mdp;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final List<String> violations = new ArrayList<>();

  /** The position of the chosen action within each state, by period. */
  private final List<int[]> chosen = new ArrayList<>();

  /** The weight that the criterion gives to each action of each state. */
  private final double[][] weights;

  private @Nullable Integer closedClasses;

  public PlanEvaluation(Mdp mdp, MdpPlan plan) {
    this.mdp = mdp;
    mdp.states().forEach(state -> numbers.put(state.name(), numbers.size()));
    weights =
        mdp.states().stream()
            .map(state -> new double[state.actions().size()])
            .toArray(double[][]::new);
    read(plan);
    if (violations.isEmpty()) {
      int start = numbers.getOrDefault(mdp.start(), 0);
      if (mdp.horizon() == null) {
        followForEver(start);
      } else {
        followOverHorizon(start);
      }
    }
  }

  public Evaluation evaluation() {
    if (!violations.isEmpty()) {
      return new Evaluation(Double.NaN, violations, 0);
    }
    List<MdpFigures.Occurrence> occurrences = occurrences();
    return new Evaluation(
        occurrences.stream().mapToDouble(MdpFigures.Occurrence::cost).sum(),
        List.of(),
        Tolerances.noise(occurrences.stream().mapToDouble(each -> Math.abs(each.cost())).sum()));
  }

  public MdpFigures figures() {
    if (!violations.isEmpty()) {
      throw new InvalidInputException(violations.get(0));
    }
    var states = new LinkedHashMap<String, Double>();
    var actions = new LinkedHashMap<String, Double>();
    for (Mdp.State state : mdp.states()) {
      states.put(state.name(), 0.0);
      state.actions().forEach(action -> actions.put(action.name(), 0.0));
    }
    List<MdpFigures.Occurrence> occurrences = occurrences();
    for (MdpFigures.Occurrence each : occurrences) {
      states.merge(each.state(), each.share(), Double::sum);
      actions.merge(each.action(), each.share(), Double::sum);
    }
    return new MdpFigures(
        Collections.unmodifiableMap(states),
        Collections.unmodifiableMap(actions),
        occurrences,
        closedClasses);
  }

  private List<MdpFigures.Occurrence> occurrences() {
    double total = Arrays.stream(weights).flatMapToDouble(Arrays::stream).sum();
    var occurrences = new ArrayList<MdpFigures.Occurrence>();
    for (int state = 0; state < weights.length; state++) {
      for (int position = 0; position < weights[state].length; position++) {
        double weight = weights[state][position];
        if (weight > 0) {
          Mdp.Action action = action(state, position);
          occurrences.add(
              new MdpFigures.Occurrence(
                  mdp.states().get(state).name(),
                  action.name(),
                  weight / total,
                  weight * action.cost()));
        }
      }
    }
    return List.copyOf(occurrences);
  }

  private void followForEver(int start) {
    int[] policy = chosen.get(0);
    var transitions = MarkovChain.builder(policy.length);
    for (int state = 0; state < policy.length; state++) {
      int from = state;
      forEachNext(action(state, policy[state]), (to, chance) -> transitions.add(from, to, chance));
    }
    MarkovChain chain = transitions.build();
    Double factor = mdp.discountFactor();
    double[] visits = factor == null ? chain.longRun(start) : chain.discounted(start, factor);
    closedClasses = factor == null ? chain.closedClasses(start) : null;
    for (int state = 0; state < policy.length; state++) {
      weights[state][policy[state]] = visits[state];
    }
  }

  private void followOverHorizon(int start) {
    double factor = Objects.requireNonNullElse(mdp.discountFactor(), 1.0);
    double[] present = new double[weights.length];
    present[start] = 1;
    for (int[] policy : chosen) {
      double[] next = new double[weights.length];
      for (int state = 0; state < policy.length; state++) {
        double weight = present[state];
        weights[state][policy[state]] += weight;
        forEachNext(
            action(state, policy[state]), (to, chance) -> next[to] += factor * weight * chance);
      }
      present = next;
    }
  }

  private void forEachNext(Mdp.Action action, BiConsumer<Integer, Double> visitor) {
    double total = action.next().values().stream().mapToDouble(Double::doubleValue).sum();
    action
        .next()
        .forEach(
            (state, chance) ->
                visitor.accept(Objects.requireNonNull(numbers.get(state)), chance / total));
  }

  private Mdp.Action action(int state, int position) {
    return mdp.states().get(state).actions().get(position);
  }

  private void read(MdpPlan plan) {
    Integer horizon = mdp.horizon();
    Map<String, String> policy = plan.policy();
    List<Map<String, String>> periods = plan.policyByPeriod();
    if ((policy == null) == (periods == null)) {
      violate("the plan needs either policy or policyByPeriod");
    } else if (periods == null) {
      // One policy for every period is a fair thing to price over a horizon, too.
      chosen.addAll(
          Collections.nCopies(
              horizon == null ? 1 : horizon, positions("policy", Objects.requireNonNull(policy))));
    } else if (horizon == null) {
      violate("the plan has policyByPeriod, but the process has no horizon; give it a policy");
    } else if (periods.size() != horizon) {
      violate(
          "policyByPeriod has "
              + Numbers.count(periods.size(), "period")
              + ", but the horizon is "
              + horizon);
    } else {
      for (int period = 0; period < horizon; period++) {
        chosen.add(positions("policyByPeriod[" + period + "]", periods.get(period)));
      }
    }
  }

  private int[] positions(String field, Map<String, String> policy) {
    policy.keySet().stream()
        .filter(name -> !numbers.containsKey(name))
        .limit(MOST_VIOLATIONS - violations.size())
        .forEach(
            name ->
                violate(
                    field
                        + " names the unknown state "
                        + quote(name)
                        + Suggestions.hint(name, numbers.keySet())));
    return mdp.states().stream()
        .mapToInt(state -> position(field, state, policy.get(state.name())))
        .toArray();
  }

  private int position(String field, Mdp.State state, @Nullable String action) {
    List<String> names = state.actions().stream().map(Mdp.Action::name).toList();
    if (action == null) {
      violate(field + " has no action for the state " + quote(state.name()));
    } else if (!names.contains(action)) {
      violate(
          field
              + " takes "
              + quote(action)
              + " in the state "
              + quote(state.name())
              + ", which has no such action"
              + Suggestions.hint(action, names));
    }
    return action == null ? -1 : names.indexOf(action);
  }

  private void violate(String rule) {
    if (violations.size() < MOST_VIOLATIONS) {
      violations.add(rule);
    }
  }
}
