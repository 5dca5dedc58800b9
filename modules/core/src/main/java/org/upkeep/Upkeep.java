package org.upkeep;

import java.util.List;
import org.upkeep.internal.model.LinearProblem;
import org.upkeep.internal.run.Installed;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Solver;

/**
 * The way in.
 *
 * <pre>{@code
 * var solution = Upkeep.solve(fleet, "scip");
 * var comparison = Upkeep.compare(fleet);
 * var tight = Upkeep.of(fleet).formulations("clusters").solvers("highs").solve();
 * }</pre>
 */
public final class Upkeep {
  private Upkeep() {}

  /** Solves a problem with the formulation and solver that fit it best. */
  public static <P> Solution<P> solve(Problem<P> problem) {
    return of(problem).solve();
  }

  /** Solves a problem with the named solver. */
  public static <P> Solution<P> solve(Problem<P> problem, String solver) {
    return of(problem).solvers(solver).solve();
  }

  /** Solves a linear model with the solver that fits it best. */
  public static Solution<Point> solve(LinearModel model) {
    return solve(model.asProblem());
  }

  /** Solves a linear model with the named solver. */
  public static Solution<Point> solve(LinearModel model, String solver) {
    return solve(model.asProblem(), solver);
  }

  /** Runs every fitting formulation on every fitting solver. */
  public static Comparison compare(Problem<?> problem) {
    return of(problem).compare();
  }

  /** Runs a linear model on every fitting solver. */
  public static Comparison compare(LinearModel model) {
    return of(model).compare();
  }

  /** Starts a request on a linear model. */
  public static Request<Point> of(LinearModel model) {
    return of(model.asProblem());
  }

  /** Starts a request, in which formulations, solvers and limits can be chosen. */
  public static <P> Request<P> of(Problem<P> problem) {
    return new Request<>(problem);
  }

  /** Returns the LP relaxations of a problem's linear formulations, under the same names. */
  public static Problem<Point> relax(Problem<?> problem) {
    return LinearProblem.relaxing(problem);
  }

  /** Returns the solvers on the class path, the preferred ones first. */
  public static List<Solver> solvers() {
    return Installed.solvers();
  }
}
