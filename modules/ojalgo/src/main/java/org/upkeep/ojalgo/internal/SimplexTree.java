package org.upkeep.ojalgo.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.adapter.BranchAndBound;
import org.upkeep.adapter.BranchAndBound.Branch;
import org.upkeep.adapter.BranchAndBound.Relaxed;
import org.upkeep.adapter.Incumbent;
import org.upkeep.adapter.Program;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.ojalgo.internal.Relaxation.End;
import org.upkeep.ojalgo.internal.Relaxation.Result;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/**
 * A tree whose nodes are solved by ojAlgo's simplex. An LP is a tree of one node.
 *
 * <p>ojAlgo's own integer search is used only on request, because it gives wrong optima on models
 * of five variables: its cuts remove feasible points, and its test of optimality leaves out the
 * node that it is about to explore.
 */
final class SimplexTree implements BranchAndBound.Tree<SimplexTree.Node> {
  /** One more pair of bounds on a column, on top of the parent's. The root has no parent. */
  record Node(@Nullable Node parent, int column, double lower, double upper) {}

  private final Program program;
  private final LinearModel model;
  private final Relaxation relaxation;
  private final Deadline clock;
  private final Incumbent incumbent;
  private final Rounding rounding;

  /** The least bound among the nodes that the simplex could not settle. */
  private double unsettled = Double.POSITIVE_INFINITY;

  private long nodes;

  SimplexTree(Program program, Deadline clock) {
    this.program = program;
    this.model = program.model();
    this.relaxation = new Relaxation(program, clock);
    this.clock = clock;
    this.incumbent = new Incumbent(program, clock.remaining());
    this.rounding = new Rounding(program);
  }

  Answer<Point> solve() {
    double open = BranchAndBound.search(model, this, new Node(null, -1, 0, 0), clock::passed);
    if (model.integerCount() > 0) {
      clock.remaining().progress().addNodes(nodes);
    }
    return incumbent.answer(
        Math.min(unsettled, open),
        clock.passed() ? Answer.outOfTime() : Answer.error("ojalgo's simplex found no optimum"));
  }

  @Override
  public Optional<Relaxed> relax(Node node, double bound, int depth) {
    if (bound > incumbent.cutoff()) {
      return Optional.empty();
    }
    nodes++;
    Result result = solve(node);
    if (result.end() != End.OPTIMAL) {
      unsettled = result.end() == End.INFEASIBLE ? unsettled : Math.min(unsettled, bound);
      return Optional.empty();
    }
    List<Branch> branches = branches(result.values(), Rounding.NEARLY_WHOLE);
    incumbent.offerIfFeasible(rounding.of(result.values()), branches.isEmpty());
    if (result.cost() > incumbent.cutoff()) {
      return Optional.empty();
    }
    branches = branches.isEmpty() ? branches(result.values(), 0) : branches;
    if (branches.isEmpty()) {
      unsettled = Math.min(unsettled, result.cost());
      return Optional.empty();
    }
    return Optional.of(new Relaxed(result.cost(), branches));
  }

  @Override
  public List<Node> split(Node node, Branch branch) {
    return List.of(
        new Node(node, branch.column(), Double.NEGATIVE_INFINITY, (double) branch.floor()),
        new Node(node, branch.column(), branch.floor() + 1.0, Double.POSITIVE_INFINITY));
  }

  @Override
  public void bounded(double bound) {
    incumbent.report(nodes, Math.min(bound, unsettled));
  }

  private Result solve(Node node) {
    double[] lower = new double[model.columnCount()];
    double[] upper = new double[model.columnCount()];
    Arrays.setAll(lower, program::lower);
    Arrays.setAll(upper, program::upper);
    for (Node split = node; split.parent() != null; split = split.parent()) {
      lower[split.column()] = Math.max(lower[split.column()], split.lower());
      upper[split.column()] = Math.min(upper[split.column()], split.upper());
    }
    Result result = relaxation.solve(lower, upper);
    double[] values = result.values();
    Arrays.setAll(values, j -> Math.max(lower[j], Math.min(upper[j], values[j])));
    return result;
  }

  private List<Branch> branches(double[] x, double tolerance) {
    return IntStream.range(0, x.length)
        .filter(j -> model.isInteger(j) && Math.abs(x[j] - Math.rint(x[j])) > tolerance)
        .mapToObj(j -> new Branch(j, (long) Math.floor(x[j]), x[j] - Math.floor(x[j])))
        .toList();
  }
}
