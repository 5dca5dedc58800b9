package org.upkeep.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Problem;
import org.upkeep.Sense;
import org.upkeep.internal.check.LinearCheck;
import org.upkeep.internal.rewrite.Rewriter;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Rewriting;
import org.upkeep.spi.Encoding;
import org.upkeep.support.Tolerances;
import org.upkeep.view.Analysis;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

/**
 * Linear models as a problem whose plan is the point itself: a user's own model, or the relaxations
 * of another problem's formulations.
 */
public record LinearProblem(
    List<Formulation<Point>> formulations, Sense sense, List<String> warnings)
    implements Problem<Point> {
  private static final int MOST_LISTED = 200;

  /** Values by name have no derived figures. */
  public record NoFigures() {}

  public static LinearProblem of(LinearModel model) {
    return of(model, List.of());
  }

  public static LinearProblem of(LinearModel model, List<String> warnings) {
    List<Formulation<Point>> formulations =
        model.constructs().isEmpty()
            ? List.of(Formulation.exact("model", LinearModel.class, () -> itself(model)))
            : rewritings(model);
    return new LinearProblem(formulations, model.sense(), warnings);
  }

  /**
   * Each way to put the constructs to a solver is a formulation, and the model's own comes first.
   */
  private static List<Formulation<Point>> rewritings(LinearModel model) {
    Stream<Rewriting> fitting =
        Rewriter.hasPiecewise(model)
            ? Stream.of(Rewriting.values())
            : Stream.of(Rewriting.NATIVE, Rewriting.BIG_M);
    return Stream.concat(Stream.of(model.rewriting()), fitting)
        .distinct()
        .map(
            how ->
                Formulation.<Point>exact(
                    how.toString(), LinearModel.class, () -> itself(under(how, model))))
        .toList();
  }

  private static LinearModel under(Rewriting how, LinearModel model) {
    if (how == model.rewriting()) {
      return model;
    }
    ModelBuilder copy = model.toBuilder();
    copy.rewriting(how);
    return copy.build();
  }

  /** A rewriting is relaxed with its binaries, so that its strength shows. */
  private static LinearModel relaxation(LinearModel model) {
    return (model.rewriting() == Rewriting.NATIVE ? model : model.portable()).relaxed();
  }

  /** Returns the LP relaxations of a problem's linear formulations, under the same names. */
  public static LinearProblem relaxing(Problem<?> problem) {
    var relaxed = new ArrayList<Formulation<Point>>();
    for (Formulation<?> each : problem.formulations()) {
      if (each.isLinear()) {
        Formulation<Point> relaxation =
            Formulation.exact(
                each.name(), LinearModel.class, () -> itself(relaxation(each.model())));
        relaxation = each.estimate().map(relaxation::estimated).orElse(relaxation);
        relaxed.add(each.refusal().map(relaxation::refusing).orElse(relaxation));
      }
    }
    if (relaxed.isEmpty()) {
      throw new InvalidInputException("this problem has no linear formulation to relax");
    }
    return new LinearProblem(List.copyOf(relaxed), problem.sense(), problem.warnings());
  }

  private static Encoding<Point, Point> itself(LinearModel model) {
    return new Encoding<>(model, point -> point);
  }

  @Override
  public Class<Point> planType() {
    return Point.class;
  }

  @Override
  public Evaluation evaluate(Point point) {
    return new Evaluation(
        point.objective(),
        LinearCheck.violations(point),
        Tolerances.noise(LinearCheck.objectiveMagnitude(point)));
  }

  @Override
  public String objectiveName() {
    return "Objective";
  }

  @Override
  public String decision(Point point) {
    return nonzeros(point).count() + " nonzero values";
  }

  @Override
  public Analysis analyse(Point point) {
    var header = List.of("variable", "value");
    long count = nonzeros(point).count();
    var blocks = new ArrayList<Block>();
    blocks.add(
        count == 0
            ? new Text("Every variable is zero.")
            : new Table("Nonzero values", header, nonzeros(point).limit(MOST_LISTED).toList()));
    if (count > MOST_LISTED) {
      blocks.add(new Text("And " + (count - MOST_LISTED) + " more; -o FILE saves them all."));
    }
    var all = new Table("Nonzero values", header, () -> nonzeros(point).iterator());
    return new Analysis(new NoFigures(), blocks, all);
  }

  private static Stream<List<?>> nonzeros(Point point) {
    return IntStream.range(0, point.model().columnCount())
        .filter(j -> point.value(j) != 0 && !point.model().isAuxiliary(j))
        .mapToObj(j -> List.of(point.model().columnName(j), point.value(j)));
  }
}
