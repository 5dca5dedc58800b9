package org.upkeep.dp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upkeep.dp.Solving.proved;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.upkeep.Options;
import org.upkeep.spi.Answer;

/** A solver that lies hands over the policy, and the values, of a process with other costs. */
class FalseClaimsTest {
  private static final Options OPTIONS = Options.defaults();

  @Property(tries = 200, seed = "1")
  void aPoorPolicyAtItsTrueCostIsNeverTakenForTheOptimum(@ForAll long seed) {
    var small = new SmallProcess(seed, 0.1, false);
    Criterion criterion = seed % 2 == 0 ? Criterion.average() : Criterion.discounted(0.95);
    DecisionProcess process = small.build(criterion);
    Policy other = proved(small.build(criterion, cost -> cost * cost % 5, 1)).point();
    // The reference arithmetic gives 1e-70 for 0.
    double cost = Math.rint(1e12 * small.costs(other::action, criterion)[0]) / 1e12;
    double least = small.leastCosts(criterion)[0];
    var claim = (Answer.Found<Policy>) Answer.optimal(other, cost).withBound(cost);

    assertThat(process.independentBound(claim, OPTIONS).orElseThrow())
        .isLessThanOrEqualTo(least + 1e-12);
    assertThat(process.check(claim, OPTIONS))
        .hasSize(cost > least + 1e-9 ? 1 : 0)
        .allMatch(fault -> fault.startsWith("another policy costs"));
  }

  @Test
  void soItIsOverAHorizonAndUntilTheEnd() {
    for (Criterion criterion : List.of(Criterion.horizon(1, 1), Criterion.total())) {
      Policy dear = proved(choice(9, 5, criterion)).point();
      var claim = (Answer.Found<Policy>) Answer.optimal(dear, 5);

      assertThat(choice(3, 5, criterion).check(claim, OPTIONS))
          .singleElement()
          .asString()
          .startsWith("another policy costs 3, less than the claimed bound");
      assertThat(choice(3, 5, criterion).independentBound(claim, OPTIONS).orElseThrow())
          .isLessThanOrEqualTo(3);
    }
  }

  @Test
  void aClaimAboutRewardsIsJudgedTheOtherWayUp() {
    DecisionProcess process = choice(-7, -5, Criterion.total()).inRewards();
    Answer.Found<Policy> best = proved(process);
    Policy poor = proved(choice(-1, -5, Criterion.total())).point();

    assertThat(best.objective()).isEqualTo(7);
    assertThat(process.check((Answer.Found<Policy>) Answer.optimal(best.point(), 8), OPTIONS))
        .containsExactly("the policy earns 7, less than the claimed 8");
    assertThat(process.check((Answer.Found<Policy>) Answer.optimal(poor, 5).withBound(5), OPTIONS))
        .containsExactly("another policy earns 7, more than the claimed bound 5");
  }

  @Test
  void aPolicyThatNeverEndsHasNoTotal() {
    var waiting = DecisionProcess.builder();
    waiting.state().action(1).to(0, 1).action(5).to(1, 1).state().action(0).to(1, 1);
    Policy waits = proved(choice(1, 5, Criterion.total())).point();
    var claim = (Answer.Found<Policy>) Answer.feasible(waits, 1);

    assertThat(waiting.build(0, Criterion.total()).check(claim, OPTIONS))
        .containsExactly("the policy may never reach a terminal state");
  }

  private static DecisionProcess choice(double first, double second, Criterion criterion) {
    var process = DecisionProcess.builder();
    process.state().action(first).to(1, 1).action(second).to(1, 1);
    return process.state().action(0).to(1, 1).build(0, criterion);
  }
}
