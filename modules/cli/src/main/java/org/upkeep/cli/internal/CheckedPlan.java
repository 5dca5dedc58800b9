package org.upkeep.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upkeep.Evaluation;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.io.internal.Result;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;
import org.upkeep.view.Block;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/**
 * A plan that came from a file, priced and checked. It is at best feasible: nothing here proves it
 * optimal.
 *
 * @param stated the objective that the file gave
 * @param notes what had to be made of the file
 */
record CheckedPlan(
    String objectiveName,
    Evaluation evaluation,
    Result result,
    Optional<Double> stated,
    List<String> notes) {
  static <P> CheckedPlan of(
      Problem<P> problem, P plan, Optional<Double> stated, List<String> notes) {
    Evaluation evaluation = problem.evaluate(plan);
    var outcome = Outcome.builder("", "");
    if (evaluation.feasible()) {
      outcome.status(Status.FEASIBLE).objective(evaluation.cost(), evaluation.error());
    } else {
      outcome
          .status(Status.ERROR)
          .failedCheck()
          .message("the plan fails its check: " + evaluation.violations().get(0));
    }
    var solution =
        new Solution<>(outcome.build(), Optional.of(plan).filter(each -> evaluation.feasible()));
    return new CheckedPlan(
        problem.objectiveName(), evaluation, Result.of(problem, solution), stated, notes);
  }

  Map<String, Object> fields(String instance) {
    Map<String, Object> fields = result.fields(instance, false);
    outdated().ifPresent(objective -> fields.put("statedObjective", objective));
    if (!notes.isEmpty()) {
      fields.put("notes", notes);
    }
    fields.put("violations", evaluation.violations());
    return fields;
  }

  List<Block> blocks() {
    var blocks = new ArrayList<Block>();
    if (!evaluation.feasible()) {
      blocks.add(new Text("The plan fails its check:"));
      evaluation.violations().forEach(violation -> blocks.add(new Text("- " + violation)));
      blocks.addAll(remarks());
      return blocks;
    }
    result.plan().ifPresent(plan -> blocks.addAll(plan.analysis().blocks()));
    blocks.add(
        new Text(
            objectiveName
                + ": "
                + Numbers.cost(evaluation.cost())
                + " (feasible: the plan keeps every rule)"));
    blocks.addAll(remarks());
    outdated()
        .ifPresent(
            objective ->
                blocks.add(
                    new Warning(
                        "the file says "
                            + Numbers.cost(objective)
                            + ", so the plan or the problem has changed.")));
    return blocks;
  }

  private List<Text> remarks() {
    return notes.stream().map(note -> new Text("Note: " + note + ".")).toList();
  }

  private Optional<Double> outdated() {
    double cost = evaluation.cost();
    return stated.filter(
        objective ->
            Tolerances.excess(
                    Math.max(objective, cost),
                    Math.min(objective, cost),
                    Tolerances.AGREEMENT,
                    evaluation.error())
                > 0);
  }
}
