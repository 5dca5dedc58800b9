package org.upkeep.ojalgo.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.upkeep.internal.LinearCheck;
import org.upkeep.internal.adapter.Incumbent;
import org.upkeep.internal.adapter.Program;
import org.upkeep.internal.adapter.PseudoCosts;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.ojalgo.internal.Relaxation.End;
import org.upkeep.ojalgo.internal.Relaxation.Result;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/**
 * Best-first branch and bound, with dives, over ojAlgo's simplex. An LP is a tree of one node, and
 * a MILP may need exponentially many.
 *
 * <p>ojAlgo's own integer search is not used, because it gives wrong optima on models of five
 * variables: its cuts remove feasible points, and its test of optimality leaves out the node that
 * it is about to explore.
 */
final class BranchAndBound {

  /**
   * One more bound on top of the parent's.
   *
   * @param parent the node that was split, or null at the root
   * @param column the variable that it was split on
   * @param value that variable's fractional value
   * @param up whether this is the side above the value
   * @param bound the parent's cost
   * @param depth how many splits lead here
   */
  private record Node(
      @Nullable Node parent, int column, double value, boolean up, double bound, int depth) {}

  private final Program program;
  private final LinearModel model;
  private final Relaxation relaxation;
  private final Deadline clock;
  private final Incumbent incumbent;
  private final PseudoCosts pseudoCosts;
  private final Rounding rounding;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingInt(Node::depth));

  /** The least bound among the nodes that the simplex could not settle. */
  private double unsettled = Double.POSITIVE_INFINITY;

  BranchAndBound(Program program, Relaxation relaxation, Deadline clock) {
    this.program = program;
    this.model = program.model();
    this.relaxation = relaxation;
    this.clock = clock;
    this.incumbent = new Incumbent(program, clock.remaining().gap());
    this.rounding = new Rounding(model);
    this.pseudoCosts = new PseudoCosts(model.columnCount());
  }

  Answer<Point> solve() {
    open.add(new Node(null, -1, 0, false, Double.NEGATIVE_INFINITY, 0));
    while (!open.isEmpty() && open.peek().bound() <= incumbent.cutoff() && !clock.passed()) {
      dive(open.remove());
    }
    double bound = Math.min(unsettled, open.isEmpty() ? unsettled : open.peek().bound());
    return incumbent.answer(
        bound,
        clock.passed() ? Answer.outOfTime() : Answer.error("ojalgo's simplex found no optimum"));
  }

  /** A dive is cut short, since among unbounded integers it could go on for ever. */
  private void dive(Node start) {
    Node node = start;
    while (node != null && node.depth() - start.depth() <= 2 * model.integerCount()) {
      node = explore(node);
    }
    if (node != null) {
      open.add(node);
    }
  }

  /** Closes a node, or queues one child and returns the other. */
  private @Nullable Node explore(Node node) {
    Result result = relax(node);
    if (result.end() != End.OPTIMAL) {
      unsettled = result.end() == End.INFEASIBLE ? unsettled : Math.min(unsettled, node.bound());
      return null;
    }
    if (node.parent() != null) {
      pseudoCosts.observe(node.column(), node.value(), node.up(), result.cost() - node.bound());
    }
    double[] values = result.values();
    Point rounded = rounding.of(values);
    if (isFeasible(rounded, values)) {
      incumbent.offer(rounded);
    }
    int column = mostPromising(values, Rounding.NEARLY_WHOLE);
    column = column < 0 ? mostPromising(values, 0) : column;
    if (result.cost() > incumbent.cutoff()) {
      return null;
    }
    if (column < 0) {
      unsettled = Math.min(unsettled, result.cost());
      return null;
    }
    boolean up = Math.rint(values[column]) > values[column];
    open.add(new Node(node, column, values[column], !up, result.cost(), node.depth() + 1));
    return new Node(node, column, values[column], up, result.cost(), node.depth() + 1);
  }

  /** The simplex's own tolerance is accepted, but rounding must not use up the check's. */
  private boolean isFeasible(Point rounded, double[] values) {
    return mostPromising(values, Rounding.NEARLY_WHOLE) < 0
        ? LinearCheck.violations(rounded).isEmpty()
        : LinearCheck.keepsRowsClosely(rounded);
  }

  private Result relax(Node node) {
    double[] lower = new double[model.columnCount()];
    double[] upper = new double[model.columnCount()];
    Arrays.setAll(lower, program::lower);
    Arrays.setAll(upper, program::upper);
    for (Node split = node; split.parent() != null; split = split.parent()) {
      int j = split.column();
      if (split.up()) {
        lower[j] = Math.max(lower[j], Math.ceil(split.value()));
      } else {
        upper[j] = Math.min(upper[j], Math.floor(split.value()));
      }
    }
    Result result = relaxation.solve(lower, upper);
    double[] values = result.values();
    Arrays.setAll(values, j -> Math.max(lower[j], Math.min(upper[j], values[j])));
    return result;
  }

  /** Returns the best integer variable to split among those this far from whole, or -1. */
  private int mostPromising(double[] values, double tolerance) {
    int chosen = -1;
    double best = -1;
    for (int j = 0; j < values.length; j++) {
      if (model.isInteger(j) && Math.abs(values[j] - Math.rint(values[j])) > tolerance) {
        double score = pseudoCosts.score(j, values[j]);
        if (score > best) {
          best = score;
          chosen = j;
        }
      }
    }
    return chosen;
  }
}
