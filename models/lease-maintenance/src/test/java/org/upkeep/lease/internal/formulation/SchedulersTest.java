package org.upkeep.lease.internal.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.upkeep.Options;
import org.upkeep.lease.Lease;
import org.upkeep.lease.LeasePlan;
import org.upkeep.lifetime.Gamma;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.lifetime.Lognormal;
import org.upkeep.lifetime.Weibull;
import org.upkeep.spi.Answer;

class SchedulersTest {
  /** A second root of the first-order condition would show as a count at which the grid wins. */
  @Property(tries = 100, seed = "1")
  void shootingIsBestForEveryNumberOfVisits(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    double spread = Math.exp(random.nextDouble(-4.5, 0.5));
    Lifetime failures =
        random.nextBoolean() ? new Lognormal(0, spread) : new Gamma(1 / spread + 1, spread);
    Lease lease =
        Lease.builder()
            .leaseLength(random.nextDouble(1, 12))
            .failures(failures)
            .repairCost(1)
            .age(random.nextInt(2) * random.nextDouble(0.5))
            .maintenance(1, random.nextDouble(0.5))
            .build();
    Rise rise = new Terms(lease).rise(0);
    if (rise.end() > 0) {
      var grid = new GridScheduler(rise, 1, rise.end() / 2000);
      for (int visits = 1; visits <= 8; visits++) {
        double onGrid = grid.areaWith(visits).orElseThrow();
        assertThat(new FreeScheduler(rise, 1).areaWith(visits).orElseThrow())
            .as("%d visits in %s", visits, lease)
            .isBetween(onGrid * (1 - 1e-12), onGrid * 1.001);
      }
    }
  }

  @Test
  void theCheckRejectsAScheduleThatAGridBeats() {
    Lease lease =
        Lease.builder()
            .leaseLength(5)
            .failures(new Weibull(2, 1))
            .repairCost(100)
            .maintenance(100, 50)
            .build();
    var threeVisits = new Level(new Terms(lease), 0).plan(new double[] {1.125, 2.25, 3.375});
    var claim = (Answer.Found<LeasePlan>) Answer.optimal(threeVisits, 1281.25);
    assertThat(new Continuous(new Terms(lease)).check(claim, Options.defaults()))
        .singleElement()
        .asString()
        .contains("costs only 1,280");
  }
}
