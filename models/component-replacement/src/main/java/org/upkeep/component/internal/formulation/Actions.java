package org.upkeep.component.internal.formulation;

import java.util.stream.IntStream;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Timing;
import org.upkeep.component.internal.formulation.kernel.Floor;
import org.upkeep.component.internal.plan.StateSpace;

/** The sets of components that each state may replace. */
final class Actions {
  private final ComponentReplacement system;
  private final StateSpace space;
  private final Floor floor;

  Actions(ComponentReplacement system, StateSpace space) {
    this.system = system;
    this.space = space;
    this.floor = new Floor(system);
  }

  /** Lists the sets that are allowed at these levels, the smallest mask first. */
  int[] at(int[] levels) {
    int due = space.atLimit(levels);
    int forced = system.mayStayAtLimit() ? 0 : due;
    int optional = (system.replace() == Timing.ANYTIME ? space.everything() : due) & ~forced;
    IntStream.Builder sets = IntStream.builder();
    int more = 0;
    do {
      if (keepsFloor(levels, forced | more)) {
        sets.add(forced | more);
      }
      more = (more - optional) & optional;
    } while (more != 0);
    if (system.replace() == Timing.AT_LIMIT_OR_ALL && due != space.everything()) {
      sets.add(space.everything());
    }
    return sets.build().toArray();
  }

  /** Returns whether thresholds replace early only where the system allows it. */
  boolean allows(int[] thresholds) {
    for (int early = 0; early < thresholds.length; early++) {
      if (thresholds[early] < space.limit(early) && !mayGoEarly(early, thresholds)) {
        return false;
      }
    }
    return true;
  }

  /** Whichever other component sets it off, all the rest must go too. */
  private boolean mayGoEarly(int early, int[] thresholds) {
    if (system.replace() != Timing.AT_LIMIT_OR_ALL) {
      return system.replace() == Timing.ANYTIME;
    }
    return thresholds.length <= 2
        || IntStream.range(0, thresholds.length).allMatch(i -> i == early || thresholds[i] == 1);
  }

  private boolean keepsFloor(int[] levels, int set) {
    double performance = 0;
    for (int i = 0; i < levels.length; i++) {
      performance += floor.share(i, StateSpace.contains(set, i) ? 0 : levels[i]);
    }
    return performance >= Floor.least(system);
  }
}
