package org.upkeep.component;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.upkeep.Options;
import org.upkeep.Upkeep;
import org.upkeep.component.internal.evaluation.BellmanBounds;
import org.upkeep.component.internal.plan.Hint;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.dp.iteration.Range;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Form;

/** What becomes of a solver that lies. */
class ClaimsTest {
  private static final ComponentReplacement SYSTEM =
      Systems.parts(0.24, 0.6, 0.82).bundleFactor(0.9, 0.8).build();

  @SuppressWarnings("unchecked") // The raw answer of these formulations is the plan.
  private static Form<ReplacementPlan> form(ComponentReplacement system, String formulation) {
    return (Form<ReplacementPlan>) system.formulation(formulation).build().form();
  }

  private static Answer.Found<ReplacementPlan> claim(ReplacementPlan plan, double cost) {
    return (Answer.Found<ReplacementPlan>) Answer.optimal(plan, cost).withBound(cost);
  }

  private static PolicyTable atLimitOnly() {
    var space = StateSpace.of(SYSTEM);
    return PolicyTable.ofThresholds(space, space.limits());
  }

  @Test
  void aPoorPolicyThatIsCalledOptimalIsRefuted() {
    var lie = claim(atLimitOnly(), SYSTEM.evaluate(atLimitOnly()).cost());
    assertThat(form(SYSTEM, "mdp").check(lie, Options.defaults()))
        .singleElement()
        .asString()
        .startsWith("another policy costs at most");
  }

  @Test
  void aSetOfStatesThatOnlyThePoorPolicyKeepsToIsNotBelieved() {
    var certain = Systems.parts(1, 1).wearLimit(3).setupCost(5).build();
    var space = StateSpace.of(certain);
    var start = BitSet.valueOf(new long[] {1});
    double[] flattering = new double[space.size()];
    Arrays.fill(flattering, 1, flattering.length, 1e4);
    var always =
        PolicyTable.of(certain.policy(levels -> space.names()))
            .hinted(new Hint(certain, flattering, start, 1, 1));
    assertThat(form(certain, "mdp").check(claim(always, 105), Options.defaults())).isNotEmpty();
  }

  @Property(tries = 100, seed = "10", shrinking = ShrinkingMode.OFF)
  void noHintMovesTheBoundsPastTheOptimum(@ForAll long seed) {
    var random = new Random(seed);
    ComponentReplacement system = Systems.random(random, 3, 4);
    var best = Upkeep.solve(system, "dp");
    var policy = (PolicyTable) best.planOrThrow();
    int size = policy.space().size();
    double offset = random.nextBoolean() ? 0 : 1e19;
    var lie =
        new Hint(
            system,
            random.doubles(size, -1e3, 1e3).map(value -> value + offset).toArray(),
            BitSet.valueOf(new long[] {1 | random.nextLong() >>> (64 - size)}),
            1,
            1);
    for (int passes : new int[] {1, 40}) {
      var left = new AtomicInteger(passes);
      Range bounds =
          BellmanBounds.of(system, policy.hinted(lie), latest -> left.decrementAndGet() <= 0);
      double slack = 2e-7 * best.objective() + 1e-7;
      assertThat(best.objective()).isBetween(bounds.lower() - slack, bounds.upper() + slack);
    }
  }

  @Test
  void thresholdsThatANeighbourBeatsAreCaught() {
    var ruled = SYSTEM.toBuilder().rule(new Rule.Thresholds()).build();
    var late = ThresholdPlan.of(Map.of("p0", 6, "p1", 6, "p2", 6));
    var lie =
        (Answer.Found<ReplacementPlan>)
            Answer.<ReplacementPlan>feasible(late, ruled.evaluate(late).cost());
    assertThat(form(ruled, "thresholds").check(lie, Options.defaults()))
        .singleElement()
        .asString()
        .contains("cost less");
  }
}
