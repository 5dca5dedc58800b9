package org.upkeep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.Problem;
import org.upkeep.Upkeep;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.text.AtomicFile;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;

class SolutionFilesTest {
  private static final Shop SHOP =
      new Shop(
          List.of(new Shop.Item("=SUM(A1)", 3, true), new Shop.Item("a,\"b\"", 2, true)),
          4,
          Shop.Delivery.AT_ONCE,
          null,
          null);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "plan.yaml"})
  void aSavedPlanReadsBackWithoutItsFigures(String name) throws IOException {
    Path file = folder.resolve(name);
    SolutionFiles.write(SHOP, Upkeep.solve(SHOP), file);
    assertThat(Files.readString(file)).contains("lines");
    assertThat(SolutionFiles.readPlan(SHOP, file)).isEqualTo(new Shop.Order(List.of(0, 4)));
  }

  @Test
  void aSlipInAHandWrittenPlanIsNotPassedOver() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.yaml"), "lines: 2\ncount: [1, 3]");
    assertThatThrownBy(() -> SolutionFiles.readPlan(SHOP, file))
        .hasMessageEndingWith(":2: unknown field \"count\"; did you mean \"counts\"?");
  }

  @Test
  void aPointKeepsColumnsThatShareAName() {
    var model = LinearModel.builder("twins");
    model.maximize(model.real("x", 0, 1).plus(model.real("x", 0, 2)));
    Problem<Point> problem = model.build().asProblem();
    SolutionFiles.write(problem, Upkeep.solve(problem), folder.resolve("x.json"));
    Point point = SolutionFiles.readPlan(problem, folder.resolve("x.json"));
    assertThat(List.of(point.value(0), point.value(1))).containsExactly(1.0, 2.0);
  }

  @Test
  void namesStayTextInCsv() {
    SolutionFiles.write(SHOP, Upkeep.solve(SHOP), folder.resolve("plan.csv"));
    assertThat(folder.resolve("plan.csv"))
        .hasContent("item,count\n'=SUM(A1),0\n\"a,\"\"b\"\"\",4\n");
  }

  @Test
  void aHugePlanIsLeftOffTheScreenAndThatLineIsNoPlan() throws IOException {
    String line = Encoder.line(new Shop.Order(Collections.nCopies(10_001, 1)));
    assertThat(line).isEqualTo("{\"countsOmitted\":10001}");
    Path file = Files.writeString(folder.resolve("plan.json"), line);
    assertThatThrownBy(() -> SolutionFiles.readPlan(SHOP, file))
        .hasMessageContaining("save it with -o");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.json"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing))
        .hasMessageEndingWith("cannot write the file: No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plan.json");
  }

  @Test
  void anInputIsNotReplacedThroughALink() throws IOException {
    Path input = Files.writeString(folder.resolve("in.json"), "{}");
    Path link = Files.createSymbolicLink(folder.resolve("out.json"), input);
    assertThatThrownBy(() -> AtomicFile.requireWritable(link, List.of(input)))
        .hasMessageContaining("would replace");
  }
}
