package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Problem;
import org.upkeep.io.internal.model.SolReader;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Encoding;
import org.upkeep.support.Tolerances;

/** The way back from another solver: its {@code .sol} file, as a checked plan. */
final class OutsideSolution {
  private OutsideSolution() {}

  /**
   * Reads the file as a point of the first formulation whose names fit it, and checks the point on
   * that model, and then its plan on the problem.
   */
  static <P> CheckedPlan check(Problem<P> problem, List<Formulation<P>> formulations, Path file) {
    InvalidInputException firstFault = null;
    for (Formulation<P> formulation : formulations) {
      Encoding<Point, P> encoding;
      SolReader.Claim claim;
      try {
        encoding = formulation.buildLinear();
        claim = SolReader.read(file, (LinearModel) encoding.form());
      } catch (InvalidInputException e) {
        firstFault = Objects.requireNonNullElse(firstFault, e);
        continue;
      }
      Point point = claim.point();
      Problem<Point> model = point.model().asProblem();
      Evaluation onModel = model.evaluate(point);
      // A decoder may rely on the model's rows, so a point that breaks one goes no further.
      return onModel.feasible()
          ? CheckedPlan.of(problem, encoding.decoder().apply(point), misstated(claim, onModel))
          : CheckedPlan.of(model, point, Optional.empty());
    }
    throw Objects.requireNonNull(firstFault);
  }

  /** Returns the stated objective unless it is the point's, or its negation by --portable. */
  private static Optional<Double> misstated(SolReader.Claim claim, Evaluation onModel) {
    double cost = onModel.cost();
    double minimised = claim.point().model().sense().sign() * cost;
    double tolerance = Tolerances.AGREEMENT * Math.abs(cost) + onModel.error();
    return claim.objective().stream()
        .filter(said -> Math.min(Math.abs(said - cost), Math.abs(said - minimised)) > tolerance)
        .boxed()
        .findFirst();
  }
}
