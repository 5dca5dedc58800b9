package org.upkeep.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the classic models in {@code examples/}. */
@Tag("slow")
class ClassicExamplesTest {
  private static final Path SOURCES = Path.of("../../examples/library/src/main/java/example");

  @TempDir Path classes;

  /** 224 is the least over all 63 sets of depots. */
  @Test
  void facilityLocation() throws Exception {
    assertThat(run("FacilityLocation"))
        .contains(
            "AGGREGATED: optimum 224, relaxation 67",
            "DISAGGREGATED: optimum 224, relaxation 224",
            "DEAL=1.0");
  }

  /** 580 is the least over all 512 sets of orders. */
  @Test
  void lotSizing() throws Exception {
    assertThat(run("LotSizing"))
        .contains(
            "inventory: optimum 580, relaxation 100", "assignment: optimum 580, relaxation 580");
  }

  private String run(String name) throws Exception {
    String source = SOURCES.resolve(name + ".java").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-d", classes.toString(), source))
        .isZero();
    PrintStream screen = System.out;
    var output = new ByteArrayOutputStream();
    try (var loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(output, true, UTF_8));
      loader
          .loadClass("example." + name)
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(screen);
    }
    return output.toString(UTF_8);
  }
}
