package org.upkeep;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.internal.run.CrossCheck;

class ComparisonTest {
  /**
   * Reads runs such as "optimal 5", or "feasible 7 4" for one with a bound of 4. A ! marks an exact
   * proof, and a + a settlement.
   */
  private static Comparison of(Sense sense, String runs) {
    var outcomes = new ArrayList<Outcome>();
    var settlements = new ArrayList<Outcome>();
    for (String run : runs.split(";", -1)) {
      String[] words = run.replaceAll("[!+]", "").strip().split(" ", -1);
      var outcome =
          Outcome.builder("model", "s" + outcomes.size())
              .status(Status.valueOf(words[0].toUpperCase(Locale.ROOT)))
              .size(new Size(1, 1, 1, 0))
              .proof(run.contains("!") ? Proof.EXACT : Proof.SOLVER);
      if (words.length > 1) {
        outcome.objective(sense.sign() * Double.parseDouble(words[1]), 0);
      }
      if (words.length > 2) {
        outcome.bound(sense.sign() * Double.parseDouble(words[2]));
      }
      (run.contains("+") ? settlements : outcomes).add(outcome.build());
    }
    return new Comparison(sense, outcomes, settlements);
  }

  @ParameterizedTest
  @CsvSource({
    "optimal 5; optimal 5.000004; feasible 7 4; error, AGREE, s0, ''",
    "optimal 5.00001; optimal 5, DISAGREE, s1, s0",
    "optimal 1e-9; optimal 2e-9, DISAGREE, s0, s1",
    "optimal 5; feasible 4, DISAGREE, s1, s0",
    "feasible 9 6; feasible 5, DISAGREE, s1, s0",
    "infeasible; infeasible; feasible 3, DISAGREE, s2, s0 s1",
    "infeasible; infeasible, AGREE, s0, ''",
    "unbounded; feasible 3, AGREE, s0, ''",
    "unbounded; optimal 3, DISAGREE, s1, s0",
    "unbounded; infeasible, DISAGREE, s0, s1",
    "unknown; optimal 3; unsupported, UNCONFIRMED, s1, ''",
    "optimal 4; optimal 5; +optimal 5!, DISAGREE, s2, s0",
    "feasible 4; optimal 6; optimal 5!, DISAGREE, s2, s0 s1",
    "optimal 4; infeasible; +infeasible!, DISAGREE, s2, s0",
    "optimal 4; feasible 5; feasible 5 3; infeasible; unbounded!, DISAGREE, s4, s0 s2 s3",
    "unbounded; optimal 3!, DISAGREE, s1, s0",
    "optimal 4.999999; optimal 5!, AGREE, s1, ''",
    "optimal 4; optimal 5; +unknown, DISAGREE, s2, s1"
  })
  void aProofOutweighsAPlanAndAPlanOutweighsAClaim(
      String runs, Comparison.Verdict verdict, String best, String disputed) {
    for (Sense sense : Sense.values()) {
      Comparison comparison = of(sense, runs);
      assertThat(comparison.verdict()).isEqualTo(verdict);
      assertThat(comparison.best().orElseThrow().solver()).isEqualTo(best);
      assertThat(
              comparison.disputes().stream().map(each -> each.run().solver()).collect(joining(" ")))
          .isEqualTo(disputed);
    }
  }

  @Test
  void aPlanThatExactArithmeticCouldNotConfirmRefutesNobody() {
    assertThat(of(Sense.MINIMIZE, "optimal 4; infeasible; +feasible 4").disputes())
        .singleElement()
        .matches(dispute -> !dispute.refuted());
    assertThat(of(Sense.MINIMIZE, "optimal 4; infeasible; +feasible 4!").disputes())
        .singleElement()
        .matches(Comparison.Dispute::refuted);
  }

  @Test
  void aProofSpeaksOnlyForItsOwnFormulation() {
    List<Outcome> runs = of(Sense.MINIMIZE, "optimal 5!; optimal 4").runs();
    Outcome other = runs.get(1).toBuilder().pair("other", "s1").build();

    var comparison = new Comparison(Sense.MINIMIZE, List.of(runs.get(0), other));

    assertThat(comparison.best()).contains(other);
    assertThat(new CrossCheck(comparison).toSettle()).containsExactly(other);
  }

  @Test
  void anOptimumIsHeldOnlyToItsOwnGap() {
    List<Outcome> runs = of(Sense.MINIMIZE, "optimal 100.5; optimal 100").runs();
    assertThat(
            new Comparison(
                    Sense.MINIMIZE, List.of(runs.get(0).toBuilder().gap(0.01).build(), runs.get(1)))
                .agree())
        .isTrue();
    assertThat(
            new Comparison(
                    Sense.MINIMIZE,
                    List.of(runs.get(0).toBuilder().gap(0.001).build(), runs.get(1)))
                .agree())
        .isFalse();
  }
}
