package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Options;
import org.upkeep.Problem;
import org.upkeep.ProofMode;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.io.internal.model.SolReader;
import org.upkeep.io.internal.model.SolverPoint;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Sum;
import org.upkeep.spi.Encoding;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;

/**
 * Another solver's solution file, as a checked plan. Some files do not pin a point down: a start
 * file has only the integers, and a printed table has few digits. For those a solver looks for the
 * best point that agrees with the file, and that point is checked.
 */
final class OutsideSolution {
  private static final Duration COMPLETION_LIMIT = Duration.ofSeconds(60);

  private final SolverPoint file;
  private final LinearModel model;
  private final List<String> notes = new ArrayList<>();

  private OutsideSolution(SolverPoint file) {
    this.file = file;
    this.model = file.point().model();
  }

  /**
   * Reads the file as a point of the first formulation whose names fit it, and checks the point on
   * that model, and then its plan on the problem.
   */
  static <P> CheckedPlan check(Problem<P> problem, List<Formulation<P>> formulations, Path file) {
    InvalidInputException firstFault = null;
    for (Formulation<P> formulation : formulations) {
      Encoding<Point, P> encoding;
      SolverPoint read;
      try {
        encoding = formulation.buildLinear();
        read = SolReader.read(file, (LinearModel) encoding.form());
      } catch (InvalidInputException e) {
        firstFault = Objects.requireNonNullElse(firstFault, e);
        continue;
      }
      return new OutsideSolution(read).check(problem, encoding);
    }
    throw Objects.requireNonNull(firstFault);
  }

  private <P> CheckedPlan check(Problem<P> problem, Encoding<Point, P> encoding) {
    Point point = point();
    Evaluation onModel = model.asProblem().evaluate(point);
    // A decoder may rely on the model's rows, so a point that breaks one goes no further.
    return onModel.feasible()
        ? CheckedPlan.of(problem, encoding.decoder().apply(point), misstated(onModel), notes)
        : CheckedPlan.of(model.asProblem(), point, Optional.empty(), notes);
  }

  private Point point() {
    Evaluation asGiven = model.asProblem().evaluate(file.point());
    int continuous = model.columnCount() - model.integerCount();
    boolean start =
        continuous > 0
            && model.integerCount() > 0
            && file.given().stream().allMatch(model::isInteger);
    boolean confirmed = file.objective().isPresent() && misstated(asGiven).isEmpty();
    if (asGiven.feasible() && (!start || confirmed)) {
      return file.point();
    }
    int omitted = model.columnCount() - file.given().cardinality();
    if (start) {
      Solution<Point> completed = nearest(true);
      notes.add(
          "the file has only integers, "
              + switch (completed.status()) {
                case OPTIMAL, FEASIBLE ->
                    "so "
                        + completed.outcome().solver()
                        + " found the "
                        + Numbers.count(continuous, "continuous variable")
                        + " to go with them";
                case INFEASIBLE ->
                    "and no values of the continuous variables go with them; the faults shown are those at 0";
                default ->
                    "and no solver could find the continuous variables, so they are taken as 0";
              });
      return own(completed);
    }
    Solution<Point> restored = file.digits() > 0 ? nearest(false) : null;
    if (restored != null && restored.plan().isPresent()) {
      notes.add(
          "the file's values have only %d digits, so %s found a point that rounds to them"
              .formatted(file.digits(), restored.outcome().solver()));
      return own(restored);
    }
    if (omitted > 0) {
      notes.add("the file leaves out " + Numbers.count(omitted, "variable") + ", taken as 0");
    }
    return file.point();
  }

  /** Solves the model with each value held to the file's, or only each integer's. */
  private Solution<Point> nearest(boolean integersOnly) {
    ModelBuilder held = model.toBuilder();
    for (int j = 0; j < model.columnCount(); j++) {
      if (model.isInteger(j) || !integersOnly) {
        double value = file.point().value(j);
        // A start file's 0.9999999 is the whole number that the check would take it for.
        double centre =
            model.isInteger(j) && Math.abs(value - Math.rint(value)) <= Tolerances.AGREEMENT
                ? Math.rint(value)
                : value;
        held.require(
            "given",
            j,
            model.variable(j).between(centre - file.rounding(j), centre + file.rounding(j)));
      }
    }
    LinearModel restricted = held.build();
    Solution<Point> best = solve(restricted);
    if (best.status() != Status.UNBOUNDED) {
      return best;
    }
    ModelBuilder any = restricted.toBuilder();
    any.minimize(new Sum());
    return solve(any.build());
  }

  private static Solution<Point> solve(LinearModel model) {
    return Upkeep.of(model)
        .options(Options.defaults().withTimeLimit(COMPLETION_LIMIT).withProof(ProofMode.NONE))
        .solve();
  }

  private Point own(Solution<Point> solution) {
    return solution
        .plan()
        .map(
            found ->
                Point.of(
                    model,
                    IntStream.range(0, model.columnCount()).mapToDouble(found::value).toArray()))
        .orElse(file.point());
  }

  /**
   * Returns the stated objective unless it is the point's, or what some solver makes of that: its
   * negation by --portable, or its value with the constant dropped or negated.
   */
  private Optional<Double> misstated(Evaluation onModel) {
    double cost = onModel.cost();
    double constant = model.constant();
    double tolerance =
        Tolerances.AGREEMENT * Math.abs(cost)
            + onModel.error()
            + IntStream.range(0, model.columnCount())
                .mapToDouble(j -> Math.abs(model.cost(j)) * file.rounding(j))
                .sum();
    return file.objective().stream()
        .filter(
            said ->
                DoubleStream.of(
                        cost, model.sense().sign() * cost, cost - constant, cost - 2 * constant)
                    .noneMatch(variant -> Math.abs(said - variant) <= tolerance))
        .boxed()
        .findFirst();
  }
}
