package org.upkeep.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.io.InstanceFiles;
import org.upkeep.mdp.Mdp;
import org.upkeep.mdp.MdpPlan;
import org.upkeep.support.Numbers;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.io.NumberInput;
import tools.jackson.dataformat.csv.CsvFactory;

/**
 * From a table of millions of transitions to a checked plan and its figures, beside parsing alone.
 */
public final class MdpTableSuite implements Suite {
  private static final int RUNS = 3;
  private static final int FIRST_NUMERIC_COLUMN = 3;
  private static final double TIMES_PARSING = 3;

  /** Ten times the transitions, with room for the caches that they overflow. */
  private static final double ABOUT_TENFOLD = 15;

  @Override
  public String name() {
    return "mdp-table";
  }

  @Override
  public void run(Scorecard card) throws Exception {
    card.note(
        "heap: "
            + Numbers.rounded((double) Runtime.getRuntime().maxMemory() / (1 << 30), 2)
            + " GB");
    double fewer = measure(card, 10_000, "1,000,000 transitions");
    double more = measure(card, 100_000, "10,000,000 transitions");
    card.atMost("time for ten times the transitions", more / fewer, ABOUT_TENFOLD);
  }

  private static double measure(Scorecard card, int states, String size) throws Exception {
    Path folder = Files.createTempDirectory("upkeep-mdp");
    Path table = folder.resolve("transitions.csv");
    Path instance = new RandomProcess(states).write(table);
    try {
      double[] times =
          Timing.inTurns(1, RUNS, List.of(() -> parse(table), () -> readAndSolve(instance)));
      double parsing = times[0];
      double all = times[1];
      card.seconds(size + ", parsing alone", parsing);
      card.seconds(size + ", reading, solving, checking and figures", all);
      card.atMost(size + ", all of that over parsing", all / parsing, TIMES_PARSING);
      return all;
    } finally {
      Files.delete(table);
      Files.delete(instance);
      Files.delete(folder);
    }
  }

  private static Object readAndSolve(Path instance) {
    Mdp mdp = InstanceFiles.read(instance, Mdp.class);
    Solution<MdpPlan> solution = Upkeep.solve(mdp);
    if (solution.status() != Status.OPTIMAL) {
      throw new IllegalStateException("not solved: " + solution);
    }
    return mdp.analyse(solution.planOrThrow());
  }

  /**
   * Turns each cell into a string or a number with the library that Upkeep uses, and keeps none.
   */
  private static double parse(Path table) throws IOException {
    double sum = 0;
    try (BufferedReader text = Files.newBufferedReader(table)) {
      text.readLine();
      try (JsonParser cells = new CsvFactory().createParser(ObjectReadContext.empty(), text)) {
        while (cells.nextToken() == JsonToken.START_ARRAY) {
          for (int column = 0; cells.nextToken() != JsonToken.END_ARRAY; column++) {
            String cell = cells.getString();
            sum +=
                column < FIRST_NUMERIC_COLUMN ? cell.length() : NumberInput.parseDouble(cell, true);
          }
        }
      }
    }
    return sum;
  }
}
