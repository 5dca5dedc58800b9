package org.upkeep.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.lifetime.FailureRecord.failedAt;
import static org.upkeep.lifetime.FailureRecord.failedBetween;
import static org.upkeep.lifetime.FailureRecord.failedBy;
import static org.upkeep.lifetime.FailureRecord.runningAt;

import java.util.List;
import org.junit.jupiter.api.Test;

class SurvivalEstimateTest {
  @Test
  void kaplanMeierCountsOnlyTheUnitsUnderObservation() {
    var estimate =
        SurvivalEstimate.of(
            List.of(
                failedAt(2),
                runningAt(2),
                runningAt(3),
                failedAt(5).times(2),
                new FailureRecord(9, false, 2)));
    assertThat(estimate.survival(1.9)).isEqualTo(1);
    assertThat(estimate.survival(2)).isEqualTo(0.8);
    assertThat(estimate.survival(10)).isCloseTo(0.8 / 3, within(1e-15));
    assertThat(estimate.steps()).extracting(SurvivalEstimate.Step::age).containsExactly(2.0, 5.0);
  }

  /** With one look at each unit, the estimate is the isotonic regression of the shares failed. */
  @Test
  void turnbullPoolsInspectionsThatDisagree() {
    var estimate =
        SurvivalEstimate.of(
            List.of(
                failedBy(1).times(1), runningAt(1).times(9),
                failedBy(2).times(6), runningAt(2).times(4),
                failedBy(3).times(4), runningAt(3).times(6)));
    assertThat(estimate.survival(1)).isCloseTo(0.9, within(1e-6));
    assertThat(estimate.survival(2)).isCloseTo(0.5, within(1e-6));
    assertThat(estimate.survival(3)).isCloseTo(0.5, within(1e-6));
  }

  @Test
  void overlappingIntervalsPutTheirWeightWhereTheyMeet() {
    var estimate =
        SurvivalEstimate.of(List.of(failedBetween(0, 4), failedBetween(3, 6), failedBetween(7, 9)));
    assertThat(estimate.steps()).extracting(SurvivalEstimate.Step::age).containsExactly(4.0, 9.0);
    assertThat(estimate.survival(4)).isCloseTo(1.0 / 3, within(1e-8));
  }

  @Test
  void manyLateAndInspectedUnitsShowTheTruth() {
    var truth = new Weibull(2, 10);
    var estimate = SurvivalEstimate.of(FitTest.inspect(truth, 3000, 1));
    for (double age : new double[] {3, 7, 11, 15}) {
      assertThat(estimate.survival(age)).isCloseTo(truth.survival(age), within(0.03));
    }
  }
}
