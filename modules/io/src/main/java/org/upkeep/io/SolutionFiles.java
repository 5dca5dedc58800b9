package org.upkeep.io;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.upkeep.InvalidInputException;
import org.upkeep.Problem;
import org.upkeep.Solution;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.ResultJson;
import org.upkeep.io.internal.StoredPlan;
import org.upkeep.io.internal.table.Tables;

/** Saves solutions, and reads their plans back. */
public final class SolutionFiles {
  private SolutionFiles() {}

  /**
   * Writes a solution as {@code upkeep solve -o} does: the plan as a table if the name ends in
   * {@code .csv}, and otherwise the whole result as YAML or JSON.
   */
  public static <P> void write(Problem<P> problem, Solution<P> solution, Path file) {
    Optional<P> plan = solution.plan();
    if (Tables.isTable(file)) {
      String none = file + ": not written, since there is no plan";
      Tables.save(
          problem.analyse(plan.orElseThrow(() -> new InvalidInputException(none))).sheet(), file);
      return;
    }
    Map<String, Object> fields = ResultJson.fields(null, solution.outcome());
    plan.ifPresent(each -> fields.put("plan", ResultJson.plan(each, problem.analyse(each), true)));
    Encoder.save(fields, file);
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
