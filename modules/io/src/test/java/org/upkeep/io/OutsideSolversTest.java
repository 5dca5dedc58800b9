package org.upkeep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upkeep.Evaluation;
import org.upkeep.Upkeep;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;

/** GLPK, CBC and SCIP read our files and reach our optimum. */
class OutsideSolversTest {
  private static final int MODELS = Integer.getInteger("models", 25);

  @TempDir Path folder;

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"glpsol, m.mps", "glpsol, m.lp", "cbc, m.mps", "cbc, m.lp"})
  void reachOurOptimum(String program, String name) throws Exception {
    assumeInstalled(program);
    Path file = folder.resolve(name);
    for (int seed = 0; seed < MODELS; seed++) {
      LinearModel model = RandomModels.solvable(seed);
      ModelFiles.writePortable(model, file);
      int sign = name.endsWith(".mps") ? model.sense().sign() : 1;
      double theirs = sign * (program.equals("cbc") ? cbc(file, model) : glpsol(file));
      assertThat(theirs)
          .as("seed %d:%n%s", seed, Files.readString(file))
          .isCloseTo(Upkeep.solve(model).objective(), within(1e-5));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.mps", "m.lp"})
  void crossedBoundsAreInfeasibleAndNotUnreadable(String name) throws Exception {
    assumeInstalled("glpsol");
    assumeInstalled("cbc");
    ModelBuilder model = LinearModel.builder("crossed");
    model.minimize(model.real("x", 0, -2));
    Path file = folder.resolve(name);
    Path answer = folder.resolve("answer");
    ModelFiles.writePortable(model.build(), file);
    run(answer, "cbc", file.toString(), "solve", "solu", answer.toString());
    assertThat(answer).content().startsWith("Infeasible");
    String format = name.endsWith(".lp") ? "--lp" : "--freemps";
    run(answer, "glpsol", format, file.toString(), "-o", answer.toString());
    assertThat(folder.resolve("log")).content().containsPattern("NO (PRIMAL )?FEASIBLE");
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(strings = {"m.mps", "m.lp"})
  void scipReadsConstructsAsWeMeanThem(String name) throws Exception {
    assumeInstalled("scip");
    Path file = folder.resolve(name);
    Path answer = folder.resolve("scip.sol");
    for (int seed = 0; seed < MODELS; seed++) {
      LinearModel model = RandomModels.withConstructs(RandomModels.solvable(seed), seed);
      ModelFiles.write(model, file);
      run(
          answer,
          "scip",
          "-c",
          "read " + file,
          "-c",
          "optimize",
          "-c",
          "write solution " + answer,
          "-c",
          "quit");
      var ours = Upkeep.solve(model);
      if (ours.plan().isEmpty()) {
        assertThat(answer).content().as("seed %d", seed).contains("status: " + ours.status());
      } else {
        assertThat(found(answer, "objective value:\\s+(\\S+)"))
            .as("seed %d:%n%s", seed, Files.readString(file))
            .isCloseTo(ours.objective(), within(1e-4));
      }
    }
  }

  private double glpsol(Path file) throws Exception {
    Path answer = folder.resolve("glpsol.txt");
    String format = file.toString().endsWith(".lp") ? "--lp" : "--freemps";
    run(answer, "glpsol", format, file.toString(), "-o", answer.toString());
    return found(answer, "OPTIMAL\\s+Objective:\\s+\\S+ = (\\S+)");
  }

  /** Also takes CBC's solution file the way back, with and without the rows that it can list. */
  private double cbc(Path file, LinearModel model) throws Exception {
    Path answer = folder.resolve("cbc.sol");
    String listing = model.columnCount() % 2 == 0 ? "all" : "normal";
    run(answer, "cbc", file.toString(), "solve", "printi", listing, "solu", answer.toString());
    double objective = found(answer, "Optimal - objective value (\\S+)");
    Evaluation evaluation = model.asProblem().evaluate(ModelFiles.readSolution(answer, model));
    assertThat(evaluation.violations()).isEmpty();
    assertThat(Math.abs(evaluation.cost())).isCloseTo(Math.abs(objective), within(1e-5));
    return objective;
  }

  private void run(Path answer, String... command) throws Exception {
    Files.deleteIfExists(answer);
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(answer).as(Files.readString(log)).exists();
  }

  private static double found(Path answer, String pattern) throws IOException {
    String text = Files.readString(answer);
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertThat(matcher.find()).as(text).isTrue();
    return Double.parseDouble(matcher.group(1));
  }

  private static void assumeInstalled(String program) {
    assumeTrue(
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory, program))),
        program
            + " is not installed; Debian has glpk-utils and coinor-cbc, and conda-forge has scip");
  }
}
