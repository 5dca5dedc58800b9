package org.upkeep.component.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Dependence;

/**
 * The states that a policy can reach from the start. The search moves one component at a time, and
 * remembers the half-moved states too, so it takes O(components * states) however many successors a
 * state has.
 */
public final class Reach {
  private final StateSpace space;
  private final boolean nested;
  private final double[] wear;

  /** For each component, the states seen before its move; and last, the states reached. */
  private final BitSet[] seen;

  private int[] pending = new int[64];
  private int pendingCount;

  private Reach(ComponentReplacement system, StateSpace space) {
    this.space = space;
    this.nested = system.dependence() == Dependence.NESTED;
    this.wear = new double[space.components()];
    this.seen = new BitSet[wear.length + 1];
    Arrays.setAll(wear, system::wearProbabilityOf);
    Arrays.setAll(seen, i -> new BitSet());
  }

  /** Returns the reachable states of a policy that replaces whatever is at its limit. */
  public static BitSet of(ComponentReplacement system, PolicyTable policy) {
    var reach = new Reach(system, policy.space());
    reach.arrive(0);
    while (reach.pendingCount > 0) {
      int state = reach.pending[--reach.pendingCount];
      for (PolicyTable.Share share : policy.shares(state)) {
        reach.leave(state, share.set());
      }
    }
    return reach.seen[reach.wear.length];
  }

  /**
   * Returns the states that a threshold rule reaches, or null if it cannot have several closed
   * classes: when every component may either wear or not, by its own draw, every state leads back
   * to the start.
   */
  public static @Nullable BitSet ifSplit(
      ComponentReplacement system, StateSpace space, List<Integer> thresholds) {
    boolean mixing = system.dependence() == Dependence.INDEPENDENT;
    for (int i = 0; i < space.components(); i++) {
      mixing &= system.wearProbabilityOf(i) > 0 && system.wearProbabilityOf(i) < 1;
    }
    return mixing ? null : of(system, PolicyTable.ofThresholds(space, thresholds));
  }

  private void leave(int state, int replaced) {
    int[] levels = space.levels(state);
    int decided = 0;
    for (int i = 0; i < levels.length; i++) {
      levels[i] = StateSpace.contains(replaced, i) ? 0 : levels[i];
      decided += levels[i] * space.stride(i);
    }
    if (!nested) {
      move(0, decided, replaced);
      return;
    }
    draw(0, levels);
    for (double probability : wear) {
      if (probability < 1) {
        draw(probability, levels);
      }
    }
  }

  /** Components before {@code i} count from level 1 in {@code partial}, and the rest from 0. */
  private void move(int i, int partial, int replaced) {
    if (i == wear.length) {
      arrive(partial);
    } else if (!seen[i].get(partial)) {
      seen[i].set(partial);
      boolean kept = !StateSpace.contains(replaced, i);
      if (!kept || wear[i] > 0) {
        move(i + 1, partial, replaced);
      }
      if (kept && wear[i] < 1) {
        move(i + 1, partial - space.stride(i), replaced);
      }
    }
  }

  private void draw(double draw, int[] levels) {
    int next = 0;
    for (int i = 0; i < levels.length; i++) {
      next += (levels[i] == 0 || wear[i] > draw ? levels[i] : levels[i] - 1) * space.stride(i);
    }
    arrive(next);
  }

  private void arrive(int state) {
    if (!seen[wear.length].get(state)) {
      seen[wear.length].set(state);
      if (pendingCount == pending.length) {
        pending = Arrays.copyOf(pending, Math.min(space.size() / 2 + 1, pendingCount) * 2);
      }
      pending[pendingCount++] = state;
    }
  }
}
