package org.upkeep.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.upkeep.Proof;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.lifetime.Lifetime;

class PropertiesTest {
  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void finerGridsApproachTheOptimumFromAbove(@ForAll long seed) {
    assertThatGridsApproach(Problems.random(seed, 1));
  }

  @Tag("slow")
  @Property(tries = 30, seed = "5", shrinking = ShrinkingMode.OFF)
  void withARepairAgeTooFinerGridsApproachTheOptimumFromAbove(@ForAll long seed) {
    assertThatGridsApproach(Problems.repairedWhileYoung(seed));
  }

  @Tag("slow")
  @Property(tries = 25, seed = "6", shrinking = ShrinkingMode.OFF)
  void repairingWhileYoungIsNoWorseThanEitherPurePolicy(@ForAll long seed) {
    AgeReplacement problem = Problems.repairedWhileYoung(seed).toBuilder().repairAge(null).build();
    Solution<AgePolicy> best = Upkeep.solve(problem);
    AgeFigures figures = problem.figures(best.planOrThrow());

    assertThat(figures.costByCause().total()).isCloseTo(best.objective(), withinPercentage(1e-8));
    assertThat(
            Stream.of(figures.replaceOnlyCost(), figures.repairOnlyCost()).filter(Objects::nonNull))
        .isNotEmpty()
        .allMatch(pure -> best.objective() <= pure * (1 + 2e-9));
  }

  @Tag("slow")
  @Property(tries = 60, seed = "7", shrinking = ShrinkingMode.OFF)
  void theProofIsNumericWhenOnlyTheReplacementAgeIsFree(@ForAll long seed) {
    AgeReplacement problem =
        seed % 3 == 0 ? Problems.repairedWhileYoung(seed) : Problems.random(seed, 1);
    boolean more =
        (problem.opportunities() != null && problem.opportunityAge() == null)
            || (problem.repairCost() != null && problem.repairAge() == null);

    assertThat(Upkeep.solve(problem).outcome().proof())
        .as("%s", problem)
        .isEqualTo(more ? Proof.SOLVER : Proof.NUMERIC);
  }

  private static void assertThatGridsApproach(AgeReplacement problem) {
    Solution<AgePolicy> best = Upkeep.solve(problem);
    assertThat(best.status()).as("%s for %s", best, problem).isEqualTo(Status.OPTIMAL);
    double last = Double.MAX_VALUE / 2;
    for (int steps : new int[] {8, 32, 256}) {
      double cost =
          Upkeep.of(problem).formulations(problem.grid(steps)).solvers("dp").solve().objective();
      assertThat(cost)
          .as("%s", problem)
          .isBetween(best.objective() * (1 - 2e-9), last * (1 + 1e-7));
      last = cost;
    }
    assertThat(last).as("%s", problem).isCloseTo(best.objective(), withinPercentage(0.1));
  }

  @Property(tries = 25, seed = "2", shrinking = ShrinkingMode.OFF)
  void theUnitOfTimeChangesNothingElse(@ForAll long seed) {
    Solution<AgePolicy> small = Upkeep.solve(Problems.random(seed, 0.01));
    Solution<AgePolicy> large = Upkeep.solve(Problems.random(seed, 1e6));
    assertThat(large.objective() * 1e8).isCloseTo(small.objective(), withinPercentage(1e-8));
    assertThat(1e8 / large.planOrThrow().replacementAge().value())
        .isCloseTo(1 / small.planOrThrow().replacementAge().value(), withinPercentage(1e-6));
    if (small.planOrThrow().opportunityAge() != null) {
      assertThat(Math.atan(large.planOrThrow().opportunityAge().value() / 1e6))
          .isCloseTo(Math.atan(small.planOrThrow().opportunityAge().value() / 0.01), within(1e-8));
    }
  }

  @Property(tries = 25, seed = "3", shrinking = ShrinkingMode.OFF)
  void theRangeEndsWhereTheCostIsOnePercentUp(@ForAll long seed) {
    AgeReplacement problem = Problems.random(seed, 30);
    Solution<AgePolicy> best = Upkeep.solve(problem);
    AgePolicy plan = best.planOrThrow();
    AgeFigures figures = problem.figures(plan);
    assertThat(figures.costByCause().total()).isCloseTo(best.objective(), withinPercentage(1e-8));
    assertThat(problem.analyse(plan).figures().toString()).doesNotContain("NaN", "Infinity");
    AgeFigures.Range range = figures.opportunityAgeRange();
    if (range != null) {
      assertThat(plan.opportunityAge().value()).isBetween(range.from().value(), range.to().value());
      for (Age end : List.of(range.from(), range.to())) {
        double cost = problem.evaluate(new AgePolicy(end, plan.replacementAge())).cost();
        boolean atABound = end.value() == 0 || end.equals(plan.replacementAge());
        assertThat(cost)
            .isBetween(
                best.objective() * (atABound ? 0.999999 : 1.009999), best.objective() * 1.010001);
      }
    }
  }

  @Property(tries = 20, seed = "4", shrinking = ShrinkingMode.OFF)
  void aSimulationAgreesWithTheFormula(@ForAll long seed) {
    AgeReplacement problem = Problems.random(seed, 1);
    var random = new SplittableRandom(seed);
    double open = problem.opportunityAge() == null ? 0.15 : problem.opportunityAge().value();
    double end = problem.replacementAge() == null ? open + 1 : problem.replacementAge().value();
    AgePolicy policy =
        problem.opportunities() == null ? AgePolicy.of(end) : AgePolicy.of(open, end);
    double rate = problem.evaluate(policy).cost();

    // If the rate is right, a cycle's cost less the rate times its length has mean 0.
    int cycles = 4000;
    double[] surplus =
        DoubleStream.generate(() -> surplus(problem, open, end, rate, random))
            .limit(cycles)
            .toArray();
    double error = Math.sqrt(Arrays.stream(surplus).map(x -> x * x).sum()) / cycles;
    assertThat(Arrays.stream(surplus).average().orElseThrow()).isCloseTo(0, within(4 * error));
  }

  private static double surplus(
      AgeReplacement problem, double open, double end, double rate, SplittableRandom random) {
    double price = problem.plannedCost();
    Opportunities chances = problem.opportunities();
    for (double age = 0; chances != null && age < end; ) {
      age += random.nextExponential() / chances.rate();
      if (age >= open && age < end && random.nextDouble() < chances.acceptProbability()) {
        end = age;
        price = chances.cost();
      }
    }
    Lifetime lifetime = problem.lifetime();
    double discount = problem.discountRate();
    double cost = 0;
    double hazardToEnd = lifetime.cumulativeHazard(end);
    for (double hazard = random.nextExponential();
        hazard < hazardToEnd;
        hazard += random.nextExponential()) {
      double age = lifetime.ageAtCumulativeHazard(hazard);
      cost += problem.failureCost() * Math.exp(-discount * age);
      if (problem.onFailure() == OnFailure.REPLACE) {
        end = age;
        price = 0;
        break;
      }
    }
    double length = discount == 0 ? end : (1 - Math.exp(-discount * end)) / discount;
    return cost + price * Math.exp(-discount * end) - rate * length;
  }
}
