package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The actions that can lead to each state, for searches that run backwards. */
final class Predecessors {
  private final int[] stateOf;
  private final int[] actionOf;
  private final Groups arriving;

  Predecessors(Listing listing) {
    stateOf = new int[listing.actions()];
    actionOf = new int[listing.transitions()];
    for (int state = 0; state < listing.states(); state++) {
      Arrays.fill(stateOf, listing.firstAction(state), listing.endAction(state), state);
    }
    for (int action = 0; action < listing.actions(); action++) {
      Arrays.fill(actionOf, listing.firstTransition(action), listing.endTransition(action), action);
    }
    int[] targets = IntStream.range(0, listing.transitions()).map(listing::target).toArray();
    arriving = Groups.of(listing.states(), targets);
  }

  int stateOf(int action) {
    return stateOf[action];
  }

  void forEachActionInto(int state, IntConsumer visitor) {
    arriving.forEach(state, transition -> visitor.accept(actionOf[transition]));
  }

  /**
   * Changes a policy so that it can reach a goal from every state where the allowed actions can. It
   * keeps the policy's own action wherever that leads on to the goal. Linear in the transitions.
   *
   * @return the states that can reach the goal
   */
  BitSet steer(int[] policy, BitSet goal, IntPredicate allowed) {
    var led = (BitSet) goal.clone();
    var queue = new Ints();
    var detours = new Ints();
    goal.stream().forEach(queue::add);
    IntConsumer adopt =
        action -> {
          if (!led.get(stateOf[action])) {
            led.set(stateOf[action]);
            policy[stateOf[action]] = action;
            queue.add(stateOf[action]);
          }
        };
    IntConsumer consider =
        action -> {
          if (allowed.test(action)) {
            (policy[stateOf[action]] == action ? adopt : (IntConsumer) detours::add).accept(action);
          }
        };
    for (int head = 0, detour = 0; head < queue.size() || detour < detours.size(); ) {
      if (head < queue.size()) {
        forEachActionInto(queue.get(head++), consider);
      } else {
        adopt.accept(detours.get(detour++));
      }
    }
    return led;
  }
}
