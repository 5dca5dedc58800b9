package org.upkeep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.InvalidInputException;
import org.upkeep.Outcome;
import org.upkeep.Proof;
import org.upkeep.Status;
import org.upkeep.linear.LinearModel;

/** The verifier, on a certificate that was worked out on paper and on changes to it. */
class CertificateFilesTest {
  private static final String MODEL =
      """
      Minimize
       x + y
      Subject To
       a: 2 x + 2 y >= 3
       b: x - z = 0
      General
       x y
      End
      """;

  /** Either x is at least 2, or at most 1; in each case x + y is at least 2. */
  private static final String PROOF =
      """
      % Variables may come in any order.
      VER 1.0
      VAR 3
      y x z
      INT 2
      0 1
      OBJ min
      2 0 1 1 1
      CON 5 3
      y0 G 0 1 0 1
      x0 G 0 1 1 1
      z0 G 0 1 2 1
      a G 3 2 0 2 1 2
      b E 0 2 1 1 2 -1
      RTP range 2 2
      SOL 1
      best 2 1 2 2 4/2
      DER 6
      cut L 1 OBJ { sol } -1
      low L 1 1 1 1 { asm } -1
      left G 2 OBJ { rnd 1 3 0.5 } 10
      high G 2 1 1 1 { asm } -1
      right G 2 OBJ { lin 2 0 1 8 1 } 10
      both G 2 OBJ { uns 7 6 9 8 } -1
      """;

  @TempDir Path folder;

  private Outcome verify(String model, String certificate) throws IOException {
    LinearModel read = ModelFiles.read(Files.writeString(folder.resolve("m.lp"), model)).model();
    return CertificateFiles.verify(read, Files.writeString(folder.resolve("m.vipr"), certificate));
  }

  private static String changed(String text, String from, String to) {
    assertThat(text).contains(from);
    return text.replace(from, to);
  }

  @Test
  void aValidCertificateGivesItsClaim() throws IOException {
    Outcome outcome = verify(MODEL, PROOF);

    assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
    assertThat(outcome.proof()).isEqualTo(Proof.EXACT);
    assertThat(outcome.objective()).hasValue(2);
  }

  @Test
  void aWeakerClaimIsNotCalledOptimal() throws IOException {
    Outcome outcome = verify(MODEL, changed(PROOF, "range 2 2", "range 1.99 2"));

    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.bound()).hasValue(1.99);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          range 2 2          | range 3 3          | a solution beats the claimed bound
          range 2 2          | range 1 1          | no solution reaches
          RTP range 2 2      | RTP infeas         | infeasibility is not derived
          best 2 1 2 2 4/2   | best 2 1 1 2 1     | breaks a
          best 2 1 2 2 4/2   | best 1 1 2         | breaks b
          best 2 1 2 2 4/2   | best 2 1 3/2 2 3/2 | gives x a fraction
          cut L 1            | cut L 0            | "cut" does not follow
          { rnd 1 3 0.5 }    | { lin 1 3 0.5 }    | "left" does not follow
          { rnd 1 3 0.5 }    | { rnd 1 3 1/4 }    | need not be whole
          { rnd 1 3 0.5 }    | { rnd 1 4 1 }      | need not be whole
          lin 2 0 1 8 1      | lin 2 0 1 6 1      | signs of the multipliers
          lin 2 0 1 8 1      | lin 2 0 2 8 1      | "right" does not follow
          low L 1            | low L 0            | do not cover
          low L 1 1 1 1      | low L 1 1 0 1      | do not cover
          left G 2           | left G 1           | too weak
          uns 7 6 9 8        | uns 9 6 7 8        | bound is not derived
          uns 7 6 9 8        | lin 1 9 1          | bound is not derived
          both G 2           | both G 1           | bound is not derived
          { uns 7 6 9 8 }    | { asm }            | bound is not derived
          """)
  void anAlteredStepIsRefused(String from, String to, String fault) throws IOException {
    Outcome outcome = verify(MODEL, changed(PROOF, from, to));

    assertThat(outcome.failedCheck()).isTrue();
    assertThat(outcome.message().orElseThrow()).contains("is not valid", fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          >= 3         | >= 3.000000000000001 | constraint "a" differs
          x - z = 0    | x - z >= 0           | constraint "b" differs
          General      | c: y <= 9~General    | lacks the constraint c
          Minimize     | Maximize             | the other sense
          ` x + y`     | ` x + 2 y`           | objective differs
          ` x + y`     | ` x + y + 1`         | 3 variables, not 4
          x - z        | x - w                | "z" is unknown
          ` x y`       | ` x`                 | y is an integer in only one
          """,
      quoteCharacter = '`')
  void aCertificateForAnotherModelIsRefused(String from, String to, String fault)
      throws IOException {
    Outcome outcome = verify(changed(MODEL, from, to.replace('~', '\n')), PROOF);

    assertThat(outcome.failedCheck()).isTrue();
    assertThat(outcome.message().orElseThrow()).contains("for another model", fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          VER 1.0   | VER 2.0           | 2: expected 1.0
          VAR 3     | VAR 99999999999   | 3: expected a count
          DER 6     | DER 2000000000    | 24: the certificate ends too soon
          DER 6     | DER 5             | 24: expected the end
          4/2       | 4/0               | 17: expected a number
          4/2       | 1e999999999       | 17: expected a number
          lin 2 0 1 | lin 2 9 1         | 23: expected an index from 0 to 8
          lin 2 0 1 | lin 2 8 1         | 23: the index 8 is repeated
          lin 2 0 1 | lin 999999999 0 1 | 23: expected a count
          { sol }   | { hunch }         | 19: expected asm or lin
          """)
  void aMalformedFileIsBadInput(String from, String to, String fault) {
    assertThatThrownBy(() -> verify(MODEL, changed(PROOF, from, to)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("m.vipr:" + fault);
  }

  @Test
  @Tag("slow")
  void denominatorsThatWouldGrowWithoutEndAreRefused() {
    String long1 = BigInteger.valueOf(3).pow(220_000).toString();
    String long2 = BigInteger.valueOf(7).pow(120_000).toString();

    assertThatThrownBy(
            () ->
                verify(
                    MODEL, changed(PROOF, "lin 2 0 1 8 1", "lin 2 0 1/" + long1 + " 8 1/" + long2)))
        .hasMessageContaining("common denominator is past the limit");
  }

  @Test
  void aVastNumberIsRefusedUnread() {
    assertThatThrownBy(() -> verify(MODEL, changed(PROOF, "4/2", "7".repeat(5_000_000))))
        .hasMessageContaining("past the limit of 200,000 characters");
  }
}
