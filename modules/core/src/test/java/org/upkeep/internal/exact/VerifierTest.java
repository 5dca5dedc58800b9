package org.upkeep.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.upkeep.internal.exact.ProofTree.Leaf;
import org.upkeep.internal.exact.ProofTree.Multiplier;
import org.upkeep.linear.LinearModel;

/** Minimise n + 2x with n + x >= 1.5: the relaxation gives 1.5, and the optimum is 2. */
class VerifierTest {
  private final Verifier verifier = new Verifier(ExactModel.of(model()), 0, true);

  private static LinearModel model() {
    var model = LinearModel.builder("cover");
    var n = model.integer("n", 0, 9);
    var x = model.real("x", 0, Double.POSITIVE_INFINITY);
    model.require("cover", n.plus(x).atLeast(1.5));
    model.minimize(n.plus(x.times(2)));
    return model.build();
  }

  private static Leaf leaf(int weight, String multiplier) {
    return new Leaf(
        BigDecimal.valueOf(weight), List.of(new Multiplier(0, new BigDecimal(multiplier))));
  }

  private static ExactPoint point(double... values) {
    return ExactPoint.asWritten(values);
  }

  @Test
  void aPointMustMeetEverythingExactly() {
    assertThat(verifier.offer(point(1, 0.49999999999999))).isFalse();
    assertThat(verifier.offer(point(1.5, 0))).isFalse();
    assertThat(verifier.offer(point(10, 0))).isFalse();
    assertThat(verifier.best()).isEmpty();
    assertThat(verifier.offer(point(1, 0.5))).isTrue();
  }

  @Test
  void aLeafMustReachTheBestPointWithTheRightSigns() {
    assertThat(verifier.close(verifier.whole(), leaf(1, "1"))).as("with no point yet").isFalse();
    verifier.offer(point(2, 0));
    for (Leaf weak : List.of(leaf(1, "1"), leaf(1, "-1"), leaf(1, "2.0000000001"), leaf(0, "1"))) {
      assertThat(verifier.close(verifier.whole(), weak)).as("%s", weak).isFalse();
    }
    assertThat(verifier.close(verifier.whole(), new ProofTree.Crossed(0))).isFalse();
    assertThat(verifier.isComplete()).isFalse();
  }

  @Test
  void aProofIsCompleteOnlyWhenBothHalvesAreClosed() {
    verifier.offer(point(2, 0));
    Region.Halves halves = verifier.split(verifier.whole(), 0, 1);

    assertThat(verifier.close(halves.below(), leaf(1, "2"))).isTrue();
    assertThat(verifier.certificate()).isEmpty();
    assertThatThrownBy(() -> verifier.close(halves.below(), leaf(1, "2")))
        .hasMessageContaining("not an open");
    assertThatThrownBy(() -> verifier.split(halves.above(), 1, 0)).hasMessageContaining("integer");
    assertThat(verifier.close(halves.above(), new Leaf(BigDecimal.ONE, List.of()))).isTrue();
    assertThat(verifier.certificate().orElseThrow().bound().orElseThrow()).hasToString("2");
  }

  @Test
  void aRayMustImproveAndNeverBeStopped() {
    assertThat(verifier.isImprovingRay(point(0, 1))).isFalse();
    assertThat(verifier.isImprovingRay(point(1, -1))).isFalse();
  }

  @Test
  void aNumberIsItsShortestDecimal() {
    assertThat(Decimals.asWritten(0.1)).isEqualByComparingTo("0.1");
    assertThat(Decimals.asWritten(0.1 + 0.2)).isEqualByComparingTo("0.30000000000000004");
    assertThat(Decimals.asWritten(Double.parseDouble("2e23"))).isEqualByComparingTo("2e23");
    assertThat(Decimals.asWritten(5e-30)).isEqualByComparingTo("5e-30");
  }

  @Property(seed = "12")
  void everyDoubleSurvivesAsItsDecimal(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits & ~(1L << 52));
    assertThat(Decimals.asWritten(value).doubleValue()).isEqualTo(value + 0.0);
  }
}
