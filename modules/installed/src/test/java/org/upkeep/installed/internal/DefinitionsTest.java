package org.upkeep.installed.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.InvalidInputException;
import org.upkeep.Upkeep;
import org.upkeep.spi.Solver;
import org.upkeep.testkit.SampleModels;

/** Where definitions are found, and what they may say. */
class DefinitionsTest {
  private static final String VALID =
      """
      program: no-such-solver
      arguments: [model.mps]
      log:
        optimal: ^Done
      capabilities: [continuous]
      """;

  @TempDir Path settings;

  @Test
  void everyShippedDefinitionReads() {
    var catalogue = new Catalogue(settings);
    assertThat(catalogue.names())
        .isNotEmpty()
        .allSatisfy(name -> assertThat(catalogue.find(name).map(Solver::name)).contains(name));
    assertThat(catalogue.find("scip")).isEmpty();
  }

  @Test
  void aProgramRunsOnlyWhenItIsNamed() {
    var model = SampleModels.closeKnapsack(1);
    assertThat(Upkeep.of(model).pairs())
        .noneMatch(pair -> pair.solver() instanceof InstalledSolver);
    assertThat(Upkeep.of(model).solvers("GLPK").pairs())
        .singleElement()
        .matches(pair -> pair.solver().name().equals("glpk"));
    assertThatThrownBy(() -> Upkeep.of(model).solvers("glpc")).hasMessageContaining("glpk");
  }

  @Test
  void theUsersSettingsAddAndReplaceDefinitions() throws IOException {
    Files.writeString(settings.resolve("Mine.yml"), VALID);
    Files.writeString(settings.resolve("glpk.yaml"), VALID);
    Files.writeString(settings.resolve("notes.txt"), "");
    var catalogue = new Catalogue(settings);
    assertThat(catalogue.names()).doesNotHaveDuplicates().endsWith("mine");
    assertThat(catalogue.find("glpk").orElseThrow().unavailable())
        .contains("glpk needs the program no-such-solver, which is not on the PATH");
  }

  @Test
  void settingsAreNeverSoughtInTheCurrentFolder() {
    assertThat(Catalogue.settingsFolder(Map.of("XDG_CONFIG_HOME", "."))).isAbsolute();
    assertThat(Catalogue.settingsFolder(Map.of("XDG_CONFIG_HOME", settings.toString())))
        .isEqualTo(settings.resolve("upkeep/solvers"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [model.mps] | ["-t {secnds}"]             | 2 | did you mean "{seconds}"
          [model.mps] | ['-c "read']                | 2 | never closed
          [model.mps] | []                          | 2 | arguments
          program     | programme                   | 1 | did you mean "program"
          ^Done       | (Done                       | 4 | not a regular expression
          ^Done       | .*                          | 4 | matches an empty line
          continuous  | continuous, bounds          | 5 | needs a pattern for log.bound
          continuous  | continuous, duals           | 5 | plain format does not hold
          log:        | log:\\n  bound: Bound       | 4 | needs a group
          """)
  void aFaultIsNamedWithItsLine(String good, String bad, int line, String cause)
      throws IOException {
    Path file = settings.resolve("bad.yaml");
    Files.writeString(file, VALID.replace(good, bad.replace("\\n", "\n")));
    assertThatThrownBy(() -> new Catalogue(settings).find(file.toString()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("bad.yaml:" + line + ":", cause);
  }

  @Test
  void anEmptyFileIsRefused() throws IOException {
    Files.writeString(settings.resolve("empty.yaml"), "# to do\n");
    assertThatThrownBy(() -> new Catalogue(settings).find("empty"))
        .hasMessageContaining("empty.yaml: the file has no fields");
  }

  @Test
  void aLineNeedsAllItsValuesAndNoValueAddsAnArgument() {
    var template =
        new Template(Map.of(Placeholder.GAP, "0.1", Placeholder.LP, ""), Map.of("a", "1 --evil"));
    var lines =
        List.of(
            "-t {seconds}", "-g={gap} {lp}", "-i {milp}", "-{name} {value}", "-c \"set {gap}\"");
    assertThat(template.words(lines)).containsExactly("-g=0.1", "-a", "1 --evil", "-c", "set 0.1");
  }
}
