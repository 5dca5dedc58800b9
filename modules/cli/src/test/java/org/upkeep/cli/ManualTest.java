package org.upkeep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual. A page's {@code sh} blocks run in order, in a folder that looks like a checkout;
 * each {@code java} block is compiled and run there. A {@code text} block straight after a command
 * holds parts of its output, in order, with "..." for lines that are left out.
 */
@Tag("slow")
class ManualTest {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(sh|java)\\n(.*?)^```(?:\\n\\n```text\\n(.*?)^```)?");
  private static final Pattern LINK = Pattern.compile("]\\(([^):#]+)(#[^)]*)?\\)");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Ran.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Ran.ROOT.resolve("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")))
          .map(Ran.ROOT::relativize)
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  @Execution(ExecutionMode.CONCURRENT)
  void itsLinksLeadSomewhereAndItsExamplesRun(Path name) throws Exception {
    Path page = Ran.ROOT.resolve(name);
    String text = Files.readString(page);
    LINK.matcher(text.replaceAll("(?s)```.*?```|`[^`]*`", ""))
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    for (String shipped : List.of("instances", "solutions")) {
      try (var files = Files.walk(Ran.ROOT.resolve(shipped))) {
        for (Path file : files.toList()) {
          Files.copy(file, folder.resolve(Ran.ROOT.relativize(file)));
        }
      }
    }
    Files.writeString(
            folder.resolve("upkeep"),
            "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 org.upkeep.cli.Main \"$@\"\n")
        .toFile()
        .setExecutable(true);
    for (var block : BLOCK.matcher(text).results().toList()) {
      if (block.group(1).equals("sh")) {
        String output = run(block.group(2), "sh", "-ec", block.group(2));
        if (block.group(3) != null) {
          assertThat(spaced(output)).containsSubsequence(shownLines(block.group(3)));
        }
      } else {
        Files.writeString(folder.resolve("Example.java"), program(block.group(2)));
        run(block.group(2), JAVA, "-XX:TieredStopAtLevel=1", "Example.java");
      }
    }
  }

  private static List<String> shownLines(String text) {
    return text.lines()
        .map(ManualTest::spaced)
        .filter(line -> !line.isEmpty() && !line.equals("..."))
        .toList();
  }

  /** Columns are as wide as their times, and paragraphs wrap by them. */
  private static String spaced(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  private static String program(String snippet) {
    Map<Boolean, String> parts =
        snippet
            .lines()
            .collect(Collectors.partitioningBy(line -> line.startsWith("import "), joining("\n")));
    return parts.get(true)
        + "\nclass Example { public static void main(String[] args) throws Exception {\n"
        + parts.get(false)
        + "\n}}";
  }

  private String run(String example, String... command) throws Exception {
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .putAll(Map.of("JAVA", JAVA, "CLASSPATH", System.getProperty("java.class.path")));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s%n%s", example, output).isZero();
    return output;
  }
}
