package org.upkeep.lease.internal.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Proof;
import org.upkeep.Upkeep;
import org.upkeep.lease.Lease;
import org.upkeep.lease.LeasePlan;
import org.upkeep.lifetime.Weibull;
import org.upkeep.spi.Answer;

/** A search that lies is caught, and only a recomputed bound earns a numeric proof. */
class ProofTest {
  private static Lease.Builder used() {
    return Lease.builder()
        .leaseLength(5)
        .age(5)
        .failures(new Weibull(2, 1))
        .repairCost(100)
        .maintenance(100, 50);
  }

  /** Returns the faults of the claim that one lease's optimum is another's too. */
  private static List<String> faults(Lease lease, Lease narrower) {
    LeasePlan plan = Upkeep.solve(narrower).planOrThrow();
    var claim = (Answer.Found<LeasePlan>) Answer.optimal(plan, lease.evaluate(plan).cost());
    return new Continuous(new Terms(lease)).check(claim, Options.defaults());
  }

  @Test
  void aMissedUpgradeIsCaught() {
    assertThat(faults(used().upgrade(10, 0.01).build(), used().build())).hasSize(1);
    assertThat(
            faults(
                used().upgrade(10, 0.01, List.of(2.5)).timeStep(0.25).build(),
                used().timeStep(0.25).build()))
        .hasSize(1);
  }

  @Test
  void missedTimesOnAGridAreCaught() {
    assertThat(faults(used().timeStep(0.25).build(), used().timeStep(1.25).build())).hasSize(1);
  }

  @Test
  void aScheduleThatOverlooksTheAllowanceIsCaught() {
    var penalised = used().failurePenalty(200);
    Lease without = penalised.build();
    assertThat(faults(penalised.failureAllowance(70).build(), without)).hasSize(1);
  }

  @Test
  void anOptimumFromASearchThatWasCutShortIsCaught() {
    Lease lease = used().build();
    var search = new Continuous(new Terms(lease));
    var claim =
        (Answer.Found<LeasePlan>) search.search(Options.defaults()).stoppedBy(Limit.TIME_LIMIT);

    assertThat(search.check(claim, Options.defaults()))
        .containsExactly("it claims an optimum, but was stopped by the time limit");
  }

  @Test
  void unevenVisitsBreakThePeriodicRule() {
    var terms = new Terms(used().build());
    var claim =
        (Answer.Found<LeasePlan>)
            Answer.feasible(new Level(terms, 0).plan(new double[] {1, 2.5}), 0);

    assertThat(new Periodic(terms).check(claim, Options.defaults())).hasSize(1);
  }

  @Test
  void theProofIsNumericOnlyWhereEveryChoiceIsListed() {
    assertThat(searched(used().upgrade(10, 0.01, List.of(2.5)).timeStep(0.25)).proof())
        .isEqualTo(Proof.NUMERIC);
    assertThat(searched(used().upgrade(10, 0.01).timeStep(0.25)).proof()).isEqualTo(Proof.SOLVER);
    assertThat(searched(used()).proof()).isEqualTo(Proof.SOLVER);
  }

  private static Outcome searched(Lease.Builder lease) {
    return Upkeep.solve(lease.build(), "search").outcome();
  }
}
