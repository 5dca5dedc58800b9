package org.upkeep.age.internal.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.Options;
import org.upkeep.Upkeep;
import org.upkeep.age.AgeReplacement;
import org.upkeep.age.OnFailure;
import org.upkeep.age.Opportunities;
import org.upkeep.lifetime.Lognormal;
import org.upkeep.lifetime.Weibull;
import org.upkeep.spi.Answer;

/** A search that lies is caught by the check, and gets no bound near its claim. */
class ProofTest {
  private static final Options OPTIONS = Options.defaults();

  private static AgeReplacement.Builder gearbox() {
    return AgeReplacement.builder()
        .lifetime(new Weibull(3, 60))
        .failureCost(12_000)
        .plannedCost(5000);
  }

  private static Answer.Found<Thresholds> claim(Terms terms, Thresholds ages) {
    return (Answer.Found<Thresholds>)
        Answer.optimal(ages, new RenewalReward(terms).price(ages).cost());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void anyOneAgeThatIsOffIsCaught(int which) {
    AgeReplacement problem =
        gearbox()
            .opportunities(Opportunities.atRate(0.1).costing(4000))
            .onFailure(OnFailure.REPAIR_THEN_REPLACE)
            .repairCost(8000.0)
            .build();
    Terms terms = Terms.of(problem);
    Thresholds best = terms.ages(Upkeep.solve(problem).planOrThrow());
    double[] ages = {best.repair(), best.open(), best.replace()};
    ages[which] *= 0.95;

    assertThat(
            new ThresholdSearch(terms)
                .check(claim(terms, new Thresholds(ages[0], ages[1], ages[2])), OPTIONS))
        .singleElement()
        .asString()
        .startsWith("another policy costs only");
  }

  @Test
  void theBoundIsBelowTheOptimumWhateverIsClaimed() {
    AgeReplacement problem = gearbox().lifetime(new Lognormal(4, 0.3)).build();
    Terms terms = Terms.of(problem);
    double optimum = Upkeep.solve(problem).objective();

    for (double age : new double[] {5, 40, 400, Thresholds.NEVER}) {
      assertThat(
              new ThresholdSearch(terms)
                  .independentBound(claim(terms, terms.nearest(0, 0, age)), OPTIONS)
                  .orElseThrow())
          .isBetween(optimum * (1 - 1e-7), optimum * (1 + 1e-10));
    }
  }
}
