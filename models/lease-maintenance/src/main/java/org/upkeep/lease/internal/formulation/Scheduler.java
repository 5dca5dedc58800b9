package org.upkeep.lease.internal.formulation;

import java.util.OptionalDouble;
import org.upkeep.support.Deadline;

/**
 * Places the visits of a {@link Level}, where each visit must earn a price in area.
 *
 * <p>With no allowance, a step from s to t has the area G(s) · (t − s), which has Monge's property
 * since G never falls. The greatest area is therefore concave in the number of visits, whatever G's
 * shape.
 */
interface Scheduler {
  /** Returns the best times. Once the deadline has passed it returns good ones. */
  double[] best(Deadline deadline);

  /** Returns times of the same kind as some that were best under a nearby rise. */
  double[] like(double[] times);

  /** Returns the greatest area with a number of visits, if that is known and they have room. */
  OptionalDouble areaWith(int visits);
}
