package org.upkeep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upkeep.cli.Ran.upkeep;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.Problem;
import org.upkeep.Upkeep;
import org.upkeep.internal.run.Installed;
import org.upkeep.io.InstanceFiles;
import org.upkeep.io.internal.Inputs;
import org.upkeep.spi.Family;
import org.upkeep.view.Chart;
import tools.jackson.databind.JsonNode;

/** What every family owes its users, and every shipped instance. */
@Tag("slow")
class FamiliesTest {
  private static final Percentage AGREEMENT = Percentage.withPercentage(1e-4);

  @TempDir Path folder;

  static Stream<String> kinds() {
    return Installed.families().stream().map(Family::kind);
  }

  static Stream<Path> instances() {
    return Inputs.find(List.of(Ran.ROOT.resolve("instances"))).stream()
        .map(Ran.ROOT.resolve("instances")::relativize);
  }

  private static Schema schema(String kind) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
        .getSchema(upkeep("schema", kind).ok().out(), InputFormat.JSON);
  }

  private static <P> boolean hasChart(Problem<P> problem) {
    return problem.analyse(Upkeep.solve(problem).planOrThrow()).blocks().stream()
        .anyMatch(Chart.class::isInstance);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void theStarterSolvesFitsTheSchemaAndHasAPage(String kind) throws IOException {
    Path file = folder.resolve("starter.yaml");
    upkeep("new", kind, "-o", file).ok();
    String starter = Files.readString(file);
    assertThat(starter).contains("# ");
    assertThat(upkeep("solve", file, "--report", folder.resolve("page.html")).ok().out())
        .contains("(optimal)");
    boolean charted = hasChart(InstanceFiles.read(file));
    assertThat(Files.readString(folder.resolve("page.html"))).contains(charted ? "<svg" : "<table");
    assertThat(schema(kind).validate(starter, InputFormat.YAML)).isEmpty();
    assertThat(schema(kind).validate(starter + "\nmisspelt: 1\n", InputFormat.YAML)).isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aGeneratedInstanceFollowsItsSeedAndSolves(String kind) throws IOException {
    String instance = upkeep("generate", kind, "--size", 3, "--seed", 7).ok().out();
    assertThat(upkeep("generate", kind, "--size", 3, "--seed", 7).out()).isEqualTo(instance);
    Path file = Files.writeString(folder.resolve("random.json"), instance);
    assertThat(InstanceFiles.read(file))
        .isEqualTo(Installed.family(kind).generate(3, 7))
        .isNotEqualTo(Installed.family(kind).generate(3, 8));
    assertThat(schema(kind).validate(instance, InputFormat.JSON)).isEmpty();
    assertThat(upkeep("solve", file, "--json").ok().json().get("status").asString())
        .isEqualTo("optimal");
  }

  @ParameterizedTest
  @MethodSource("instances")
  void aCopyThroughTheBuilderLosesNothing(Path name) throws ReflectiveOperationException {
    Object problem = InstanceFiles.read(Ran.ROOT.resolve("instances").resolve(name));

    Object builder = problem.getClass().getMethod("toBuilder").invoke(problem);

    assertThat(builder.getClass().getMethod("build").invoke(builder)).isEqualTo(problem);
  }

  @ParameterizedTest
  @MethodSource("instances")
  void theShippedSolutionIsFoundAgainAndPassesItsCheck(Path name) throws IOException {
    Path instance = Ran.ROOT.resolve("instances").resolve(name);
    Path solution =
        Ran.ROOT.resolve("solutions").resolve(name.toString().replaceFirst("\\.\\w+$", ".json"));
    JsonNode shipped = Ran.JSON.readTree(solution);
    JsonNode solved = upkeep("solve", instance, "--json").ok().json();
    JsonNode checked = upkeep("check", instance, solution, "--json").ok().json();
    assertThat(solved.get("status")).isEqualTo(shipped.get("status"));
    assertThat(solved.get("objective").asDouble())
        .isCloseTo(shipped.get("objective").asDouble(), AGREEMENT);
    assertThat(checked.get("objective").asDouble())
        .isCloseTo(shipped.get("objective").asDouble(), AGREEMENT);
    assertThat(
            schema(name.getName(0).toString())
                .validate(Files.readString(instance), InputFormat.YAML))
        .isEmpty();
  }

  @Test
  void aComparisonsPagePlotsEveryAnswer() throws IOException {
    Path instance = Ran.ROOT.resolve("instances/component-replacement/two-parts.yaml");
    Path page = folder.resolve("page.html");

    upkeep("compare", instance, "--solver", "dp,ojalgo", "--report", page).ok();

    assertThat(Files.readString(page)).contains("<svg", "mdp on dp", "occupancy on ojalgo");
  }
}
