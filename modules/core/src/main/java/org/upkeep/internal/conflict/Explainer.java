package org.upkeep.internal.conflict;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.upkeep.Evaluation;
import org.upkeep.Explanation;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Request;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.internal.model.LinearProblem;
import org.upkeep.internal.run.Installed;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.spi.Encoding;
import org.upkeep.spi.Solver;
import org.upkeep.support.Deadline;
import org.upkeep.support.Numbers;

/** Learns whether a problem has a plan and, if not, finds a conflict in its linear form. */
public final class Explainer {
  /** One solve of a part may take this long, or ten times what the whole took if that is more. */
  private static final Duration LONGEST_SOLVE = Duration.ofSeconds(5);

  private final List<Solver> chosen;

  private final Deadline clock;

  private Explainer(List<Solver> chosen, Options options) {
    this.chosen = chosen.stream().filter(solver -> solver.takes(LinearModel.class)).toList();

    this.clock = Deadline.start(options);
  }

  /**
   * Explains a problem.
   *
   * @param request the problem with the user's choices
   * @param chosen the solvers that the user asked for, if any
   */
  public static Explanation explain(
      Problem<?> problem, Request<?> request, List<Solver> chosen, Options options) {
    var explainer = new Explainer(chosen, options);
    boolean bare = problem instanceof LinearProblem && chosen.size() == explainer.chosen.size();
    return bare ? explainer.ofModel(request.linearFormulation()) : explainer.ofInstance(request);
  }

  /** Returns a conflict as a model of its own. */
  public static LinearModel subsystem(LinearModel model, List<Explanation.Member> conflict) {
    var conditions = new Conditions(model);
    var set = new BitSet();
    conflict.forEach(member -> set.set(conditions.number(member)));
    return conditions.subsystem(set);
  }

  /** Any point settles the question, so the objective is left out. */
  private Explanation ofModel(Formulation<?> formulation) {
    LinearModel model = formulation.model();
    Solution<Point> solution = findPoint(formulation.name(), model);
    if (solution.status() == Status.INFEASIBLE) {
      return shrink(model, solution.outcome());
    }
    Outcome outcome = solution.outcome();
    if (solution.plan().isPresent()) {
      double[] values = new double[model.columnCount()];
      Arrays.setAll(values, solution.planOrThrow()::value);
      Evaluation priced = model.asProblem().evaluate(Point.of(model, values));
      outcome =
          Outcome.builder(outcome.formulation(), outcome.solver())
              .status(Status.FEASIBLE)
              .objective(priced.cost(), priced.error())
              .seconds(outcome.seconds())
              .build();
    }
    return new Explanation(outcome, List.of(), false);
  }

  /** The problem's own best method goes first: it is the quickest, and may know the reason. */
  private Explanation ofInstance(Request<?> request) {
    Outcome direct = request.solve().outcome();
    if (direct.status() != Status.INFEASIBLE) {
      return new Explanation(direct, List.of(), false);
    }
    Formulation<?> formulation;
    LinearModel model;
    try {
      formulation = request.linearFormulation();
      if (formulation.accuracy() != direct.accuracy()) {
        return withoutConflict(direct, "the problem has no exact linear form");
      }
      model = formulation.model();
    } catch (InvalidInputException e) {
      return withoutConflict(direct, e.getMessage());
    }
    Outcome linear = findPoint(formulation.name(), model).outcome();
    if (linear.status() != Status.INFEASIBLE) {
      return withoutConflict(direct, "the linear form was not found infeasible: " + linear);
    }
    Outcome.Builder both = linear.toBuilder().accuracy(direct.accuracy());
    direct.message().ifPresent(both::message);
    return shrink(model, both.build());
  }

  private Solution<Point> findPoint(String name, LinearModel model) {
    ModelBuilder copy = model.toBuilder();
    copy.minimize(Expression.constant(0));
    LinearModel aimless = copy.build();
    Formulation<Point> formulation =
        Formulation.exact(name, LinearModel.class, () -> new Encoding<>(aimless, point -> point));
    return Upkeep.of(aimless.asProblem())
        .formulations(List.of(formulation))
        .solvers(chosen)
        .options(clock.remaining())
        .solve();
  }

  private Explanation shrink(LinearModel model, Outcome infeasible) {
    Oracle oracle = oracle(infeasible);
    var conditions = new Conditions(model);
    var filter = new DeletionFilter(conditions, oracle);
    filter.run();
    Outcome.Builder outcome = infeasible.toBuilder().seconds(clock.elapsedSeconds());
    var remarks = new ArrayList<String>();
    infeasible.message().ifPresent(remarks::add);
    if (filter.untried() > 0) {
      outcome.stoppedBy(Limit.TIME_LIMIT);
      remarks.add("the time ran out, so the conflict may not be minimal");
    } else if (filter.undecided() > 0) {
      remarks.add(
          "no solver could tell whether to keep "
              + Numbers.count(filter.undecided(), "member")
              + ", so the conflict may not be minimal");
    }
    var helpers = oracle.used().stream().filter(name -> !name.equals(infeasible.solver())).toList();
    if (!helpers.isEmpty() && !chosen.isEmpty()) {
      remarks.add(
          String.join(" and ", helpers)
              + " solved the parts that "
              + infeasible.solver()
              + " could not");
    }
    if (!remarks.isEmpty()) {
      outcome.message(String.join("; ", remarks));
    }
    return new Explanation(
        outcome.build(),
        filter.conflict().stream().mapToObj(conditions::member).toList(),
        filter.untried() == 0 && filter.undecided() == 0);
  }

  private Oracle oracle(Outcome infeasible) {
    List<Solver> solvers =
        Stream.concat(chosen.stream(), Installed.solvers().stream())
            .filter(solver -> solver.takes(LinearModel.class))
            .distinct()
            .toList();

    long millis = Math.max(LONGEST_SOLVE.toMillis(), (long) (10_000 * infeasible.seconds()));
    return new Oracle(solvers, clock, Duration.ofMillis(millis));
  }

  private Explanation withoutConflict(Outcome direct, String why) {
    Outcome outcome =
        direct.toBuilder()
            .note("no conflict is listed, because " + why)
            .seconds(clock.elapsedSeconds())
            .build();
    return new Explanation(outcome, List.of(), false);
  }
}
