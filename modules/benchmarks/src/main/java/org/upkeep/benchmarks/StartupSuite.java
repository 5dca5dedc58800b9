package org.upkeep.benchmarks;

import java.nio.file.Path;

/**
 * The whole {@code ./upkeep solve} on the desktop instance, beside a Java program that does
 * nothing.
 */
public final class StartupSuite implements Suite {
  /** The program that does nothing. */
  public static final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
  }

  @Override
  public String name() {
    return "startup";
  }

  @Override
  public void run(Scorecard card) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes =
        Path.of(Empty.class.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    double empty = seconds(java, "-cp", classes, Empty.class.getName());
    double solve = seconds("./upkeep", "solve", "instances/component-replacement/desktop.yaml");
    card.seconds("an empty Java program", empty);
    card.seconds("./upkeep solve", solve);
    card.atMost("solve over the empty program", solve / empty, 10);
  }

  private static double seconds(String... command) throws Exception {
    var program =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    return Timing.median(
        3,
        21,
        () -> {
          if (program.start().waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed");
          }
          return command;
        });
  }
}
