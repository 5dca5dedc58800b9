package org.upkeep.mdp;

import static org.upkeep.support.Suggestions.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import org.upkeep.InvalidInputException;
import org.upkeep.support.Suggestions;

/**
 * Gathers a table's rows, with no object for a row or an action, and sorts them into a {@link
 * TransitionTable}. States, and each state's actions, keep the order of their first rows.
 */
final class TransitionRows {
  /** Leaves room in an {@code int} for twice as many slots as actions, rounded up. */
  static final int MOST_ROWS = 1 << 29;

  private static final int FIRST_CAPACITY = 64;
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  /** Next states are looked up so many at a time, which lets their cache misses overlap. */
  private static final int BATCH = 1024;

  private final NameNumbers states = new NameNumbers();
  private final NameNumbers actionNames = new NameNumbers();

  /** By a name's number: its place among the states that have actions, from 1; or 0. */
  private int[] placeOfName = new int[FIRST_CAPACITY];

  /** By a name's number: the first line on which it is a next state. */
  private int[] lineOfName = new int[FIRST_CAPACITY];

  private final List<String> acting = new ArrayList<>();
  private final String[] waiting = new String[BATCH];
  private final int[] waitingLine = new int[BATCH];

  private int rows;
  private final int[] actionOfRow;
  private final int[] next;
  private final double[] probability;

  private int actions;
  private int latest = -1;
  private int[] stateOf = new int[FIRST_CAPACITY];
  private int[] lineOf = new int[FIRST_CAPACITY];
  private int[] nameOf = new int[FIRST_CAPACITY];
  private double[] rounding = new double[FIRST_CAPACITY];

  /** The first row's cost, and the others' excess over it, so that equal costs stay exact. */
  private double[] cost = new double[FIRST_CAPACITY];

  private double[] excess = new double[FIRST_CAPACITY];

  /** Open addressing by state and name: one more than an action's number, or 0. */
  private int[] slots = new int[2 * FIRST_CAPACITY];

  TransitionRows(int mostRows) {
    actionOfRow = new int[mostRows];
    next = new int[mostRows];
    probability = new double[mostRows];
  }

  /** Returns a number that stands for a state's action until the end. */
  int action(String stateName, String name, int line) {
    boolean sameState = latest >= 0 && acting.get(stateOf[latest]).equals(stateName);
    if (!sameState || !actionNames.name(nameOf[latest]).equals(name)) {
      int state = sameState ? stateOf[latest] : state(stateName, line);
      int named = actionNames.number(name);
      int slot = slot(state, named);
      latest = slots[slot] > 0 ? slots[slot] - 1 : addAction(state, named, line);
    }
    return latest;
  }

  private int state(String name, int line) {
    int number = number(name, line);
    if (placeOfName[number] == 0) {
      acting.add(states.name(number));
      placeOfName[number] = acting.size();
    }
    return placeOfName[number] - 1;
  }

  private int number(String name, int line) {
    int known = states.size();
    int number = states.number(name);
    if (number == known) {
      if (number == lineOfName.length) {
        lineOfName = Arrays.copyOf(lineOfName, 2 * number);
        placeOfName = Arrays.copyOf(placeOfName, 2 * number);
      }
      lineOfName[number] = line;
    }
    return number;
  }

  private void numberWaiting(int count) {
    for (int k = 0; k < count; k++) {
      next[rows - count + k] = number(waiting[k], waitingLine[k]);
    }
  }

  void add(int action, String to, double chance, double roundingOfChance, double amount, int line) {
    actionOfRow[rows] = action;
    probability[rows] = chance;
    waiting[rows % BATCH] = to;
    waitingLine[rows % BATCH] = line;
    if (++rows % BATCH == 0) {
      numberWaiting(BATCH);
    }
    rounding[action] += roundingOfChance;
    // A row that never happens has no say, so its cost must not absorb the others' digits.
    if (Double.isNaN(cost[action]) && chance > 0) {
      cost[action] = amount;
    } else if (chance > 0) {
      excess[action] += chance * (amount - cost[action]);
    }
  }

  private int addAction(int state, int name, int line) {
    if (actions == stateOf.length) {
      grow();
    }
    stateOf[actions] = state;
    lineOf[actions] = line;
    nameOf[actions] = name;
    cost[actions] = Double.NaN;
    slots[slot(state, name)] = actions + 1;
    return actions++;
  }

  private int slot(int state, int name) {
    int hash = (state * GOLDEN_RATIO + name) * GOLDEN_RATIO;
    int mask = slots.length - 1;
    int slot = hash >>> Integer.numberOfLeadingZeros(mask);
    while (slots[slot] > 0
        && !(stateOf[slots[slot] - 1] == state && nameOf[slots[slot] - 1] == name)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    slots = new int[4 * actions];
    for (int action = 0; action < actions; action++) {
      slots[slot(stateOf[action], nameOf[action])] = action + 1;
    }
    int capacity = Math.min(2 * actions, next.length);
    stateOf = Arrays.copyOf(stateOf, capacity);
    lineOf = Arrays.copyOf(lineOf, capacity);
    nameOf = Arrays.copyOf(nameOf, capacity);
    rounding = Arrays.copyOf(rounding, capacity);
    cost = Arrays.copyOf(cost, capacity);
    excess = Arrays.copyOf(excess, capacity);
  }

  /** Refuses a state with no action, and probabilities that do not sum to 1, at their lines. */
  TransitionTable finish(
      boolean rewarded, BiFunction<Integer, String, InvalidInputException> errorAt) {
    if (rows == 0) {
      throw new InvalidInputException("the table has no rows; give one for each transition");
    }
    numberWaiting(rows % BATCH);
    for (int number = 0; number < states.size(); number++) {
      if (placeOfName[number] == 0) {
        throw errorAt.apply(lineOfName[number], withoutRows(states.name(number)));
      }
    }
    var numbers = new LinkedHashMap<String, Integer>();
    acting.forEach(name -> numbers.put(name, numbers.size()));
    double[] totals = new double[actions];
    for (int row = 0; row < rows; row++) {
      totals[actionOfRow[row]] += probability[row];
      next[row] = placeOfName[next[row]] - 1;
    }
    int[] firstAction = firsts(acting.size(), actions, action -> stateOf[action]);
    int[] free = firstAction.clone();
    int[] place = new int[actions];
    var sorted =
        new TransitionTable.Actions(
            firstAction, new String[actions], new double[actions], rewarded);
    for (int action = 0; action < actions; action++) {
      String name = actionNames.name(nameOf[action]);
      double allowed = rounding[action];
      Optional<String> fault = RoundedRows.fault(totals[action], () -> allowed);
      if (fault.isPresent()) {
        throw errorAt.apply(
            lineOf[action],
            "the action %s in the state %s has %s"
                .formatted(quote(name), quote(acting.get(stateOf[action])), fault.get()));
      }
      place[action] = free[stateOf[action]]++;
      sorted.name()[place[action]] = name;
      sorted.cost()[place[action]] = cost[action] + excess[action] / totals[action];
    }
    return new TransitionTable(numbers, sorted, transitions(place));
  }

  private String withoutRows(String state) {
    return "next names the state "
        + quote(state)
        + ", which has no rows of its own; "
        + Suggestions.nearest(state, acting)
            .map(near -> "did you mean " + quote(near) + "?")
            .orElse("give it an action, even one that only stays there");
  }

  /** Rows that are in order already, and nearly fill their arrays, are not copied. */
  private TransitionTable.Transitions transitions(int[] place) {
    boolean inOrder = true;
    for (int row = 0; row < rows; row++) {
      actionOfRow[row] = place[actionOfRow[row]];
      inOrder &= row == 0 || actionOfRow[row - 1] <= actionOfRow[row];
    }
    int[] first = firsts(actions, rows, row -> actionOfRow[row]);
    if (inOrder && rows > next.length / 2) {
      return new TransitionTable.Transitions(first, next, probability);
    }
    var sorted = new TransitionTable.Transitions(first, new int[rows], new double[rows]);
    int[] free = first.clone();
    for (int row = 0; row < rows; row++) {
      int k = free[actionOfRow[row]]++;
      sorted.next()[k] = next[row];
      sorted.probability()[k] = probability[row];
    }
    return sorted;
  }

  /** Returns where each group would start, and the last end, if the items were sorted by group. */
  private static int[] firsts(int groups, int items, IntUnaryOperator group) {
    int[] first = new int[groups + 1];
    for (int item = 0; item < items; item++) {
      first[group.applyAsInt(item) + 1]++;
    }
    for (int each = 0; each < groups; each++) {
      first[each + 1] += first[each];
    }
    return first;
  }
}
