package org.upkeep.lifetime.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upkeep.lifetime.FailureRecord.failedAt;
import static org.upkeep.lifetime.FailureRecord.runningAt;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.upkeep.lifetime.FailureRecord;

class NelsonAalenTest {
  @Test
  void countsOnlyTheUnitsUnderObservation() {
    var estimate =
        new NelsonAalen(
            List.of(failedAt(2), runningAt(3), failedAt(5), new FailureRecord(9, true, 2)));
    assertThat(estimate.cumulativeHazard(1.9)).isZero();
    assertThat(estimate.cumulativeHazard(2)).isEqualTo(1.0 / 3);
    assertThat(estimate.cumulativeHazard(10)).isEqualTo(1.0 / 3 + 1.0 / 2 + 1);
  }
}
