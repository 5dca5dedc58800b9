package org.upkeep.lease.internal;

import static org.upkeep.support.Numbers.brief;
import static org.upkeep.support.Numbers.exact;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.lease.Lease;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.support.Require;

/** Refuses fields that do not go together, and warns of those that have no effect. */
public final class Validation {
  /** Costs below this can be multiplied without overflow. */
  private static final double LARGEST_COST = 1e150;

  private Validation() {}

  /** Checks the three ways to state an upgrade's sizes. */
  public static void requireSizes(
      double costScale,
      @Nullable List<Double> levels,
      @Nullable Double amount,
      @Nullable List<Double> fractions) {
    var given = new ArrayList<String>();
    if (levels != null) {
      given.add("levels");
      for (int i = 0; i < levels.size(); i++) {
        Require.nonNegative("levels[" + i + "]", levels.get(i));
      }
    }
    if (fractions != null) {
      given.add("fractions");
      for (int i = 0; i < fractions.size(); i++) {
        double fraction = fractions.get(i);
        Require.that(
            "fractions[" + i + "]",
            fraction,
            fraction >= 0 && fraction < 1,
            "0 or more, and below 1");
      }
    }
    if (amount != null) {
      given.add("amount");
      Require.nonNegative("amount", amount);
    }
    if (given.size() > 1) {
      throw Require.invalid(
          given.get(1),
          "stands in place of "
              + given.get(0)
              + ", but both are given; remove one, or set it to null");
    }
    Require.that(
        "costScale",
        costScale,
        costScale > 0 || !given.isEmpty(),
        "above 0 when there are no levels: a free upgrade has no best size below the age");
  }

  /** Returns the cost of a repair with both penalties. */
  public static double dearestFailure(
      double repairCost, double penalty, Lease.@Nullable LateRepair late) {
    return repairCost
        + penalty
        + (late == null ? 0 : late.penaltyRate() * late.repairTime().expectedExcess(late.limit()));
  }

  public static void requireComputable(Lifetime failures, double perFailure, double oldest) {
    double most = failures.cumulativeHazard(oldest) + oldest * failures.hazard(oldest);
    if (!(Math.max(1, perFailure) * most < LARGEST_COST)) {
      throw Require.invalid(
          "failures",
          "gives a cost too large to compute by the age "
              + brief(oldest)
              + "; check that it has the unit of time of leaseLength and age");
    }
  }

  /** Returns the least age that an upgrade can give, having checked its sizes against the age. */
  public static double youngest(double age, Lease.@Nullable Upgrade upgrade) {
    if (upgrade == null) {
      return age;
    }
    if (upgrade.amount() != null) {
      return ageAfter("upgrade.amount", upgrade.amount(), age);
    }
    if (upgrade.fractions() != null) {
      return age * (1 - upgrade.fractions().stream().reduce(0.0, Math::max));
    }
    List<Double> levels = upgrade.levels();
    if (levels == null) {
      return 0;
    }
    double youngest = age;
    for (int i = 0; i < levels.size(); i++) {
      youngest = Math.min(youngest, ageAfter("upgrade.levels[" + i + "]", levels.get(i), age));
    }
    return youngest;
  }

  private static double ageAfter(String field, double size, double age) {
    return age - Require.that(field, size, size == 0 || size < age, "below the age, " + exact(age));
  }

  /** Refuses free visits at any times, if a reduction can pay. */
  public static void requireFinitelyManyVisits(
      Lease.Maintenance maintenance,
      Lifetime failures,
      double perFailure,
      double age,
      double length) {
    if (maintenance.fixedCost() == 0
        && perFailure * length > maintenance.costPerReduction()
        && failures.hazardPeak() > age
        && failures.hazard(age + length) > failures.hazard(age)) {
      throw Require.invalid(
          "maintenance.fixedCost",
          "is 0, so one more visit always pays and there is no finite optimum; give a fixed cost above 0, or a timeStep");
    }
  }

  public static List<String> warnings(Lease lease) {
    var warnings = new ArrayList<>(lease.failures().warnings());
    Double step = lease.timeStep();
    if (lease.upgrade() != null && lease.age() == 0) {
      warnings.add("upgrade has no effect, since the equipment is new; give its age");
    }
    if (step != null && lease.maintenance() == null) {
      warnings.add("timeStep has no effect, since there is no maintenance");
    } else if (step != null && step >= lease.leaseLength()) {
      warnings.add("timeStep leaves no time for a visit within leaseLength");
    }
    if (lease.rule() != null && lease.maintenance() == null) {
      warnings.add("rule has no effect, since there is no maintenance");
    }
    if (lease.failureAllowance() > 0 && lease.failurePenalty() == 0) {
      warnings.add("failureAllowance has no effect, since there is no failurePenalty");
    }
    return List.copyOf(warnings);
  }
}
