package org.upkeep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.upkeep.io.RandomModels.meaning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.InvalidInputException;
import org.upkeep.Size;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Variables;

class ModelWritingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"m.mps", "m.lp", "m.mps.gz", "M.LP.GZ"})
  void randomModelsComeBackTheSame(String name) {
    Path file = folder.resolve(name);
    for (int seed = 0; seed < 150; seed++) {
      LinearModel model = RandomModels.wild(seed);
      ModelFiles.write(model, file);
      ModelFiles.Contents back = ModelFiles.read(file);
      assertThat(meaning(back.model())).as("seed %d", seed).isEqualTo(meaning(model));
      assertThat(back.warnings()).isEmpty();
      assertThat(IntStream.range(0, model.columnCount()).mapToObj(back.model()::columnName))
          .doesNotHaveDuplicates()
          .allMatch(each -> each.matches("[A-Za-z][\\w.(),]{0,99}"))
          .noneMatch(each -> each.matches("(?i)e\\d.*|inf.*|nan.*|end|free|st|bounds"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.mps", "m.lp"})
  void aModelLargerThanEveryBufferComesBackTheSame(String name) throws IOException {
    ModelBuilder builder = LinearModel.builder("wide");
    Variables x = builder.integers("x", 20_000).between(-1, 7);
    for (int i = 0; i < 5_000; i++) {
      builder.require("pair", i, x.at(i).minus(x.at(3 * i + 1).times(i / 7.0)).between(-0.1, i));
    }
    builder.require("all", x.sum().atMost(9));
    LinearModel model = builder.build();
    Path file = folder.resolve(name);
    assertThat(ModelFiles.write(model, file)).isEmpty();
    LinearModel back = ModelFiles.read(file).model();
    assertThat(meaning(back)).isEqualTo(meaning(model));
    assertThat(back.rowName(2_999)).isEqualTo("pair(2999)");
    assertThat(Files.readAllLines(file)).allMatch(line -> !line.isBlank() && line.length() < 256);
  }

  @Test
  void aSafeNameIsKeptAndTheRestGiveWayToIt() {
    ModelBuilder builder = LinearModel.builder("names");
    Stream.of("a b", "a_b", "a_b", "a_b_2", "y[1]", "e1").forEach(builder::binary);
    Path file = folder.resolve("m.lp");
    assertThat(ModelFiles.write(builder.build(), file))
        .containsExactly("renamed 4 columns to suit other readers: \"a b\" is a_b_3, and so on");
    assertThat(IntStream.range(0, 6).mapToObj(ModelFiles.read(file).model()::columnName))
        .containsExactly("a_b_3", "a_b", "a_b_4", "a_b_2", "y(1)", "x_e1");
  }

  @Test
  void portableMpsNegatesAMaximumAndSaysSo() throws IOException {
    ModelBuilder builder = LinearModel.builder("gain");
    builder.maximize(builder.integer("x", -0.5, 2.9).times(3).plus(4));
    Path file = folder.resolve("m.mps");
    assertThat(ModelFiles.writePortable(builder.build(), file).toString()).contains("negated");
    assertThat(Files.readString(file)).contains("negated").doesNotContain("OBJSENSE");
    assertThat(meaning(ModelFiles.read(file).model()))
        .containsExactly("MINIMIZE -4.0", "integer 0.0..2.0 cost -3.0");
  }

  @Test
  void aStandInThatWasEditedKeepsItsNewMeaning() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.lp"),
            """
            Minimize
             x + 5 upkeep.constant
            Subject To
             r: x >= 1
             upkeep.upper(1): 2 x <= 4
             upkeep.filler: x >= 0
            Bounds
             upkeep.constant = 2
            End
            """);
    assertThat(ModelFiles.read(file).model().size()).contains(new Size(3, 2, 3, 0));
  }

  @Test
  void aNumberThatWouldReadAsInfiniteIsRefusedOrNoted() {
    Path file = folder.resolve("m.mps");
    ModelBuilder costly = LinearModel.builder("costly");
    costly.minimize(costly.binary("x").times(1e20));
    assertThatThrownBy(() -> ModelFiles.write(costly.build(), file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("column x holds a number of 1e20 or more");
    assertThat(file).doesNotExist();
    ModelBuilder roomy = LinearModel.builder("roomy");
    roomy.real("x", 0, Double.MAX_VALUE);
    assertThat(ModelFiles.write(roomy.build(), file).toString()).contains("written as infinite");
  }
}
