package org.upkeep.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.upkeep.Problem;
import org.upkeep.Solution;
import org.upkeep.io.InstanceFiles;
import org.upkeep.io.ModelFiles;
import org.upkeep.io.SolutionFiles;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A problem with an answer that was found apart from the code under test. A file holds one a line:
 *
 * <pre>{@code
 * {"name": "pump", "instance": {"kind": ...}, "expect": {"status": "optimal", "objective": 1.13, "plan.age": 3.2}}
 * }</pre>
 *
 * <p>The keys of {@code expect} are paths into the result file. In place of {@code instance},
 * {@code lp} may hold the text of an LP file.
 */
public final class KnownCase {
  private final JsonNode line;

  private KnownCase(JsonNode line) {
    this.line = line;
  }

  /** Reads the cases of a resource, which is named as for {@link Class#getResource}. */
  public static List<KnownCase> read(Class<?> test, String resource) {
    try (InputStream in = test.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IllegalArgumentException("no " + resource + " beside " + test.getName());
      }
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(text -> !text.isBlank())
          .map(text -> new KnownCase(JsonMapper.shared().readTree(text)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the case's name. */
  public String name() {
    return line.required("name").asString();
  }

  /** Returns the problem, read as from a user's file. */
  public Problem<?> problem() {
    return line.has("lp")
        ? inFile(
            ".lp",
            file -> ModelFiles.read(Files.writeString(file, line.get("lp").asString())).asProblem())
        : inFile(
            ".json",
            file ->
                InstanceFiles.read(Files.writeString(file, line.required("instance").toString())));
  }

  /** Returns the problem, which must be of this type. */
  public <T> T problem(Class<T> type) {
    return type.cast(problem());
  }

  /** Returns the objective that the case expects. */
  public double objective() {
    return line.required("expect").required("objective").asDouble();
  }

  /** Asserts every expected field, with the objective and the plan's numbers to 1e-6 relative. */
  public <P> void assertMatches(Problem<P> problem, Solution<P> solution) {
    assertMatches(problem, solution, 1e-6, 1e-6);
  }

  /**
   * Asserts every expected field of the result file. The tolerances are relative, or absolute for
   * an expected zero. A plan's may need to be wide, since an optimum is flat.
   */
  public <P> void assertMatches(
      Problem<P> problem, Solution<P> solution, double objectiveTolerance, double planTolerance) {
    JsonNode result =
        inFile(
            ".json",
            file -> {
              SolutionFiles.write(problem, solution, file);
              return JsonMapper.shared().readTree(file);
            });
    for (var field : line.required("expect").properties()) {
      String what = "%s of %s, by %s".formatted(field.getKey(), name(), solution);
      JsonNode found = result.at("/" + field.getKey().replace('.', '/'));
      if (field.getValue().isNumber() && found.isNumber()) {
        double expected = field.getValue().asDouble();
        double tolerance = field.getKey().equals("objective") ? objectiveTolerance : planTolerance;
        assertThat(found.asDouble())
            .as("%s", what)
            .isCloseTo(expected, within(tolerance * (expected == 0 ? 1 : Math.abs(expected))));
      } else {
        assertThat(found.toString()).as("%s", what).isEqualTo(field.getValue().toString());
      }
    }
  }

  @Override
  public String toString() {
    return name();
  }

  private interface FileUse<T> {
    T apply(Path file) throws IOException;
  }

  private static <T> T inFile(String ending, FileUse<T> use) {
    try {
      Path file = Files.createTempFile("case", ending);
      try {
        return use.apply(file);
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
