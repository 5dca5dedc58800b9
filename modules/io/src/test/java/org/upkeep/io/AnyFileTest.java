package org.upkeep.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;
import org.upkeep.InvalidInputException;
import org.upkeep.TooLargeException;
import org.upkeep.io.internal.model.FileKind;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.io.internal.text.TextFile;
import org.upkeep.linear.LinearModel;

/** Model files under any name, in any packing, and as other tools write them. */
class AnyFileTest {
  private static final String LP = "Minimize\n a + b\nSubject To\n r: a + b >= 2\nEnd\n";

  @TempDir Path folder;

  private static byte[] packed(String packing, byte[] plain) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (packing) {
          case "gzip" -> new GZIPOutputStream(bytes);
          case "bzip2" -> new BZip2CompressorOutputStream(bytes, 1);
          case "xz" -> new XZOutputStream(bytes, new LZMA2Options(0));
          default -> bytes;
        }) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  private List<String> meaning(String name, byte[] content) throws IOException {
    return RandomModels.meaning(
        ModelFiles.read(Files.write(folder.resolve(name), content)).model());
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "gzip", "bzip2", "xz"})
  void formatAndPackingAreToldFromTheContent(String packing) throws IOException {
    LinearModel model = RandomModels.wild(7);
    for (String format : List.of("m.mps", "m.lp")) {
      ModelFiles.write(model, folder.resolve(format));
      byte[] content = packed(packing, Files.readAllBytes(folder.resolve(format)));
      for (String name : List.of("bare", "x.gz", "x.txt", "x.lp", "x.mps.xz", "x.json")) {
        assertThat(meaning(name, content)).isEqualTo(RandomModels.meaning(model));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "bzip2", "xz"})
  void packedDataThatIsCutShortIsRefused(String packing) throws IOException {
    byte[] whole = packed(packing, LP.getBytes(UTF_8));
    for (int length = 6; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> meaning("m", cut))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("the " + packing + " data is");
    }
  }

  /** Packed streams may be joined end to end, which makes a large one quickly. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"bzip2", "xz"})
  void aFileThatSwellsIsRefused(String packing) throws IOException {
    var bomb = new ByteArrayOutputStream();
    byte[] part = packed(packing, ("\\" + " ".repeat(1 << 20) + "\n").getBytes(UTF_8));
    for (int k = 0; k < 1000; k++) {
      bomb.write(part);
    }
    assertThatThrownBy(() -> meaning("m", bomb.toByteArray()))
        .isInstanceOf(TooLargeException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/* top~of it */ Minimize~ a /* x */ +/**/b/* y */~Subject To /* z */~ r: a + b >= 2 /* and~ c >= 9~*/~End~",
        "\\ no /* comment opens here~min~ a + b~st~Lazy Constraints 2~ r: a + b >= 2~bounds~bin~gen~semi~end~",
        "Minimize~ a + b~Subject To~Lazy Constraints~ 1 a + b >= 2~End~"
      })
  void otherToolsHabitsChangeNothing(String text) throws IOException {
    assertThat(meaning("m", text.replace('~', '\n').getBytes(UTF_8)))
        .isEqualTo(meaning("m.lp", LP.getBytes(UTF_8)));
  }

  @Test
  void aPackedInstanceIsReadToo() throws IOException {
    Path file = Files.write(folder.resolve("x.gz"), packed("xz", "kind: shop\n".getBytes(UTF_8)));

    assertThat(TextFile.read(file, Origin.of(file))).isEqualTo("kind: shop\n");
  }

  @Test
  void anUnnamedEmptyRowIsARowAndIsMentioned() throws IOException {
    var contents =
        ModelFiles.read(Files.writeString(folder.resolve("m"), LP.replace("End", " >= 1\nEnd")));

    assertThat(RandomModels.meaning(contents.model())).endsWith("row 1.0..Infinity {}");
    assertThat(contents.warnings()).singleElement().asString().contains("m:5:", "no variables");
  }

  @Test
  void aCommentWithNoEndIsRefusedAtItsStart() {
    assertThatThrownBy(() -> meaning("m", LP.replace(" r:", "/* r:").getBytes(UTF_8)))
        .hasMessageContaining("m:4: this /* comment");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x      | /* a note */ {"kind": "mdp"} | DOCUMENT
          x      | NAME: vans                   | DOCUMENT
          x      | max : 3                      | DOCUMENT
          x      | # a note~buy: [1, 2]         | DOCUMENT
          x      | # a note~buy 1               | SOLUTION
          x.sol  | max 3                        | SOLUTION
          x.txt  | % a note~VER 1.0             | CERTIFICATE
          x.lp   | x 1                          | LP
          """)
  void otherFilesAreToldApart(String name, String text, FileKind kind) throws IOException {
    assertThat(FileKind.of(Files.writeString(folder.resolve(name), text.replace('~', '\n'))))
        .isEqualTo(kind);
  }
}
