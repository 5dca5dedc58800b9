package org.upkeep.component.internal.formulation;

import java.util.LinkedHashMap;
import org.upkeep.component.CalendarPlan;
import org.upkeep.component.ComponentReplacement;

/** What the calendar searches share: the price of one date, and the way to a plan. */
final class Dates {
  /** Costs that differ by no more than this fraction are equal. */
  static final double TIE = 1e-12;

  private final ComponentReplacement system;

  Dates(ComponentReplacement system) {
    this.system = system;
  }

  /** Returns the cost of a date with this many replacements, whose prices have this sum. */
  double bundle(int replaced, double prices) {
    return replaced == 0
        ? 0
        : system.setupCost()
            + prices * system.bundleFactor().of(replaced, system.components().size());
  }

  double price(int component) {
    return system.components().get(component).price();
  }

  /** Returns the part of a replacement's cost that no bundle changes. */
  double emission(int component) {
    return system.co2Price() * system.components().get(component).co2();
  }

  CalendarPlan plan(double base, int cycle, int[] every) {
    var byName = new LinkedHashMap<String, Integer>();
    for (int i = 0; i < every.length; i++) {
      byName.put(system.components().get(i).name(), every[i]);
    }
    return new CalendarPlan(base, cycle, byName);
  }
}
