package org.upkeep.lease.internal.formulation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upkeep.lease.Lease;

/** A lease as the formulations see it: a few costs, and the choices that they have. */
final class Terms {
  private static final int FLOOR_HALVINGS = 11;

  final Lease lease;
  final FailureCost failureCost;
  final double fixedCost;
  final double costPerReduction;
  private final double peak;
  private final boolean maintained;

  Terms(Lease lease) {
    this(lease, failureCost(lease), lease.failures().hazardPeak());
  }

  private Terms(Lease lease, FailureCost failureCost, double peak) {
    Lease.Maintenance maintenance = lease.maintenance();
    this.lease = lease;
    this.failureCost = failureCost;
    this.fixedCost = maintenance == null ? 0 : maintenance.fixedCost();
    this.costPerReduction = maintenance == null ? 0 : maintenance.costPerReduction();
    this.peak = peak;
    this.maintained = maintenance != null && failureCost.most() > 0;
  }

  private static FailureCost failureCost(Lease lease) {
    Lease.LateRepair late = lease.lateRepair();
    double lateness =
        late == null ? 0 : late.penaltyRate() * late.repairTime().expectedExcess(late.limit());
    return new FailureCost(
        lease.repairCost() + lateness, lease.failurePenalty(), lease.failureAllowance());
  }

  /** Returns these terms with one cost for every failure, and so with no allowance. */
  Terms pricingFailuresAt(double cost) {
    return new Terms(lease, FailureCost.linear(cost), peak);
  }

  /** Returns the allowed upgrades in rising order, or nothing if any is allowed. */
  Optional<List<Double>> levels() {
    Lease.Upgrade upgrade = lease.upgrade();
    if (upgrade == null || lease.age() == 0) {
      return Optional.of(List.of(0.0));
    }
    if (upgrade.amount() != null) {
      return Optional.of(List.of(upgrade.amount() + 0.0));
    }
    List<Double> listed =
        upgrade.fractions() == null
            ? upgrade.levels()
            : upgrade.fractions().stream().map(this::ofAge).toList();
    return Optional.ofNullable(listed)
        .map(
            levels ->
                Stream.concat(Stream.of(0.0), levels.stream().filter(x -> x > 0))
                    .sorted()
                    .distinct()
                    .toList());
  }

  /** Multiplies as decimals, so that a tenth of 3 is 0.3. */
  private double ofAge(double fraction) {
    BigDecimal level = BigDecimal.valueOf(fraction).multiply(BigDecimal.valueOf(lease.age()));
    return Math.min(level.doubleValue(), Math.nextDown(lease.age()));
  }

  /** Returns the allowed upgrades, or so many evenly spaced ones if any is allowed. */
  List<Double> levels(int steps) {
    return levels()
        .orElseGet(() -> IntStream.range(0, steps).mapToObj(k -> lease.age() * k / steps).toList());
  }

  /** Returns at most so many of the allowed upgrades, spread over all of them. */
  List<Double> someLevels(int most) {
    List<Double> all = levels(most);
    int count = Math.min(most, all.size());
    return IntStream.range(0, count)
        .mapToObj(k -> all.get((int) ((long) k * all.size() / count)))
        .toList();
  }

  double upgradeCost(double amount) {
    Lease.Upgrade upgrade = lease.upgrade();
    return upgrade == null || amount == 0 || upgrade.costScale() == 0
        ? 0
        : upgrade.costScale() * amount / -Math.expm1(-upgrade.costRate() * (lease.age() - amount));
  }

  /** Returns the area that a visit must add to pay its fixed cost. */
  double price() {
    return maintained ? fixedCost / failureCost.most() : 0;
  }

  /** Returns the rise over the times at which a reduction pays, if failures cost the most. */
  Rise rise(double amount) {
    double span =
        maintained ? Math.max(0, lease.leaseLength() - costPerReduction / failureCost.most()) : 0;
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
    double fewest = length * Math.min(hazard(youngest), hazard(oldest + length));
    double risesUntil = Math.min(peak, youngest + length);
    return upgradeCost(leastUpgrade)
        + failureCost.of(fewest)
        + (oldest < risesUntil
            ? costOfRise(oldest, risesUntil, failureCost.slope(fewest), FLOOR_HALVINGS)
            : 0);
  }

  /** Between two ages there is either a visit, or all the failures that the rise brings. */
  private double costOfRise(double from, double to, double perFailure, int halvings) {
    double middle = (from + to) / 2;
    double atFrom = hazard(from);
    double whole = Math.min(fixedCost, perFailure * (hazard(middle) - atFrom) * (to - middle));
    double most = perFailure * (hazard(to) - atFrom) * (to - from);
    if (most <= 4 * fixedCost || halvings == 0 || fixedCost == 0) {
      return whole;
    }
    return Math.max(
        whole,
        costOfRise(from, middle, perFailure, halvings - 1)
            + costOfRise(middle, to, perFailure, halvings - 1));
  }

  private double hazard(double age) {
    return lease.failures().hazard(age);
  }
}
