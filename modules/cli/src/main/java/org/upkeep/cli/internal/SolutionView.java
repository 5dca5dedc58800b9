package org.upkeep.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.upkeep.Accuracy;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Status;
import org.upkeep.linear.Point;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Text;

/** A result for a person: the decision, and the verdict on it. */
final class SolutionView {
  private SolutionView() {}

  /** Returns the cost, how far it is proved, and who solved and checked it. */
  static List<Block> verdict(Problem<?> problem, Outcome outcome, boolean relaxed) {
    var blocks = new ArrayList<>(result(problem, outcome, relaxed));
    blocks.addAll(method(problem, outcome));
    if (outcome.status() == Status.INFEASIBLE && outcome.accuracy() == Accuracy.EXACT) {
      blocks.add(new Text("`upkeep explain` shows which requirements conflict."));
    }
    return blocks;
  }

  /** Returns the cost and its status, or why there is no plan. */
  static List<Block> result(Problem<?> problem, Outcome outcome, boolean relaxed) {
    var blocks = new ArrayList<Block>();
    if (!outcome.verified()) {
      blocks.add(
          new Text(noPlan(outcome) + outcome.message().map(text -> ": " + text).orElse("") + "."));
      outcome
          .bound()
          .ifPresent(
              bound -> blocks.add(new Text("No plan can beat " + Numbers.cost(bound) + ".")));
      return blocks;
    }

    String name = relaxed ? "LP relaxation" : problem.objectiveName();
    blocks.add(
        new Text(name + ": " + objective(problem, outcome) + " (" + standing(outcome) + ")"));
    outcome.message().ifPresent(text -> blocks.add(new Text("Note: " + text + ".")));
    return blocks;
  }

  /** Returns who solved it, and what stands behind the status. */
  static List<Block> method(Problem<?> problem, Outcome outcome) {
    var blocks = new ArrayList<Block>();
    if (outcome.verified()) {
      String check =
          problem.planType() == Point.class
              ? "checked against every row and bound"
              : "the plan was priced and checked independently";
      blocks.add(new Text("Solved by " + who(outcome) + "; " + check + "."));
    } else if (outcome.status().isAnswer()) {
      blocks.add(new Text("Found by " + who(outcome) + "."));
    }
    blocks.addAll(proof(outcome));
    return blocks;
  }

  /** Returns what stands behind a final status, and what the solver said if that was wrong. */
  static List<Block> proof(Outcome outcome) {
    var blocks = new ArrayList<Block>();
    if (outcome.status().isAnswer() && outcome.status() != Status.FEASIBLE) {
      blocks.add(new Text("Proof: " + outcome.proof() + ". " + meaning(outcome) + "."));
    }
    outcome
        .overruled()
        .ifPresent(
            claim ->
                blocks.add(new Text(outcome.solver() + " said " + claim + ", and was overruled.")));
    return blocks;
  }

  private static String meaning(Outcome outcome) {
    String claim =
        switch (outcome.status()) {
          case INFEASIBLE -> "That there is no plan";
          case UNBOUNDED -> "That there is no best plan";
          default -> "That no plan is better";
        };
    return claim
        + switch (outcome.proof()) {
          case EXACT -> " was verified in rational arithmetic, with no rounding";
          case NUMERIC -> " was confirmed apart from the solver, in floating point";
          case SOLVER -> " rests on the word of " + outcome.solver();
        };
  }

  /** A linear model's objective, and one beside a bound, keep the digits that are compared. */
  private static String objective(Problem<?> problem, Outcome outcome) {
    double value = outcome.objective().orElseThrow();
    boolean compared =
        problem.planType() == Point.class
            || (outcome.status() != Status.OPTIMAL && outcome.bound().isPresent());
    return compared ? Numbers.cost(value) : Numbers.amount(value);
  }

  static String who(Outcome outcome) {
    return outcome.solver()
        + " on the "
        + outcome.formulation()
        + " formulation in "
        + seconds(outcome.seconds());
  }

  static String seconds(double seconds) {
    return seconds < 0.001 ? "under 1 ms" : Numbers.rounded(seconds, 2) + " s";
  }

  static String noPlan(Outcome outcome) {
    return switch (outcome.status()) {
      case INFEASIBLE ->
          outcome.message().isPresent()
              ? "Infeasible"
              : "Infeasible: no plan meets every requirement";
      case UNBOUNDED -> "Unbounded: the objective improves without end";
      case UNSUPPORTED -> "Unsupported";
      case ERROR -> "Error";
      default -> "No answer";
    };
  }

  private static String standing(Outcome outcome) {
    if (outcome.status() == Status.OPTIMAL) {
      return outcome.gap() > Options.defaults().gap()
          ? "optimal within " + Numbers.percent(outcome.gap())
          : "optimal";
    }
    Optional<String> stop =
        outcome.stoppedBy().map(limit -> "stopped by the " + limit.toString().replace('-', ' '));
    String also = stop.map(text -> "; " + text).orElse("");
    String why =
        switch (outcome.accuracy()) {
          case RULE -> "a rule, not the optimum" + also;
          case APPROXIMATE -> "from an approximation, priced exactly" + also;
          case EXACT -> stop.orElse("not proved optimal");
        };
    String bound =
        outcome.bound().isPresent()
            ? "; no plan can beat " + Numbers.cost(outcome.bound().getAsDouble())
            : "";
    return "feasible: " + why + bound;
  }
}
