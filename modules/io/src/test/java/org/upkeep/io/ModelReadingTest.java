package org.upkeep.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.io.RandomModels.meaning;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.Solution;
import org.upkeep.Upkeep;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;

class ModelReadingTest {
  static final Path TRAPS = Path.of("src/test/resources/traps");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvFileSource(resources = "/traps/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
  void readsEachConventionAsDocumented(String name, String status, Double objective) {
    ModelFiles.Contents contents = ModelFiles.read(TRAPS.resolve(name));
    Solution<Point> solution = Upkeep.solve(contents.model());
    assertThat(solution.status()).hasToString(status);
    if (objective != null) {
      assertThat(solution.objective()).isCloseTo(objective, within(1e-7));
    }
    assertThat(contents.warnings()).hasSize(name.matches(".*(negative-up|no-bounds).*") ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2x + 3 x - x<=1e1                 | -Infinity..10.0 {0=4.0}
          2e1x+2ex >= -.5                   | -0.5..Infinity {0=20.0, 1=2.0}
          x + -3 y - - z = 1D2              | 100.0..100.0 {0=1.0, 1=-3.0, 2=1.0}
          1.5D+02 x + 2d1 <= 3              | -Infinity..3.0 {0=150.0, 1=2.0}
          x + 3 >= 5                        | 2.0..Infinity {0=1.0}
          2 <= x + 1                        | 1.0..Infinity {0=1.0}
          9 >= 2 * x >= 4                   | 4.0..9.0 {0=2.0}
          -inf <= x <= 1e30                 | -Infinity..Infinity {0=1.0}
          r: 0 >= -1                        | -1.0..Infinity {}
          r: <= 2                           | -Infinity..2.0 {}
          1st : x(-1) - y[a,b]-z <= 1       | -Infinity..1.0 {0=1.0, 1=-1.0, 2=-1.0}
          end: x~ + 2~ y~ <=~ 3             | -Infinity..3.0 {0=1.0, 1=2.0}
          r: x + bin -~ bin <= 3            | -Infinity..3.0 {0=1.0}
          max >= 1                          | 1.0..Infinity {0=1.0}
          """)
  void readsAnLpRow(String row, String expected) throws IOException {
    LinearModel model = read("m.lp", "min~st~ " + row + "~end").model();
    assertThat(model.rowCount()).isEqualTo(1);
    assertThat(meaning(model)).last().isEqualTo("row " + expected);
  }

  @Test
  void acceptsEmptySectionsOfAnyKind() throws IOException {
    assertThat(read("m.lp", "min~ x~st~bounds~bin~gen~semi~end~").model().columnCount()).isOne();
  }

  @Test
  void unnamedRowsAvoidTheNamesOfOthers() throws IOException {
    LinearModel model = read("m.lp", "min~st~ x >= 1~ c1: x <= 2~ - x <= 0~end").model();
    assertThat(IntStream.range(0, 3).mapToObj(model::rowName)).containsExactly("c1_", "c1", "c3");
  }

  @Test
  void aBinaryKeepsItsTighterBounds() throws IOException {
    var contents = read("m.lp", "max~ x + y~bounds~ x = 0~ y <= 5~binary~ x y~end");
    assertThat(meaning(contents.model()))
        .endsWith("integer 0.0..0.0 cost 1.0", "integer 0.0..1.0 cost 1.0");
    assertThat(contents.warnings()).singleElement().asString().contains(":4: \"x\"", "1 more");
  }

  @Test
  void readsTheFixedLayoutWithItsOmissions() throws IOException {
    var contents =
        read(
            "m.mps",
            """
            NAME          OLD MILL
            ROWS
             N  COST      $ in pounds
             L  ROW 1                                                               00000040
            COLUMNS
                1         COST           1.5D+01
                          ROW 1               2.
                2         ROW 1               1.   $ spare
            RHS
                          ROW 1               8.
            BOUNDS
             BV           2                   1
             UP           1                   3
            ENDATA
            """);
    assertThat(contents.model().name()).isEqualTo("OLD MILL");
    assertThat(meaning(contents.model()))
        .containsExactly(
            "MINIMIZE 0.0",
            "real 0.0..3.0 cost 15.0",
            "integer 0.0..1.0 cost 0.0",
            "row -Infinity..8.0 {0=2.0, 1=1.0}");
  }

  @Test
  void readsFreeMpsWithNoIndentAndNoSetNames() throws IOException {
    var contents =
        read(
            "m.mps",
            "OBJSENSE~MAXIMIZE~OBJNAME gain~ROWS~N other~N gain~LAZYCONS~G r~COLUMNS~x gain 2 r 1~"
                + "RANGES~r 4~RHS~RHS r 1~BOUNDS~UP x -1~LO x -5~ENDATA");
    assertThat(meaning(contents.model()))
        .containsExactly(
            "MAXIMIZE 0.0",
            "real -5.0..-1.0 cost 2.0",
            "row -Infinity..Infinity {}",
            "row 1.0..5.0 {0=1.0}");
    assertThat(contents.warnings()).isEmpty();
  }

  @Test
  void warnsOfWhatItPassesOver() throws IOException {
    var contents =
        read(
            "m.mps",
            "*SENSE:Maximize~ROWS~ N c~ L r~COLUMNS~ x r 1~RHS~ one r 1~ two r 2~"
                + "BOUNDS~ UP b x 1~ UP b x 2~ENDATA~IMPORTANCES~ x 2~");
    assertThat(contents.model().rowUpper(0)).isEqualTo(1);
    assertThat(contents.warnings())
        .satisfiesExactly(
            text -> assertThat(text).contains(":9:", "only the first RHS set"),
            text -> assertThat(text).contains(":12:", "second upper bound"),
            text -> assertThat(text).contains(":1:", "only a comment says to maximise"),
            text -> assertThat(text).contains(":14:", "after ENDATA"));
  }

  @ParameterizedTest
  @CsvSource({
    "2 (x + y), (x",
    "x/2 + y, x/2",
    "x² + y, x²",
    "x–y, x–y",
    "x + y;, y;",
    "5%x, %x",
    "$3x, $3x"
  })
  void warnsOfANameThatLooksLikeArithmetic(String sum, String name) throws IOException {
    assertThat(read("m.lp", "min~ " + sum + "~end~").warnings())
        .singleElement()
        .asString()
        .contains(":2: \"" + name + "\" is read as one variable's name");
  }

  @Test
  void namesInOtherScriptsDrawNoWarning() throws IOException {
    var contents = read("m.lp", "min~ Zürich(-1) + 東京\u3000支店 + km/h~end~");

    assertThat(contents.model().columnCount()).isEqualTo(3);
    assertThat(contents.warnings()).isEmpty();
  }

  @Test
  void takesLatin1NamesAndBareCarriageReturns() throws IOException {
    Path file = folder.resolve("m.lp");
    Files.writeString(file, "min\r é + è\rend\r", ISO_8859_1);
    assertThat(ModelFiles.read(file).model().columnName(1)).isEqualTo("è");
  }

  /** A tilde stands for a line break. */
  private ModelFiles.Contents read(String name, String text) throws IOException {
    return ModelFiles.read(Files.writeString(folder.resolve(name), text.replace('~', '\n')));
  }

  @ParameterizedTest
  @CsvSource({"UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true"})
  void wideEncodingsAreRead(Charset charset, boolean marked, @TempDir Path folder)
      throws IOException {
    // Characters of two units each, so that some straddle a block's end.
    String name = "x" + "\uD835\uDEFC".repeat(40_000);
    String text = "Maximize\r\n 3 " + name + "\r\nSubject To\r\n " + name + " <= 2\r\nEnd\r\n";
    Path file = Files.writeString(folder.resolve("m.lp"), (marked ? "\uFEFF" : "") + text, charset);

    LinearModel model = ModelFiles.read(file).model();

    assertThat(model.columnCount()).isEqualTo(1);
    assertThat(model.columnName(0)).isEqualTo(name);
  }
}
