package org.upkeep.dp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.upkeep.Options;

class RunLimitsTest {
  @Test
  void workThatWouldOutlastTheLimitEndsTheRunForGood() {
    var limits = new RunLimits(Options.defaults().withTimeLimit(Duration.ofDays(1)));
    limits.requireSeconds(60);
    assertThat(limits.expired()).isFalse();

    assertThatThrownBy(() -> limits.requireSeconds(1e6)).isInstanceOf(RunLimits.Reached.class);
    assertThat(limits.expired()).isTrue();
    assertThatThrownBy(limits::check).isInstanceOf(RunLimits.Reached.class);
  }

  @Test
  void withNoLimitAnyWorkFits() {
    var limits = RunLimits.untimed();
    limits.requireSeconds(Double.MAX_VALUE);
    assertThat(limits.expired()).isFalse();
  }
}
