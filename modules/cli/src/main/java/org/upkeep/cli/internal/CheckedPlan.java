package org.upkeep.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upkeep.Evaluation;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Status;
import org.upkeep.io.internal.ResultJson;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;
import org.upkeep.view.Analysis;
import org.upkeep.view.Block;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/**
 * A plan that came from a file, priced and checked. It is at best feasible: nothing here proves it
 * optimal.
 *
 * @param analysis the plan's, if it passed
 * @param stated the objective that the file gave
 * @param notes what had to be made of the file
 */
record CheckedPlan(
    String objectiveName,
    Evaluation evaluation,
    Object plan,
    Optional<Analysis> analysis,
    Optional<Double> stated,
    List<String> notes) {
  static <P> CheckedPlan of(
      Problem<P> problem, P plan, Optional<Double> stated, List<String> notes) {
    Evaluation evaluation = problem.evaluate(plan);
    Optional<Analysis> analysis =
        Optional.of(plan).filter(any -> evaluation.feasible()).map(problem::analyse);
    return new CheckedPlan(problem.objectiveName(), evaluation, plan, analysis, stated, notes);
  }

  private Outcome outcome() {
    var outcome = Outcome.builder("", "");
    if (evaluation.feasible()) {
      return outcome
          .status(Status.FEASIBLE)
          .objective(evaluation.cost(), evaluation.error())
          .build();
    }
    String fault = "the plan fails its check: " + evaluation.violations().get(0);
    return outcome.status(Status.ERROR).failedCheck().message(fault).build();
  }

  Map<String, Object> fields(String instance) {
    Map<String, Object> fields = ResultJson.fields(instance, outcome());
    analysis.ifPresent(each -> fields.put("plan", ResultJson.plan(plan, each, false)));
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
    analysis.ifPresent(each -> blocks.addAll(each.blocks()));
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
