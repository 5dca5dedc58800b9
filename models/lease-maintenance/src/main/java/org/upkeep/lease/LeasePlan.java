package org.upkeep.lease;

import java.util.List;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;

/**
 * What the lessor does.
 *
 * @param upgrade how much younger the equipment is made before the lease
 * @param visits the maintenance visits
 */
public record LeasePlan(
    @Doc("How much younger the equipment is made before the lease.") @Default("0") double upgrade,
    @Doc("The maintenance visits.") @Default("[]") List<Visit> visits) {

  /**
   * One maintenance visit.
   *
   * @param time when, from the lease's start
   * @param reduction by how much it lowers the failure rate
   */
  public record Visit(
      @Doc("When, from the lease's start.") double time,
      @Doc("By how much it lowers the failure rate.") double reduction) {}

  /** Copies the visits. */
  public LeasePlan {
    visits = List.copyOf(visits);
  }
}
