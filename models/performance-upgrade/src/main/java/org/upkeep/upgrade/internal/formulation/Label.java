package org.upkeep.upgrade.internal.formulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.upgrade.UpgradePlan;

/** A way to keep one new system at its floors, by replacing components only. */
final class Label {
  /** The {@link #turn} of a label that has not been chosen for extension. */
  static final int NO_TURN = Integer.MAX_VALUE;

  /** Puts a label before all that it dominates. */
  static final Comparator<Label> STRONGEST_FIRST =
      Comparator.comparingDouble(Label::roundedCost).thenComparingLong(Label::staleness);

  /** The label before the last action, or null for the system as bought. */
  final @Nullable Label parent;

  /** The state, as {@link DecayTable} defines it. Never changed. */
  final int[] since;

  /** The cost of the actions so far. */
  final double cost;

  /** The first step at which a floor breaks, or the step after the horizon. */
  final int reach;

  /** Its place among the labels that are extended at its reach. */
  int turn = NO_TURN;

  /** The extensions of it that are still of use, by which memory is counted. */
  int children;

  Label(@Nullable Label parent, int[] since, double cost, int reach) {
    this.parent = parent;
    this.since = since;
    this.cost = cost;
    this.reach = reach;
  }

  static Label asBought(DecayTable decay) {
    return new Label(null, decay.asBought(), 0, decay.reach(decay.asBought(), 0));
  }

  /** Returns the cost to 13 digits, so that the same prices added in another order tie. */
  double roundedCost() {
    return Double.longBitsToDouble((Double.doubleToRawLongBits(cost) + 0x80) & ~0xFFL);
  }

  /** Returns its actions, latest first, for a system bought at the given step. */
  List<UpgradePlan.Action> actions(DecayTable decay, int bought) {
    var actions = new ArrayList<UpgradePlan.Action>();
    for (Label label = this; label.parent != null; label = label.parent) {
      int[] state = label.since;
      int step = label.parent.reach;
      actions.add(decay.action(bought + step, clock -> state[clock] == step));
    }
    return actions;
  }

  private long staleness() {
    long total = 0;
    for (int step : since) {
      total -= step;
    }
    return total;
  }
}
