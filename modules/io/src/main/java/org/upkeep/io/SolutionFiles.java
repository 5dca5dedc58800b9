package org.upkeep.io;

import java.nio.file.Path;
import org.upkeep.InvalidInputException;
import org.upkeep.Problem;
import org.upkeep.Solution;
import org.upkeep.io.internal.Result;
import org.upkeep.io.internal.StoredPlan;

/** Saves solutions, and reads their plans back. */
public final class SolutionFiles {
  private SolutionFiles() {}

  /**
   * Writes a solution as {@code upkeep solve -o} does: the plan as a table if the name ends in
   * {@code .csv}, and otherwise the whole result as YAML or JSON.
   */
  public static <P> void write(Problem<P> problem, Solution<P> solution, Path file) {
    Result.of(problem, solution).save(null, file);
  }

  /**
   * Reads the decisions from a saved or hand-written solution. Figures that follow from them are
   * passed over; {@link Problem#evaluate} prices and checks the plan.
   *
   * @throws InvalidInputException naming the file, the line and the cause
   */
  public static <P> P readPlan(Problem<P> problem, Path file) {
    return StoredPlan.read(file).plan(problem);
  }
}
