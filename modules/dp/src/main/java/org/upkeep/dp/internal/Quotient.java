package org.upkeep.dp.internal;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * A process with each end component merged into one state, which keeps the actions that are not
 * inner, and may gain a first action that stops. The components are numbered first.
 */
final class Quotient {
  private static final int STOP = -1;

  private final Listing listing;
  private final EndComponents ends;
  private final Groups merged;

  /** The listed action behind each merged one, or {@link #STOP}. */
  private final Ints origin = new Ints();

  private final int[] firstAction;

  Quotient(Listing listing, EndComponents ends, IntPredicate componentMayStop) {
    this.listing = listing;
    this.ends = ends;
    int[] group = new int[listing.states()];
    int count = components();
    for (int state = 0; state < group.length; state++) {
      group[state] = ends.groups().groupOf(state) >= 0 ? ends.groups().groupOf(state) : count++;
    }
    this.merged = Groups.of(count, group);
    this.firstAction = new int[count + 1];
    for (int each = 0; each < count; each++) {
      if (each < components() && componentMayStop.test(each)) {
        origin.add(STOP);
      }
      merged.forEach(each, this::addOuterActions);
      firstAction[each + 1] = origin.size();
    }
  }

  private void addOuterActions(int state) {
    for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
      if (!ends.isInner(action)) {
        origin.add(action);
      }
    }
  }

  int components() {
    return ends.groups().count();
  }

  int states() {
    return merged.count();
  }

  /** Returns the merged state that stands for a state. */
  int of(int state) {
    return merged.groupOf(state);
  }

  /** Returns a state that a merged one stands for. */
  int member(int mergedState) {
    return merged.member(mergedState, 0);
  }

  /** Lists the merged process, given the cost of stopping by component, and of listed actions. */
  Listing process(IntToDoubleFunction stopCost, IntToDoubleFunction actionCost) {
    var process = new Listing.Builder();
    for (int state = 0; state < states(); state++) {
      process.state();
      for (int k = firstAction[state]; k < firstAction[state + 1]; k++) {
        int action = origin.get(k);
        if (action == STOP) {
          process.action(stopCost.applyAsDouble(state), 1);
        } else {
          process.action(actionCost.applyAsDouble(action), 1);
          process.follow(listing, action, this::of);
        }
      }
    }
    return process.build();
  }

  /** Returns the merged policy that takes each component's first action, and else the given. */
  int[] merge(int[] policy) {
    int[] choices = new int[states()];
    for (int each = 0; each < choices.length; each++) {
      int state = member(each);
      int position = each < components() ? 0 : policy[state] - listing.firstAction(state);
      choices[each] = firstAction[each] + position;
    }
    return choices;
  }

  /** Returns the numbers of the merged states, for the states that they stand for. */
  Certificate.ByState expand(Certificate.ByState byMergedState) {
    var expanded = Certificate.ByState.zeros(listing.states());
    for (int state = 0; state < listing.states(); state++) {
      expanded.set(state, byMergedState, of(state));
    }
    return expanded;
  }

  /**
   * Changes a policy to follow a merged one. A component that is left is steered to the state that
   * it is left from.
   *
   * @return the components that stop, in which the policy stays as it was
   */
  BitSet follow(int[] choices, int[] policy) {
    var stopping = new BitSet();
    var exits = new BitSet();
    for (int each = 0; each < choices.length; each++) {
      int action = origin.get(choices[each]);
      if (action == STOP) {
        stopping.set(each);
      } else {
        int state = ends.predecessors().stateOf(action);
        policy[state] = action;
        exits.set(state);
      }
    }
    ends.predecessors().steer(policy, exits, ends::isInner);
    return stopping;
  }
}
