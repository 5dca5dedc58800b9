package org.upkeep.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.linearsolver.MPSolver;
import org.chocosolver.solver.Model;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.upkeep.internal.run.Installed;

/** Versions are constants, so that listing solvers loads nothing. These keep them true. */
class VersionsTest {
  @Test
  void nativeEnginesReportTheVersionsThatWeState() {
    assertThat(Installed.solver("glop").unavailable()).isEmpty();
    assertThat(version("glop"))
        .isEqualTo(
            "OR-Tools " + OrToolsVersion.getMajorNumber() + "." + OrToolsVersion.getMinorNumber());
    for (String name : new String[] {"clp", "cbc", "scip"}) {
      MPSolver engine = MPSolver.createSolver(name);
      assertThat(engine.solverVersion()).contains(version(name).replaceFirst(" in .*", ""));
      engine.delete();
    }
  }

  @Test
  void javaLibrariesAreTheVersionsThatWeState() {
    assertThat(jarOf(ExpressionsBasedModel.class)).endsWith("-" + version("ojalgo") + ".jar");
    assertThat(jarOf(Model.class)).endsWith("-" + version("choco") + ".jar");
  }

  private static String version(String solver) {
    return Installed.solver(solver).version();
  }

  private static String jarOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation().getPath();
  }
}
