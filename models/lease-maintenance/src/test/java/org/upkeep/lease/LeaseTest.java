package org.upkeep.lease;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.Evaluation;
import org.upkeep.TooLargeException;
import org.upkeep.Upkeep;
import org.upkeep.lifetime.Gompertz;
import org.upkeep.lifetime.Lognormal;
import org.upkeep.lifetime.Weibull;

class LeaseTest {
  private final Lease.Builder lease =
      Lease.builder().leaseLength(5).failures(new Weibull(2, 1)).repairCost(100).age(5);

  @Test
  void freeVisitsAtAnyTimeHaveNoOptimum() {
    assertThatThrownBy(lease.maintenance(0, 50)::build)
        .hasMessageContaining("maintenance.fixedCost is 0")
        .hasMessageContaining("no finite optimum");
    assertThat(Upkeep.solve(lease.timeStep(0.5).build()).planOrThrow().visits()).hasSize(8);
  }

  @Test
  void freeVisitsAreHarmlessWhenNoneCanPay() {
    assertThat(Upkeep.solve(lease.maintenance(0, 500).build()).objective()).isEqualTo(7500);
    assertThat(
            Upkeep.solve(
                    Lease.builder()
                        .leaseLength(4)
                        .failures(new Weibull(0.5, 1))
                        .repairCost(100)
                        .maintenance(0, 0)
                        .build())
                .objective())
        .isEqualTo(200);
  }

  @Test
  void badFieldsAreNamed() {
    assertThatThrownBy(lease.upgrade(10, 0.01, List.of(1.0, 5.0))::build)
        .hasMessage("upgrade.levels[1] is 5, but must be below the age, 5");
    assertThatThrownBy(() -> lease.upgrade(0, 0.01)).hasMessageContaining("costScale is 0");
    assertThatThrownBy(
            Lease.builder().leaseLength(5000).failures(new Gompertz(1, 1)).repairCost(1)::build)
        .hasMessageContaining("failures gives a cost too large");
  }

  @Test
  void tooManyVisitsAreRefused() {
    assertThatThrownBy(() -> Upkeep.solve(lease.maintenance(1e-12, 50).build(), "search"))
        .isInstanceOf(TooLargeException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, 1, 2, not one of the levels",
    "5, 1, 2, below the age",
    "NaN, 1, 2, below the age",
    "1, 6, 2, outside the lease",
    "1, 1.1, 2, not at a multiple",
    "1, 1, -1, must be from 0",
    "1, 1, 2.001, more than 2 takes it below",
  })
  void aBrokenRuleIsAViolation(double upgrade, double time, double reduction, String rule) {
    Lease full = lease.maintenance(100, 50).upgrade(10, 0.01, List.of(1.0)).timeStep(0.25).build();
    var plan = new LeasePlan(upgrade, List.of(new LeasePlan.Visit(time, reduction)));
    assertThat(full.evaluate(plan).violations()).singleElement().asString().contains(rule);
  }

  @Test
  void visitsMayBeListedInAnyOrderAndRemoveLessThanTheyCould() {
    var plan = new LeasePlan(0, List.of(new LeasePlan.Visit(3, 5), new LeasePlan.Visit(1, 1)));
    Evaluation evaluation = lease.maintenance(100, 50).build().evaluate(plan);
    assertThat(evaluation.violations()).isEmpty();
    assertThat(evaluation.cost()).isCloseTo(100 * (75 - 5 * 2 - 1 * 4) + 200 + 300, within(1e-9));
  }

  @Test
  void aReductionMustStillFitWhenAHumpedHazardHasFallen() {
    var hump = new Lognormal(0, 0.5);
    var atPeak = new LeasePlan.Visit(hump.hazardPeak(), hump.hazard(hump.hazardPeak()));
    Lease humped =
        Lease.builder().leaseLength(10).failures(hump).repairCost(100).maintenance(1, 1).build();
    assertThat(humped.evaluate(new LeasePlan(0, List.of(atPeak))).violations())
        .singleElement()
        .asString()
        .contains("before the lease ends");
  }

  @Test
  void theDecisionChangesWithTheVisitsAndNotWithTheDigitsOfAFreeUpgrade() {
    Lease free = lease.maintenance(100, 50).upgrade(10, 0.01).build();
    assertThat(free.decision(Upkeep.solve(free).planOrThrow())).isEqualTo("an upgrade, 4 visits");
    assertThat(free.decision(new LeasePlan(0, List.of()))).isEqualTo("no visits");
  }
}
