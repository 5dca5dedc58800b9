package org.upkeep.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.InvalidInputException;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.io.InstanceFiles;
import org.upkeep.lifetime.Exponential;
import org.upkeep.lifetime.Gamma;
import org.upkeep.lifetime.Gompertz;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.lifetime.Lognormal;
import org.upkeep.lifetime.Weibull;

class AgeReplacementTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  @TempDir Path folder;

  private static AgeReplacement.Builder unit(Lifetime lifetime, double failureCost) {
    return AgeReplacement.builder().lifetime(lifetime).failureCost(failureCost).plannedCost(1);
  }

  private static AgeReplacement.Builder repaired(Lifetime lifetime, double failureCost) {
    return unit(lifetime, failureCost).onFailure(OnFailure.MINIMAL_REPAIR);
  }

  private static Solution<AgePolicy> solve(AgeReplacement.Builder problem) {
    Solution<AgePolicy> solution = Upkeep.solve(problem.build(), "search");
    assertThat(solution.status()).as("%s", solution).isEqualTo(Status.OPTIMAL);
    return solution;
  }

  private static double age(AgeReplacement.Builder problem) {
    return solve(problem).planOrThrow().replacementAge().value();
  }

  @ParameterizedTest
  @CsvSource({"1.01, 1", "2.5, 1e-6", "2.5, 1e9", "200, 5"})
  void minimalRepairOfAWeibullHasItsClosedForm(double shape, double failureCost) {
    assertThat(age(repaired(new Weibull(shape, 700), failureCost)))
        .isCloseTo(700 * Math.pow((shape - 1) * failureCost, -1 / shape), withinPercentage(1e-6));
  }

  @Test
  void findsAnOptimumMillionsOfLivesAwayOnAFlatCurve() {
    // With H = t − ln(1 + t), the best age has ln(1 + t) − t / (1 + t) = 15.
    assertThat(age(repaired(new Gamma(2, 1), 1.0 / 15)))
        .isCloseTo(Math.exp(16) - 2, withinPercentage(0.05));
  }

  @Test
  void isNeverExactlyWhenTheSavingIsBelowABillionth() {
    var seen = new HashSet<Boolean>();
    for (double failureCost = 1.12; failureCost < 1.2; failureCost += 0.005) {
      AgeReplacement problem = unit(new Weibull(2, 1), failureCost).build();
      double never = problem.evaluate(AgePolicy.of(NEVER)).cost();
      // At a stationary age, (failureCost − plannedCost) · 2t is the cost.
      double saving =
          1 - problem.evaluate(AgePolicy.of(never / (failureCost - 1) / 2)).cost() / never;
      assertThat(age(unit(new Weibull(2, 1), failureCost)) == NEVER).isEqualTo(saving <= 1e-9);
      seen.add(saving <= 1e-9);
    }
    assertThat(seen).hasSize(2);
  }

  @Test
  void aHumpedHazardsLocalOptimumLosesToNever() {
    var humped = new Lognormal(0, 0.8);
    AgeReplacement problem = unit(humped, 5).build();
    double dip = problem.evaluate(AgePolicy.of(0.7)).cost();
    assertThat(dip)
        .isLessThan(problem.evaluate(AgePolicy.of(0.3)).cost())
        .isLessThan(problem.evaluate(AgePolicy.of(1.5)).cost());
    assertThat(age(unit(humped, 5))).isEqualTo(NEVER);
    assertThat(problem.figures(AgePolicy.of(NEVER)).reasonForNever()).contains("peaks at age");
    assertThat(age(unit(humped, 6))).isLessThan(0.5);
  }

  @Test
  void dearOpportunitiesAreLeftAloneOrAreAllThatIsLeft() {
    var dear = Opportunities.atRate(3).costing(1.5);
    AgePolicy free = solve(unit(new Weibull(3, 1), 10).opportunities(dear)).planOrThrow();
    assertThat(free.opportunityAge()).isEqualTo(free.replacementAge());
    AgePolicy forced =
        solve(unit(new Weibull(3, 1), 10).opportunities(dear).replacementAge(Age.never()))
            .planOrThrow();
    assertThat(forced.opportunityAge().value()).isBetween(0.1, 1.0);
  }

  @Test
  void aConstantHazardTakesNoOpportunityEither() {
    Solution<AgePolicy> solution =
        solve(unit(new Exponential(5), 10).opportunities(Opportunities.atRate(1).costing(0.2)));
    assertThat(solution.planOrThrow()).isEqualTo(AgePolicy.of(NEVER, NEVER));
    assertThat(solution.objective()).isCloseTo(2, within(1e-10));
  }

  @Test
  void repairingForEverCostsTheHazardsLimit() {
    assertThat(solve(repaired(new Gamma(0.5, 4), 6)).objective()).isEqualTo(1.5);
    assertThat(solve(repaired(new Lognormal(0, 0.3), 6)).objective()).isZero();
    assertThat(repaired(new Lognormal(0, 0.3), 6).build().warnings())
        .singleElement()
        .asString()
        .contains("discountRate");
  }

  @Test
  void discountingThatBarelyOutrunsAGompertzHazardHasAFiniteCost() {
    var problem = repaired(new Gompertz(0.01, 0.1), 3).replacementAge(Age.never());
    assertThat(solve(problem.discountRate(0.1001)).objective())
        .isCloseTo(3 * 0.001 * 0.1001 / 0.0001, withinPercentage(1e-7));
    assertThatThrownBy(() -> problem.discountRate(0.1).build())
        .hasMessageContaining("cost infinite");
  }

  @Tag("slow")
  @Test
  void aVerySharpLifetimeIsPricedByBothRoutes() {
    var problem =
        unit(new Gamma(5394.28, 69.346), 99522)
            .opportunities(Opportunities.atRate(0.146).costing(0.008))
            .discountRate(9.5e-6);
    assertThat(solve(problem).planOrThrow().opportunityAge().value()).isBetween(3.3e5, 3.6e5);
  }

  @Test
  void givesTheSavingAndTheRange() {
    AgeReplacement problem = unit(new Gamma(2, 1.5), 4).build();
    AgeFigures figures = problem.figures(Upkeep.solve(problem).planOrThrow());
    assertThat(figures.runToFailureCost()).isCloseTo(4.0 / 3, within(1e-12));
    assertThat(figures.saving()).isCloseTo(1 - 1.268883851 * 0.75, within(1e-9));
    assertThat(figures.eventsPerCycle().total()).isCloseTo(1, within(1e-12));
    for (Age end :
        List.of(figures.replacementAgeRange().from(), figures.replacementAgeRange().to())) {
      assertThat(problem.evaluate(new AgePolicy(null, end)).cost())
          .isCloseTo(1.01 * 1.268883851, within(1e-8));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"glop", "highs", "ojalgo"})
  void theLinearProgramAgreesWithTheDecisionProcess(String solver) {
    AgeReplacement problem =
        unit(new Weibull(3, 1e6), 6)
            .opportunities(Opportunities.atRate(4e-6).costing(0.6))
            .discountRate(2e-7)
            .build();
    var request = Upkeep.of(problem).formulations(problem.grid(24));
    assertThat(request.solvers(solver).solve().planOrThrow())
        .isEqualTo(request.solvers("dp").solve().planOrThrow());
  }

  @Test
  void anEditedPlanIsPricedOrFaulted() {
    AgeReplacement problem =
        unit(new Weibull(2, 1), 5)
            .opportunities(Opportunities.atRate(1))
            .replacementAge(Age.of(2))
            .build();
    assertThat(problem.evaluate(AgePolicy.of(1, 2)).feasible()).isTrue();
    assertThat(problem.evaluate(AgePolicy.of(1, 3)).violations())
        .containsExactly("replacementAge is 3, but the instance fixes it at 2");
    for (AgePolicy broken :
        List.of(
            AgePolicy.of(2),
            AgePolicy.of(3, 2),
            AgePolicy.of(-1, 2),
            AgePolicy.of(0, 0),
            AgePolicy.of(Double.NaN, 2))) {
      assertThat(problem.evaluate(broken).feasible()).isFalse();
    }
    AgeReplacement plain = unit(new Weibull(2, 1), 5).build();
    assertThat(plain.evaluate(AgePolicy.of(1, 2)).feasible()).isFalse();
    assertThat(plain.evaluate(AgePolicy.of(1e300)).cost())
        .isCloseTo(5 / plain.lifetime().mean(), within(1e-9));
    assertThat(plain.evaluate(AgePolicy.of(1e-200)).cost())
        .isCloseTo(1e200, withinPercentage(1e-9));
    assertThat(repaired(new Weibull(2, 1), 5).build().evaluate(AgePolicy.of(NEVER)).feasible())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lifetime.shape=0 | lifetime.shape is 0",
        "lifetime.mu=1 | lifetime.mu belongs to another distribution",
        "lifetime.distribution=gompertz | lifetime.scale belongs to another distribution",
        "lifetime.fitTo=records.csv | lifetime.shape is given beside fitTo",
        "lifetime.shape=0.001 | outside 1e-100 to 1e100",
        "plannedCost=0 | no age is best",
        "failureCost=-1 | failureCost is -1",
        "discountRate=-0.1 | discountRate is -0.1",
        "replacementAge=0 | replacementAge is 0",
        "opportunityAge=1 | there are no opportunities",
        "opportunities.rate=1 opportunities.acceptProbability=2 | acceptProbability is 2",
        "opportunities.rate=1 opportunityAge=5 replacementAge=4 | must be at most replacementAge, 4",
        "onFailure=minimal-repair replacementAge=never | makes the cost infinite"
      })
  void badInputNamesItsField(String settings, String message) throws IOException {
    Files.writeString(folder.resolve("records.csv"), "time\n1\n2\n");
    Path file = folder.resolve("unit.yaml");
    InstanceFiles.write(unit(new Weibull(2, 1), 5).build(), file);
    assertThatThrownBy(() -> InstanceFiles.read(file, settings.split(" ")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void goesFromRecordsToAPolicyAndShowsTheFit() throws IOException {
    Path records =
        Files.writeString(
            folder.resolve("records.csv"), "time,event\n17,1\n5,yes\n12,1.0\n20,0\n25,no\n");
    Path file =
        Files.writeString(
            folder.resolve("unit.yaml"),
            "{kind: age-replacement, lifetime: {distribution: weibull, fitTo: records.csv}, failureCost: 9, plannedCost: 1}");
    AgeReplacement problem = InstanceFiles.read(file, AgeReplacement.class);
    AgePolicy plan = Upkeep.solve(problem).planOrThrow();
    assertThat(plan.replacementAge().value())
        .isCloseTo(age(unit(new Weibull(1.574739, 23.06531), 9)), within(1e-4));
    assertThat(problem.figures(plan).fittedLifetime().describe())
        .contains("shape 1.57474", "5 records with 3 failures");
    assertThat(problem.warnings()).singleElement().asString().contains("only 3 failures");

    Files.writeString(records, "time,entry\n17,0\n5,6\n");
    assertThatThrownBy(() -> InstanceFiles.read(file))
        .hasMessageContaining("records.csv:3: entry is 6");
  }
}
