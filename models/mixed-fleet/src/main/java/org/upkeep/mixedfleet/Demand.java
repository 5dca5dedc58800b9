package org.upkeep.mixedfleet;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.upkeep.fields.Inline;
import org.upkeep.fleet.ByPeriod;

/** The least capacity to operate. */
public sealed interface Demand {
  /**
   * For a fleet whose types all have one duty.
   *
   * @param capacity the capacity
   */
  @Inline
  record Single(ByPeriod capacity) implements Demand {}

  /**
   * For each of some duties. A duty that is left out needs its starting count.
   *
   * @param capacities the capacity, by duty
   */
  @Inline
  record ByDuty(Map<String, ByPeriod> capacities) implements Demand {
    /** Copies the map, in its order. */
    public ByDuty {
      capacities = Collections.unmodifiableMap(new LinkedHashMap<>(capacities));
    }
  }
}
