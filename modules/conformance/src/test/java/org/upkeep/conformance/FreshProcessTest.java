package org.upkeep.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.upkeep.Outcome;
import org.upkeep.Upkeep;
import org.upkeep.internal.run.Installed;
import org.upkeep.linear.LinearModel;
import org.upkeep.spi.Solver.Capability;
import org.upkeep.testkit.RandomModels;
import org.upkeep.testkit.SampleModels;

/** What shows only in a process of its own: loading native libraries, and what they print. */
@Tag("slow")
class FreshProcessTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;

  /** Solves with each solver named, or with the default for a dash, and prints a line for each. */
  static final class Child {
    private Child() {}

    public static void main(String[] solvers) {
      for (String solver : solvers) {
        boolean integer =
            !solver.equals("-")
                && Installed.solver(solver).capabilities().contains(Capability.INTEGERS);
        Outcome outcome =
            solver.equals("-")
                ? Upkeep.solve(SampleModels.production(false, 1, 1)).outcome()
                : Upkeep.solve(SampleModels.production(integer, 1, 1), solver).outcome();
        if (integer) {
          // On this model HiGHS prints a debug line that none of its settings turns off.
          Upkeep.solve(new RandomModels(12, 0, 6, 0).draw(27), solver);
        }
        if (solver.equals("pdlp")) {
          Upkeep.solve(withSidesFarApart(), solver);
        }
        System.out.println(outcome);
      }
    }

    /** PDLP warns of this through C++'s own stream, even with its output off. */
    private static LinearModel withSidesFarApart() {
      var model = LinearModel.builder("wide");
      var x = model.reals("x", 2);
      model.require("least", x.sum().atLeast(1e-13));
      model.require("most", x.at(0).minus(x.at(1)).atMost(1e15));
      model.minimize(x.sum());
      return model.build();
    }
  }

  @Test
  void noLibraryPrintsAnything() throws Exception {
    List<String> names = BundledSolversTest.solvers().map(Named::getName).toList();
    assertThat(output(start(CLASS_PATH, folder, folder, names)))
        .containsExactlyElementsOf(names.stream().map(FreshProcessTest::solved).toList());
  }

  @Test
  void processesThatStartTogetherShareOneCopy() throws Exception {
    Path nowhere = Files.createFile(folder.resolve("a file"));
    Path cache = folder.resolve("cache");
    var children = new ArrayList<Process>();
    for (int i = 0; i < 3; i++) {
      children.add(start(CLASS_PATH, cache, nowhere, List.of("glop")));
    }
    for (Process child : children) {
      assertThat(output(child)).endsWith(solved("glop"));
    }
    assertThat(cache.toFile().list()).hasSize(1);
  }

  @Test
  void javaSolversUnpackNothing() throws Exception {
    assertThat(output(start(CLASS_PATH, folder, folder, List.of("ojalgo", "choco"))))
        .containsExactly(solved("ojalgo"), solved("choco"));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void withNoCacheATemporaryCopyIsUsed() throws Exception {
    Path nowhere = Files.createFile(folder.resolve("a file"));
    assertThat(output(start(CLASS_PATH, nowhere, folder, List.of("glop"))))
        .containsExactly(solved("glop"));
  }

  @Test
  void withNowhereToUnpackTheOtherSolversWork() throws Exception {
    Path nowhere = Files.createFile(folder.resolve("a file"));
    List<String> lines = output(start(CLASS_PATH, nowhere, nowhere, List.of("cp-sat", "-")));
    assertThat(lines).anyMatch(line -> line.matches(".*cp-sat: unsupported.*UPKEEP_CACHE.*"));
    assertThat(lines).endsWith(solved("ojalgo"));
  }

  @Test
  void withNoNativeLibrariesTheOtherSolversWork() throws Exception {
    String withoutNatives =
        Stream.of(CLASS_PATH.split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*ortools-(linux|darwin|win32).*"))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> lines =
        output(start(withoutNatives, folder, folder, List.of("highs", "choco", "-")));
    assertThat(lines.get(0)).contains("highs: unsupported", "is not on the class path");
    assertThat(lines).endsWith(solved("choco"), solved("ojalgo"));
  }

  private static String solved(String solver) {
    return "model on " + solver + ": optimal 36";
  }

  private static Process start(String classPath, Path cache, Path temporary, List<String> solvers)
      throws IOException {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + temporary));
    command.addAll(List.of("-cp", classPath, Child.class.getName()));
    command.addAll(solvers);
    var process = new ProcessBuilder(command).redirectErrorStream(true);
    process.environment().put("UPKEEP_CACHE", cache.toString());
    return process.start();
  }

  private static List<String> output(Process child) throws IOException, InterruptedException {
    String text = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(text).isZero();
    return text.lines().filter(line -> !line.startsWith("Picked up ")).toList();
  }
}
