package org.upkeep.lease.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.lease.Lease;

/** A lease as the formulations see it: a few costs, and the choices that they have. */
final class Terms {
  private static final int FLOOR_HALVINGS = 11;

  final Lease lease;
  final double costPerFailure;
  final double fixedCost;
  final double costPerReduction;
  private final double peak;
  private final boolean maintained;
  private final Lease.@Nullable Upgrade upgrade;

  Terms(Lease lease) {
    this(lease, true, true);
  }

  /** Takes whether the lease's maintenance and its upgrade may be used. */
  Terms(Lease lease, boolean maintaining, boolean upgrading) {
    Lease.LateRepair late = lease.lateRepair();
    Lease.Maintenance maintenance = maintaining ? lease.maintenance() : null;
    this.lease = lease;
    this.costPerFailure =
        lease.repairCost()
            + lease.failurePenalty()
            + (late == null
                ? 0
                : late.penaltyRate() * late.repairTime().expectedExcess(late.limit()));
    this.fixedCost = maintenance == null ? 0 : maintenance.fixedCost();
    this.costPerReduction = maintenance == null ? 0 : maintenance.costPerReduction();
    this.peak = lease.failures().hazardPeak();
    this.maintained = maintenance != null && costPerFailure > 0;
    this.upgrade = upgrading && lease.age() > 0 ? lease.upgrade() : null;
  }

  /** Returns the allowed upgrades in rising order from 0, or nothing if any is allowed. */
  Optional<List<Double>> levels() {
    List<Double> listed = upgrade == null ? List.of() : upgrade.levels();
    return Optional.ofNullable(listed)
        .map(
            levels ->
                Stream.concat(Stream.of(0.0), levels.stream().filter(x -> x > 0))
                    .sorted()
                    .distinct()
                    .toList());
  }

  double upgradeCost(double amount) {
    return upgrade == null || amount == 0 || upgrade.costScale() == 0
        ? 0
        : upgrade.costScale() * amount / -Math.expm1(-upgrade.costRate() * (lease.age() - amount));
  }

  /** Returns the area that a visit must add to pay its fixed cost. */
  double price() {
    return maintained ? fixedCost / costPerFailure : 0;
  }

  Rise rise(double amount) {
    double span =
        maintained ? Math.max(0, lease.leaseLength() - costPerReduction / costPerFailure) : 0;
    return new HazardRise(lease.failures(), peak, lease.age() - amount, lease.leaseLength(), span);
  }

  /**
   * Returns a cost that no plan with an upgrade in this range can beat. The failure rate stays
   * above the least hazard at any age passed through, and a hazard with one peak is least at an
   * end. The rise over the ages that all these leases share costs something more.
   */
  double floor(double leastUpgrade, double mostUpgrade) {
    double length = lease.leaseLength();
    double youngest = lease.age() - mostUpgrade;
    double oldest = lease.age() - leastUpgrade;
    double leastRate = Math.min(hazard(youngest), hazard(oldest + length));
    double risesUntil = Math.min(peak, youngest + length);
    return upgradeCost(leastUpgrade)
        + costPerFailure * length * leastRate
        + (oldest < risesUntil ? costOfRise(oldest, risesUntil, FLOOR_HALVINGS) : 0);
  }

  /** Between two ages there is either a visit, or all the failures that the rise brings. */
  private double costOfRise(double from, double to, int halvings) {
    double middle = (from + to) / 2;
    double atFrom = hazard(from);
    double whole = Math.min(fixedCost, costPerFailure * (hazard(middle) - atFrom) * (to - middle));
    double most = costPerFailure * (hazard(to) - atFrom) * (to - from);
    if (most <= 4 * fixedCost || halvings == 0 || fixedCost == 0) {
      return whole;
    }
    double halves = costOfRise(from, middle, halvings - 1) + costOfRise(middle, to, halvings - 1);
    return Math.max(whole, halves);
  }

  private double hazard(double age) {
    return lease.failures().hazard(age);
  }
}
