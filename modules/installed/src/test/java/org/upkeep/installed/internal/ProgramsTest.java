package org.upkeep.installed.internal;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.spi.LinearSolver;
import org.upkeep.testkit.SolverSuite;

/** The test kit's suite on the real programs. One that is not installed is skipped. */
@Tag("slow")
@ParameterizedClass(name = "{0}")
@ValueSource(strings = {"glpk", "highs-cli", "scip-cli", "cbc-cli"})
class ProgramsTest extends SolverSuite {
  private final String name;

  ProgramsTest(String name) {
    super(shipped(name));
    this.name = name;
  }

  /** {@link GlpkTest} shows that loose tolerances end in a failed check, not a wrong answer. */
  @Override
  protected Map<String, String> knownFaults() {
    String loose = "glpsol has no option to tighten its tolerances";
    String singular = "glpsol gives up on this LP, as its first basis is singular";
    return name.equals("glpk")
        ? Map.of(
            "aBigMDoesNotLeak",
            loose,
            "largeIntegersAreExactOrRefused",
            loose,
            "aSimplexThatIsCutShortFailsNoCheck",
            singular,
            "aSimplexThatIsCutShortBesideBusyThreadsFailsNoCheck",
            singular)
        : Map.of();
  }

  /** Returns a solver by Upkeep's own definition, whatever the user's settings say. */
  static LinearSolver shipped(String name) {
    return (LinearSolver) new Catalogue(Path.of("no settings")).find(name).orElseThrow();
  }

  /** Each run starts a process. */
  @Override
  protected int randomModels() {
    return 10;
  }
}
