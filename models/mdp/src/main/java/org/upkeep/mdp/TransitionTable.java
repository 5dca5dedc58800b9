package org.upkeep.mdp;

import static org.upkeep.support.Suggestions.quote;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.upkeep.dp.Criterion;
import org.upkeep.dp.DecisionProcess;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;

/**
 * The states of an {@link Mdp} in flat arrays, at 12 bytes a transition. Immutable.
 *
 * <p>States, actions and transitions are each numbered from 0 through the whole process. Those of
 * one state, or one action, run from its first up to the next one's first. Each action's
 * probabilities have been scaled to sum to 1. As a list, the table makes each {@link Mdp.State}
 * when it is asked for.
 */
public final class TransitionTable extends AbstractList<Mdp.State> implements RandomAccess {
  /**
   * A sum this near to 1 is as near as a program's own rounding lets it come, and needs no warning.
   */
  private static final double EXACT_SUM = 1e-12;

  private final List<String> stateNames;
  private final Map<String, Integer> stateNumbers;
  private final Actions actions;
  private final Transitions transitions;
  private final int scaledActions;

  /** {@code first} has an entry for each state, and one for the end. */
  @SuppressWarnings("ArrayRecordComponent") // A carrier; never compared.
  record Actions(int[] first, String[] name, double[] cost, boolean rewarded) {}

  /** {@code first} has an entry for each action, and one for the end. The others may be longer. */
  @SuppressWarnings("ArrayRecordComponent") // A carrier; never compared.
  record Transitions(int[] first, int[] next, double[] probability) {}

  /** Takes over its arguments. The map holds the states' numbers in order. */
  TransitionTable(Map<String, Integer> states, Actions actions, Transitions transitions) {
    this.stateNames = List.copyOf(states.keySet());
    this.stateNumbers = states;
    this.actions = actions;
    this.transitions = transitions;
    int scaled = 0;
    for (int action = 0; action < actions(); action++) {
      scaled += scale(action) ? 1 : 0;
    }
    this.scaledActions = scaled;
  }

  /** Refuses a repeated or unknown state, and a mixture of costs and rewards. */
  static TransitionTable of(List<Mdp.State> given) {
    if (given instanceof TransitionTable table) {
      return table;
    }
    List<Mdp.State> states = Require.nonEmpty("states", given);
    Require.distinctNames("states", states, Mdp.State::name);
    var numbers = new LinkedHashMap<String, Integer>();
    states.forEach(state -> numbers.put(state.name(), numbers.size()));
    List<Mdp.Action> all = states.stream().flatMap(state -> state.actions().stream()).toList();
    var names = new HashMap<String, String>();
    var actions =
        new Actions(
            new int[states.size() + 1],
            all.stream()
                .map(action -> names.computeIfAbsent(action.name(), same -> same))
                .toArray(String[]::new),
            all.stream().mapToDouble(Mdp.Action::cost).toArray(),
            all.get(0).rewarded());
    int count = all.stream().mapToInt(action -> action.next().size()).sum();
    var transitions = new Transitions(new int[all.size() + 1], new int[count], new double[count]);
    for (int state = 0, action = 0, k = 0; state < states.size(); state++) {
      for (Mdp.Action each : states.get(state).actions()) {
        int position = action - actions.first[state];
        if (each.rewarded() != actions.rewarded) {
          throw Require.invalid(
              path(state, position),
              (each.rewarded() ? "has a reward" : "has a cost")
                  + ", unlike the first action; give all actions a cost, or all a reward");
        }
        for (Map.Entry<String, Double> move : each.next().entrySet()) {
          Integer next = numbers.get(move.getKey());
          if (next == null) {
            throw Require.invalid(path(state, position) + ".next", unknown(move.getKey(), numbers));
          }
          transitions.next[k] = next;
          transitions.probability[k++] = move.getValue();
        }
        transitions.first[++action] = k;
      }
      actions.first[state + 1] = action;
    }
    return new TransitionTable(numbers, actions, transitions);
  }

  private static String path(int state, int position) {
    return "states[" + state + "].actions[" + position + "]";
  }

  private static String unknown(String name, Map<String, Integer> known) {
    return "names the unknown state " + quote(name) + Suggestions.hint(name, known.keySet());
  }

  /**
   * Returns whether the user should be told. A sum that misses only by its own rounding is left.
   */
  private boolean scale(int action) {
    double total = 0;
    for (int k = firstTransition(action); k < firstTransition(action + 1); k++) {
      total += probability(k);
    }
    int terms = firstTransition(action + 1) - firstTransition(action);
    if (Math.abs(total - 1) <= terms * Math.ulp(1.0)) {
      return false;
    }
    for (int k = firstTransition(action); k < firstTransition(action + 1); k++) {
      transitions.probability[k] /= total;
    }
    return Math.abs(total - 1) > EXACT_SUM;
  }

  /** Returns the number of states. */
  @Override
  public int size() {
    return stateNames.size();
  }

  /** Returns the number of actions in all states. */
  public int actions() {
    return actions.cost.length;
  }

  /** Returns the number of transitions of all actions. */
  public int transitions() {
    return firstTransition(actions());
  }

  /** Returns the states' names, in order. */
  public List<String> stateNames() {
    return stateNames;
  }

  /** Returns a state's number, or -1 if no state has that name. */
  public int stateNumber(String name) {
    return stateNumbers.getOrDefault(name, -1);
  }

  /** Returns a state's first action, or for {@link #size} the number of actions. */
  public int firstAction(int state) {
    return actions.first[state];
  }

  /** Returns the names of a state's actions, in order. */
  public List<String> actionNames(int state) {
    return Collections.unmodifiableList(
        Arrays.asList(actions.name).subList(firstAction(state), firstAction(state + 1)));
  }

  /** Returns an action's name. */
  public String actionName(int action) {
    return actions.name[action];
  }

  /** Returns an action's cost, which is its reward negated. */
  public double cost(int action) {
    return actions.cost[action];
  }

  /** Returns an action's first transition, or for {@link #actions} the number of transitions. */
  public int firstTransition(int action) {
    return transitions.first[action];
  }

  /** Returns the state that a transition leads to. */
  public int next(int transition) {
    return transitions.next[transition];
  }

  /** Returns a transition's probability. Two of one action may lead to the same state. */
  public double probability(int transition) {
    return transitions.probability[transition];
  }

  /** Returns the process of costs that dp solves, which shares this table's arrays. */
  public DecisionProcess process(int start, Criterion criterion) {
    return DecisionProcess.ofRows(
        actions.first,
        actions.cost,
        transitions.first,
        transitions.next,
        transitions.probability,
        start,
        criterion);
  }

  @Override
  public Mdp.State get(int state) {
    Objects.checkIndex(state, size());
    return new Mdp.State(
        stateNames.get(state),
        IntStream.range(firstAction(state), firstAction(state + 1))
            .mapToObj(this::action)
            .toList());
  }

  private Mdp.Action action(int action) {
    var next = new LinkedHashMap<String, Double>();
    for (int k = firstTransition(action); k < firstTransition(action + 1); k++) {
      next.merge(stateNames.get(next(k)), probability(k), (a, b) -> Math.min(1, a + b));
    }
    return new Mdp.Action(actionName(action), cost(action), next, rewarded());
  }

  boolean rewarded() {
    return actions.rewarded;
  }

  int scaledActions() {
    return scaledActions;
  }

  void requireState(String field, String name) {
    if (stateNumber(name) < 0) {
      throw Require.invalid(field, unknown(name, stateNumbers));
    }
  }
}
