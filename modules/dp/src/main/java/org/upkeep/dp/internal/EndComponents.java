package org.upkeep.dp.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The maximal end components of a process: the largest sets of states within which some policy can
 * stay for ever and go everywhere. Every closed class of every policy lies in one.
 *
 * <p>Actions that can leave their strongly connected component are struck out until none is left to
 * strike. Each round is linear, and there are seldom more than a few.
 */
final class EndComponents {
  private final Listing listing;
  private final Predecessors predecessors;
  private final BitSet inner = new BitSet();

  /** How many inner actions of each state can move to another. */
  private final int[] moving;

  private final Groups groups;

  EndComponents(Listing listing, RunLimits limits) {
    this(listing, action -> true, limits);
  }

  /** Finds those of the process that has only the allowed actions. */
  EndComponents(Listing listing, IntPredicate allowed, RunLimits limits) {
    limits.check();
    this.listing = listing;
    this.predecessors = new Predecessors(listing);
    this.moving = new int[listing.states()];

    for (int action = 0; action < listing.actions(); action++) {
      inner.set(action, allowed.test(action));
      if (inner.get(action) && leaves(action, state -> state)) {
        moving[predecessors.stateOf(action)]++;
      }
    }
    limits.check();
    Groups components = StrongComponents.of(listing.moves(inner::get));
    while (strikeLeavers(components)) {
      limits.check();
      components = StrongComponents.of(listing.moves(inner::get));
    }
    groups = withInnerActions(components);
  }

  /** Returns the end components. A state that no policy returns to for ever is in none. */
  Groups groups() {
    return groups;
  }

  Predecessors predecessors() {
    return predecessors;
  }

  /** Returns whether an action belongs to an end component, and so stays within it. */
  boolean isInner(int action) {
    return inner.get(action);
  }

  /** Returns the inner actions of one component, state by state. */
  int[] innerActions(int component) {
    var actions = new Ints();
    groups.forEach(component, state -> innerActionsOf(state).forEach(actions::add));
    return actions.toArray();
  }

  /** Returns one component as a process of its own, with those actions. */
  Listing process(int component) {
    if (groups.size(component) == listing.states() && inner.cardinality() == listing.actions()) {
      return listing;
    }
    var part = new Listing.Builder();
    for (int place = 0; place < groups.size(component); place++) {
      part.state();
      for (int action : innerActionsOf(groups.member(component, place)).toArray()) {
        part.action(listing.cost(action), listing.duration(action));
        part.follow(listing, action, groups::place);
      }
    }
    return part.build();
  }

  private IntStream innerActionsOf(int state) {
    return IntStream.range(listing.firstAction(state), listing.endAction(state)).filter(inner::get);
  }

  /** A state that can no longer move is a component alone, so the actions into it go at once. */
  private boolean strikeLeavers(Groups components) {
    var struck = new Ints();
    IntConsumer strike =
        action -> {
          inner.clear(action);
          struck.add(action);
        };
    for (int action = 0; action < listing.actions(); action++) {
      if (inner.get(action) && leaves(action, components::groupOf)) {
        strike.accept(action);
      }
    }
    for (int k = 0; k < struck.size(); k++) {
      int state = predecessors.stateOf(struck.get(k));
      if (--moving[state] == 0) {
        predecessors.forEachActionInto(
            state,
            action -> {
              if (inner.get(action) && predecessors.stateOf(action) != state) {
                strike.accept(action);
              }
            });
      }
    }
    return struck.size() > 0;
  }

  private boolean leaves(int action, IntUnaryOperator group) {
    int home = group.applyAsInt(predecessors.stateOf(action));
    for (int k = listing.firstTransition(action); k < listing.endTransition(action); k++) {
      if (group.applyAsInt(listing.target(k)) != home) {
        return true;
      }
    }
    return false;
  }

  private Groups withInnerActions(Groups components) {
    int[] group = new int[listing.states()];
    Arrays.fill(group, -1);
    int count = 0;
    for (int each = 0; each < components.count(); each++) {
      if (innerActionsOf(components.member(each, 0)).findAny().isPresent()) {
        int number = count++;
        components.forEach(each, state -> group[state] = number);
      }
    }
    return Groups.of(count, group);
  }
}
