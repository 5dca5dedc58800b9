package org.upkeep.benchmarks;

import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.lease.Lease;
import org.upkeep.lease.LeasePlan;
import org.upkeep.lifetime.Weibull;

/** The lease search as the number of visits grows. */
public final class LeaseSuite implements Suite {
  /** Ten times the visits should take about ten times as long; this allows for the search on k. */
  private static final double MOST_GROWTH = 20;

  @Override
  public String name() {
    return "lease";
  }

  @Override
  public void run(Scorecard card) throws Exception {
    series(card, "new", Lease.builder().leaseLength(5).failures(new Weibull(3, 1)).repairCost(100));
    series(
        card,
        "used, any upgrade",
        Lease.builder()
            .leaseLength(5)
            .failures(new Weibull(3, 1))
            .repairCost(100)
            .age(5)
            .upgrade(10, 0.01));
  }

  /** The best number of visits goes as one over the square root of their fixed cost. */
  private static void series(Scorecard card, String name, Lease.Builder builder) throws Exception {
    double atUnitCost = visits(builder.maintenance(1, 50).build());
    double before = 0;
    for (int wanted = 20; wanted <= 2000; wanted *= 10) {
      Lease lease = builder.maintenance(Math.pow(atUnitCost / wanted, 2), 50).build();
      double seconds = Timing.median(wanted == 20 ? 30 : 2, 7, () -> visits(lease));
      card.seconds(name + ", " + visits(lease) + " visits", seconds);
      if (before > 0) {
        card.atMost(name + ", time against a tenth of the visits", seconds / before, MOST_GROWTH);
      }
      before = seconds;
    }
  }

  private static int visits(Lease lease) {
    Solution<LeasePlan> solution = Upkeep.solve(lease, "search");
    if (solution.status() != Status.OPTIMAL) {
      throw new IllegalStateException(solution.toString());
    }
    return solution.planOrThrow().visits().size();
  }
}
