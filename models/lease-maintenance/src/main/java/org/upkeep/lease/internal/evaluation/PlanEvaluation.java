package org.upkeep.lease.internal.evaluation;

import static org.upkeep.support.Numbers.brief;
import static org.upkeep.support.Numbers.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.upkeep.Evaluation;
import org.upkeep.lease.Lease;
import org.upkeep.lease.LeaseFigures;
import org.upkeep.lease.LeasePlan;
import org.upkeep.lifetime.Gamma;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;

/** Prices a plan and lists the rules that it breaks, with nothing but the lease's definition. */
public final class PlanEvaluation {
  /** The relative rounding that a level, a time or a rate is allowed. */
  private static final double SLACK = 1e-9;

  private static final double NEGLIGIBLE_CHANCE = 1e-22;
  private static final int MOST_VIOLATIONS = 20;

  private final Lease lease;
  private final LeasePlan plan;
  private final Lifetime failures;
  private final double age;
  private final List<String> violations = new ArrayList<>();

  public PlanEvaluation(Lease lease, LeasePlan plan) {
    this.lease = lease;
    this.plan = plan;
    this.failures = lease.failures();
    this.age = lease.age() - plan.upgrade();
  }

  public Evaluation evaluation() {
    violations.clear();
    checkRanges();
    if (!violations.isEmpty()) {
      return new Evaluation(Double.NaN, violations, 0);
    }
    checkLevel();
    checkTimeStep();
    checkReductions();
    double cost = costs().total();
    // The failures are a difference of two cumulative hazards, which loses only their rounding.
    double cancelled =
        1e-5 * costPerFailure() * failures.cumulativeHazard(age + lease.leaseLength());
    return new Evaluation(cost, violations, Tolerances.noise(Math.abs(cost) + cancelled));
  }

  /** Returns the visits in the order of their times. */
  public List<LeasePlan.Visit> visits() {
    return plan.visits().stream()
        .sorted(Comparator.comparingDouble(LeasePlan.Visit::time))
        .toList();
  }

  /** Returns the failure rate at a time of the lease, were there no visits. */
  public double rate(double time) {
    return failures.hazard(age + time);
  }

  public double unmaintainedFailures(double from, double to) {
    return failures.cumulativeHazard(age + to) - failures.cumulativeHazard(age + from);
  }

  public double expectedFailures() {
    double length = lease.leaseLength();
    double saved =
        plan.visits().stream()
            .mapToDouble(visit -> visit.reduction() * (length - visit.time()))
            .sum();
    return unmaintainedFailures(0, length) - saved;
  }

  /**
   * Returns the mean excess of a Poisson number over the allowance. The shorter tail is summed,
   * outwards from the allowance.
   */
  public double penalisedFailures() {
    double mean = expectedFailures();
    int allowance = lease.failureAllowance();
    if (allowance == 0 || mean <= 0) {
      return allowance == 0 ? mean : 0;
    }
    boolean above = mean < allowance;
    double chance = new Gamma(allowance + 1.0, 1).density(mean);
    double tail = 0;
    for (int count = allowance; chance > NEGLIGIBLE_CHANCE * tail; count += above ? 1 : -1) {
      tail += Math.abs(count - allowance) * chance;
      chance *= above ? mean / (count + 1) : count / mean;
    }
    return above ? tail : mean - allowance + tail;
  }

  public double costPerFailure() {
    return lease.repairCost() + lease.failurePenalty() + latePenalty();
  }

  public LeaseFigures.Costs costs() {
    double expected = expectedFailures();
    var maintenance = Objects.requireNonNullElse(lease.maintenance(), new Lease.Maintenance(0, 0));
    Lease.Upgrade upgrade = lease.upgrade();
    return new LeaseFigures.Costs(
        lease.repairCost() * expected,
        lease.failurePenalty() * penalisedFailures(),
        latePenalty() * expected,
        maintenance.fixedCost() * plan.visits().size(),
        maintenance.costPerReduction()
            * plan.visits().stream().mapToDouble(LeasePlan.Visit::reduction).sum(),
        upgrade == null || plan.upgrade() == 0
            ? 0
            : -upgrade.costScale() * plan.upgrade() / Math.expm1(-upgrade.costRate() * age));
  }

  private double latePenalty() {
    Lease.LateRepair late = lease.lateRepair();
    return late == null ? 0 : late.penaltyRate() * late.repairTime().expectedExcess(late.limit());
  }

  /** Finds the faults that leave a plan with no price at all. */
  private void checkRanges() {
    double upgrade = plan.upgrade();
    if (upgrade != 0 && lease.upgrade() == null) {
      violate("upgrade is " + brief(upgrade) + ", but the lease has no upgrade");
    } else if (upgrade != 0 && !(upgrade > 0 && upgrade < lease.age())) {
      violate(
          "upgrade is "
              + brief(upgrade)
              + ", but must be 0 or more, and below the age, "
              + exact(lease.age()));
    }
    if (lease.maintenance() == null && !plan.visits().isEmpty()) {
      violate("the plan has visits, but the lease has no maintenance");
    }
    for (int j = 0; j < plan.visits().size(); j++) {
      LeasePlan.Visit visit = plan.visits().get(j);
      if (!(visit.time() >= 0 && visit.time() <= lease.leaseLength())) {
        violate(
            "visits["
                + j
                + "].time is "
                + brief(visit.time())
                + ", outside the lease, 0 to "
                + exact(lease.leaseLength()));
      }
      if (!(visit.reduction() >= 0 && visit.reduction() < 1e150)) {
        violate(
            "visits["
                + j
                + "].reduction is "
                + brief(visit.reduction())
                + ", but must be from 0 to the rise in the failure rate");
      }
    }
  }

  private void checkLevel() {
    Lease.Upgrade upgrade = lease.upgrade();
    if (upgrade == null) {
      return;
    }
    List<Double> levels =
        upgrade.fractions() == null
            ? upgrade.levels()
            : upgrade.fractions().stream().map(fraction -> fraction * lease.age()).toList();
    String planned = "upgrade is " + exact(plan.upgrade());
    if (upgrade.amount() != null && !isUpgrade(upgrade.amount())) {
      violate(planned + ", but the lease fixes it at " + exact(upgrade.amount()));
    }
    if (levels != null && plan.upgrade() != 0 && levels.stream().noneMatch(this::isUpgrade)) {
      violate(planned + ", which is not one of the levels");
    }
  }

  private boolean isUpgrade(double level) {
    return Math.abs(level - plan.upgrade()) <= SLACK * level;
  }

  private void checkTimeStep() {
    Double step = lease.timeStep();
    for (LeasePlan.Visit visit : plan.visits()) {
      if (step != null && Math.abs(Math.IEEEremainder(visit.time(), step)) > SLACK * visit.time()) {
        violate(
            "the visit at "
                + exact(visit.time())
                + " is not at a multiple of timeStep, "
                + exact(step));
      }
    }
  }

  /** No hazard here falls and then rises, so from any time on it is least then or at the end. */
  private void checkReductions() {
    double removed = 0;
    for (LeasePlan.Visit visit : visits()) {
      double least = Math.min(rate(visit.time()), rate(lease.leaseLength()));
      double room = Math.max(0, least - rate(0) - removed);
      if (visit.reduction() > room + SLACK * least) {
        violate(
            "the visit at "
                + exact(visit.time())
                + " lowers the failure rate by "
                + exact(visit.reduction())
                + ", but more than "
                + Numbers.rounded(room, 10)
                + " takes it below the rate at the lease's start"
                + (least < rate(visit.time()) ? ", before the lease ends" : ""));
      }
      removed += Math.min(visit.reduction(), room + SLACK * least);
    }
  }

  private void violate(String rule) {
    if (violations.size() < MOST_VIOLATIONS) {
      violations.add(rule);
    }
  }
}
