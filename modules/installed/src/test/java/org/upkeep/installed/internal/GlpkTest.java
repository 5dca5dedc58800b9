package org.upkeep.installed.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.ProofMode;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.linear.LinearModel;
import org.upkeep.spi.Solver;
import org.upkeep.testkit.SampleModels;

/** GLPK's tolerances are fixed. Where they are too loose, its answer must not get through. */
class GlpkTest {
  private final Solver glpk = ProgramsTest.shipped("glpk");

  @BeforeEach
  void assumeItIsInstalled() {
    glpk.unavailable().ifPresent(Assumptions::abort);
  }

  @Test
  void aModestBigMIsSolved() {
    assertThat(solve(SampleModels.orders(false, 1e4)).objective()).hasValue(46);
  }

  @Test
  void aLeakThroughABigMFailsTheCheck() {
    for (double bigM : new double[] {1e6, 1e9, 1e12}) {
      assertRightOrRejected(SampleModels.orders(false, bigM), 46);
    }
  }

  @Test
  void anOverstepOfAVastRowFailsTheCheck() {
    var model = LinearModel.builder("large");
    var x = model.integers("x", 2).between(0, 1e11);
    model.require("cap", x.sum().atMost(5e10 + 0.5));
    model.maximize(x.at(0).times(1e3).plus(x.at(1)));
    assertRightOrRejected(model.build(), 5e13);
  }

  private void assertRightOrRejected(LinearModel model, double optimum) {
    Outcome outcome = solve(model);
    if (outcome.status() == Status.OPTIMAL) {
      assertThat(outcome.objective()).hasValue(optimum);
    } else {
      assertThat(outcome.failedCheck()).as("%s", outcome).isTrue();
    }
  }

  private Outcome solve(LinearModel model) {
    Options unproved = Options.defaults().withProof(ProofMode.NONE);
    return Upkeep.of(model).solvers(List.of(glpk)).options(unproved).solve().outcome();
  }
}
