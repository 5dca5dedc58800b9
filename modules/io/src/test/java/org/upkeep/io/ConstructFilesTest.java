package org.upkeep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.io.RandomModels.meaning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.InvalidInputException;
import org.upkeep.Options;
import org.upkeep.Upkeep;
import org.upkeep.linear.Construct;
import org.upkeep.linear.Construct.Term;
import org.upkeep.linear.LinearModel;

/** Special ordered sets, indicators and semi-continuous variables, in both formats. */
class ConstructFilesTest {
  private static final String LP = "Maximize~ x + y + 2 z + 3 b~Subject To~ r: x + y + z <= 9~";
  private static final String MPS = "ROWS~ N obj~ L r~COLUMNS~ x r 1~ y r 1~ z r 1~";

  /** With b = 1, z is 0, as 2 is below its least lot, and x is 4: that is 7. With b = 0, 4 + 10. */
  private static final String ALL =
      LP
          + " i: b = 1 -> z <= 2~Bounds~ x <= 4~ y <= 3~ 3 <= z <= 5~Binary~ b~Semi~ z~SOS~ s: S1:: x:1 y:2~End~";

  @TempDir Path folder;

  private LinearModel read(String text) throws IOException {
    return ModelFiles.read(Files.writeString(folder.resolve("m"), text.replace('~', '\n'))).model();
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.mps", "m.lp"})
  void randomModelsComeBackTheSame(String name) {
    Path file = folder.resolve(name);
    for (int seed = 0; seed < 100; seed++) {
      LinearModel model = RandomModels.withConstructs(RandomModels.wild(seed), seed);
      ModelFiles.write(model, file);
      assertThat(meaning(ModelFiles.read(file).model()))
          .as("seed %d", seed)
          .isEqualTo(meaning(model));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LP + "SOS~ s: S2:: z:3 x:1~ y:2~End",
        LP + "sos~ s2 :: x : 1 y : +2 z : 3e0~End",
        MPS + "SOS~ S2 s~ x 1~ z 3~ y 2~ENDATA",
        MPS + "SOS~ S2 SOS s 1~ s x 1~ s y 2~ s z 3~ENDATA",
        MPS + "SOS~ S2 SOS~ x:1~ y:2~ z:3~ENDATA",
        MPS + "SOS~ S2~ x~ y~ z~ENDATA",
        MPS + "SETS~ S2 s~ s x 1 y 2~ s z 3~ENDATA",
        "ROWS~ N obj~ L r~COLUMNS~ S2 s 'MARKER' 'SOSORG'~ x r 1~ y r 1~ z r 1~ e 'MARKER' 'SOSEND'~ w r 1~ENDATA"
      })
  void eachDialectOfSetIsRead(String text) throws IOException {
    assertThat(read(text).constructs())
        .singleElement()
        .isInstanceOfSatisfying(
            Construct.Sos.class,
            set -> {
              assertThat(set.type()).isEqualTo(2);
              assertThat(set.members())
                  .containsExactly(new Term(0, 1), new Term(1, 2), new Term(2, 3));
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LP + " i: b = 0 -> x + y + x >= 4~Binary~ b~End",
        LP + " i: b=0->4 <= 2 x + y~Binary~ b~End",
        LP + "Binary~ b~General Constraints~ i: b = 0 -> 2 x + y >= 4~End",
        "ROWS~ N obj~ G i~ L r~COLUMNS~ x i 2~ y i 1~ z r 1~ b r 0~RHS~ s i 4~BOUNDS~ BV s b~INDICATORS~ IF i b 0~ENDATA"
      })
  void eachDialectOfIndicatorIsReadAndIsNoRow(String text) throws IOException {
    LinearModel model = read(text);

    assertThat(model.rowCount()).isEqualTo(1);
    assertThat(model.constructs())
        .containsExactly(
            new Construct.Indicator(
                "i",
                3,
                false,
                List.of(new Term(0, 2), new Term(1, 1)),
                4,
                Double.POSITIVE_INFINITY));
  }

  @ParameterizedTest
  @CsvSource({
    "' LO s x 2~ SC s x 7', 2, 7, false",
    "' SI x 7~ LO x 2', 2, 7, true",
    "' LO s x 2~ SC s x', 2, Infinity, false",
    "' LO s x -7~ SC s x -2', -7, -2, false"
  })
  void aSemiContinuousColumnMayAlsoBeZero(
      String bounds, double lower, double upper, boolean integer) throws IOException {
    LinearModel model = read(MPS + "BOUNDS~" + bounds + "~ENDATA");

    assertThat(model.constructs())
        .containsExactly(new Construct.SemiContinuous("x", 0, lower, upper));
    assertThat(0.0).isBetween(model.lower(0), model.upper(0));
    assertThat(model.isInteger(0)).isEqualTo(integer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        LP + " b = 1 -> x <= 1~End | 5: \"b\" switches an indicator, so it must be binary",
        LP + " b = 2 -> x <= 1~End | 5: an indicator's variable is compared with 0 or 1",
        LP + " b + x = 1 -> x <= 1~End | 5: an indicator starts with a binary variable",
        LP + " b >= 1 -> x <= 1~End | 5: an indicator starts with a binary variable",
        LP + " b = 1 <-> x <= 1~End | 5: equivalences",
        LP + " b = 1 -> [ x ^ 2 ] <= 1~End | 5: quadratic terms",
        LP + "SOS~ s: S3:: x:1~End | 6: expected S1:: or S2::",
        LP + "SOS~ s: S1:: x y~End | 6: expected a variable and its weight",
        LP + "SOS~ s: S1:: x:1 x:2~End | 6: the set s lists a variable twice",
        LP + "SOS~ s: S2:: x:1 y:1~End | 6: the set s has no order",
        MPS + "SOS~ x 1~ENDATA | 9: expected S1 or S2",
        MPS + "SOS~ S1 s~ w 1~ENDATA | 10: unknown column",
        MPS + " s 'MARKER' 'SOSORG'~ENDATA | 8: this SOSORG has no SOSEND",
        MPS + "INDICATORS~ IF obj x 1~ENDATA | 9: the objective cannot",
        MPS + "INDICATORS~ IF r x 1~ IF r y 1~ENDATA | 10: this row has an indicator already"
      })
  void aFaultHasItsLineAndCause(String text, String fault) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("m:" + fault);
  }

  @Test
  void aPortableFileHasOnlyRowsAndItsSolutionFindsTheWayBack() throws IOException {
    LinearModel model = read(ALL);
    Path file = folder.resolve("portable.lp");

    assertThat(ModelFiles.writePortable(model, file)).anyMatch(note -> note.contains("rewritten"));

    LinearModel plain = ModelFiles.read(file).model();
    assertThat(plain.constructs()).isEmpty();
    var point = Upkeep.solve(plain).planOrThrow();
    var answer = new StringBuilder();
    for (int j = 0; j < plain.columnCount(); j++) {
      answer.append(plain.columnName(j) + " " + point.value(j) + "\n");
    }
    var back = ModelFiles.readSolution(Files.writeString(folder.resolve("a.sol"), answer), model);
    assertThat(model.asProblem().evaluate(back).cost()).isCloseTo(14, within(1e-9));
  }

  @Test
  void aCertificateIsAboutThePortableForm() throws IOException {
    LinearModel model = read(ALL);
    Path proof = folder.resolve("m.vipr");
    ModelFiles.writePortable(model, folder.resolve("portable.lp"));

    var solution = Upkeep.of(model).options(Options.defaults().withCertificate()).solve();
    CertificateFiles.write(solution.outcome().certificate().orElseThrow(), proof);

    assertThat(CertificateFiles.verify(model, proof).objective()).hasValue(14);
    assertThat(
            CertificateFiles.verify(ModelFiles.read(folder.resolve("portable.lp")).model(), proof)
                .objective())
        .hasValue(14);
    assertThat(
            CertificateFiles.verify(read(ALL.replace("x:1 y:2", "x:1 z:2")), proof).failedCheck())
        .isTrue();
  }
}
