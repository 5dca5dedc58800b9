package org.upkeep.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.upkeep.io.RandomModels.meaning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.InvalidInputException;
import org.upkeep.TooLargeException;
import org.upkeep.linear.ModelBuilder;

@Timeout(value = 5, unit = TimeUnit.MINUTES)
class DamagedModelsTest {
  private static final int MUTATIONS = Integer.getInteger("mutations", 100);
  private static final List<String> INTRUDERS =
      List.of(
          "1e999",
          "-1e30",
          "1e-999",
          "NaN",
          "inf",
          "9".repeat(2_000),
          "x".repeat(70_000),
          "\0",
          "\n",
          "$",
          "'MARKER'",
          "'INTEND'",
          "\nRHS\n",
          "\nROWS\n",
          "\nBounds\n",
          "\nEnd\n",
          ":",
          "<=",
          "-",
          "(",
          ".",
          "free",
          "\u00ff",
          "");

  @TempDir Path folder;

  /** Each text follows the rows c and r. A tilde stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ` L r`                                       | 4: row "r" is declared twice
          ` X q`                                       | 4: expected a row's type
          COLUMS                                       | 4: unknown section "COLUMS"; did you mean
          COLUMNS~ x rr 1                              | 5: unknown row "rr"; did you mean "r"?
          COLUMNS~ x r 1,5                             | 5: "1,5" is not a number
          COLUMNS~ x r NaN                             | 5: "NaN" is not a number
          COLUMNS~ x r 1~ x\u00A0 c 1                  | 6: "x\u00A0" has the character U+00A0
          COLUMNS~ x r 1e30                            | 5: "1e30" counts as infinite
          COLUMNS~ x r                                 | 5: expected a column
          COLUMNS~ x r 1~ x r 2                        | 6: column "x" has a second entry
          COLUMNS~ x r 1~ y r 1~ x c 1                 | 7: column "x" is repeated from line 5
          COLUMNS~ x r 1~RHS~ b r 1 r 2                | 7: row "r" has a second right-hand side
          COLUMNS~ x r 1~RHS~ b r                      | 7: expected a set name
          COLUMNS~ x r 1~RHS~ b r -1e30                | 7: row "r" cannot have an infinite
          COLUMNS~ x r 1~BOUNDS~ UP b y 1              | 7: unknown column "y"
          COLUMNS~ x r 1~BOUNDS~ UP b x                | 7: expected a bound's type
          COLUMNS~ x r 1~BOUNDS~ LO b x 1e20           | 7: the lower bound of "x" is infinite
          COLUMNS~ x r 1~QUADOBJ~ x x 1                | 6: quadratic terms (QUADOBJ)
          COLUMNS~ x r 1~QCMATRIX r~ x x 1             | 6: quadratic constraints (QCMATRIX)
          COLUMNS~ x r 1~ENDATA~NAME~QSECTION~ x x 1   | 8: quadratic terms (QSECTION)
          COLUMNS~ x r 1~ENDATA~BOUNDS~ UP b x 1       | 7: "BOUNDS" comes after ENDATA
          """)
  void aFaultInMpsHasItsLineAndCause(String text, String fault) throws IOException {
    assertFault("m.mps", "ROWS~ N c~ L r~" + text + "~ENDATA~", fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          r: x >= 1~ r: x <= 2                | 5: row "r" is declared twice
          x y >= 1                            | 4: expected +, -, <=, >= or =, but found "y"
          1.2.3 x >= 1                        | 4: "1.2.3" is not a number
          x + NaN >= 1                        | 4: "NaN" is not a number
          −x >= 1                             | 4: "−x" has the character U+2212 (minus sign)
          x−y >= 1                            | 4: "x−y" has the character U+2212
          x + –y >= 1                         | 4: "–y" has the character U+2013 (en dash)
          x ≤ 1                               | 4: "≤" has the character U+2264
          x >= −1                             | 4: "−1" has the character U+2212
          x\u00A0+ y >= 1                     | 4: "x\u00A0" has the character U+00A0
          3\u00A0x >= 1                       | 4: "\u00A0x" has the character U+00A0
          3,5x >= 1                           | 4: ",5x" looks like the rest of a number
          1/2x >= 1                           | 4: "/2x" looks like the rest of a number
          x >= 1,200                          | 4: ",200" looks like the rest of a number
          x >= y                              | 4: expected a number on the right
          x >= 2 y~ + z <= 3                  | 4: expected the row to end
          x + >= 1                            | 4: expected a number or a variable
          1 <= x >= 0                         | 4: the two relations of a range
          1e20 x >= 1                         | 4: a term is infinite
          x >= inf                            | 4: no point can reach
          x + [ x ^ 2 ] <= 1                  | 4: quadratic terms
          x * y <= 1                          | 4: quadratic terms
          x >= 1~General Constraints~ g: x    | 5: general constraints
          x >= 1~Bounds~ x <= y               | 6: expected a number
          x >= 1~Maximize~ x                  | 5: a second objective
          x >= 1~End~Bounds~ x <= 0           | 6: "Bounds" comes after End
          """)
  void aFaultInLpHasItsLineAndCause(String text, String fault) throws IOException {
    assertFault("m.lp", "Minimize~ x~Subject To~ " + text + "~End~", fault);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"m.mps", "m.lp", "m.mps.gz", "m.lp.gz"})
  void noCutFileIsTakenForAWholeOne(String name) throws IOException {
    ModelBuilder model = RandomModels.solvable(3).toBuilder();
    model.require("ending", model.integer("ENDATA_x", 0, 4).atLeast(1));
    Path file = folder.resolve(name);
    ModelFiles.write(model.build(), file);
    byte[] whole = Files.readAllBytes(file);
    for (int length = 0; length < whole.length - (name.endsWith(".gz") ? 0 : 1); length++) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> ModelFiles.read(file), "cut to %d bytes", length)
          .isInstanceOf(InvalidInputException.class)
          .hasMessageStartingWith(file + ":");
    }
  }

  @Test
  void aFaultAmongManyRowsKeepsItsLine() throws IOException {
    String rows = IntStream.range(0, 5_000).mapToObj(i -> " L r" + i + "~").collect(joining());
    String columns = "COLUMNS~ x r1 1~ x q 1~ y r2 1~ENDATA~";
    assertFault("m.mps", "ROWS~" + rows + columns, "5004: unknown row \"q\"");
  }

  @Test
  void aWrongGzipChecksumIsFound() throws IOException {
    Path file = folder.resolve("m.mps.gz");
    ModelFiles.write(RandomModels.solvable(1), file);
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 6] ^= 1;
    Files.write(file, bytes);
    assertThatThrownBy(() -> ModelFiles.read(file)).hasMessageContaining("gzip data is damaged");
  }

  @Tag("slow")
  @Test
  void aMutatedFileGivesAModelOrALocatedError() throws IOException {
    var random = new Random(1);
    int refused = 0;
    List<Path> originals;
    try (Stream<Path> files = Files.list(ModelReadingTest.TRAPS)) {
      originals = files.filter(ModelFiles::isModel).sorted().toList();
    }
    for (Path original : originals) {
      Path file = folder.resolve(original.getFileName());
      for (int round = 0; round < MUTATIONS; round++) {
        Files.writeString(
            file, mutated(Files.readString(original, ISO_8859_1), random), ISO_8859_1);
        try {
          assertThat(meaning(ModelFiles.read(file).model()).toString()).doesNotContain("NaN");
        } catch (InvalidInputException e) {
          assertThat(e.getMessage()).matches(Pattern.quote(file + ":") + "\\d+: .{10,300}");
          refused++;
        }
      }
    }
    assertThat(refused).isStrictlyBetween(0, originals.size() * MUTATIONS);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"x, the line is longer than the limit", "'\\ a comment\n', 250 times its size"})
  void aFilePastALimitIsRefused(String filling, String fault) throws IOException {
    Path file = folder.resolve("m.lp.gz");
    byte[] block = filling.repeat((1 << 20) / filling.length()).getBytes(UTF_8);
    try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
      for (int megabytes = 0; megabytes < 66; megabytes++) {
        out.write(block);
      }
    }
    assertThatThrownBy(() -> ModelFiles.read(file))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining(fault);
  }

  /** The file as a whole is within the limit, so only a watch on the way can refuse it. */
  @Test
  void aSwollenStartIsRefusedBeforeTheRestIsRead() throws IOException {
    Path file = folder.resolve("m.lp.gz");
    byte[] block = ("\\" + " ".repeat(1022) + "\n").repeat(1024).getBytes(UTF_8);
    byte[] noise = new byte[1 << 20];
    new Random(1).nextBytes(noise);
    try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
      for (int megabytes = 0; megabytes < 66; megabytes++) {
        out.write(block);
      }
      out.write(noise);
    }

    assertThatThrownBy(() -> ModelFiles.read(file)).hasMessageContaining("250 times its size");
  }

  @Test
  void brokenUtf16IsRefused() throws IOException {
    Path file = Files.write(folder.resolve("m.lp"), new byte[] {-1, -2, 'M', 0, 0, -36, 'n', 0});

    assertThatThrownBy(() -> ModelFiles.read(file)).hasMessageContaining(":1: the file starts as");
  }

  private static String mutated(String text, Random random) {
    var tokens = new ArrayList<>(List.of(text.split("(?<=\\s)(?=\\S)|(?<=\\S)(?=\\s)")));
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int at = random.nextInt(tokens.size());
      int other = random.nextInt(tokens.size());
      switch (random.nextInt(4)) {
        case 0 -> Collections.swap(tokens, at, other);
        case 1 -> tokens.add(at, tokens.get(other));
        case 2 -> tokens.subList(at, Math.min(tokens.size() - 1, at + random.nextInt(6))).clear();
        default -> tokens.set(at, INTRUDERS.get(random.nextInt(INTRUDERS.size())));
      }
    }
    return String.join("", tokens);
  }

  private void assertFault(String name, String text, String fault) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text.replace('~', '\n'));
    assertThatThrownBy(() -> ModelFiles.read(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(file + ":" + fault);
  }
}
