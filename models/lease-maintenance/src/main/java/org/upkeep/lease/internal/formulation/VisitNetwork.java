package org.upkeep.lease.internal.formulation;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.upkeep.Options;
import org.upkeep.dp.AcyclicGraph;
import org.upkeep.dp.Route;
import org.upkeep.lease.LeasePlan;
import org.upkeep.support.Deadline;

/**
 * The schedules of one upgrade level on a time grid, as paths. Node 0 is the lease's start, node i
 * a visit at the grid's point i, and the last node the lease's end. An arc costs the failures from
 * one to the next, and the visit that it arrives at.
 *
 * <p>Under an allowance the cost is no sum over arcs. It is replaced by its tangent at the failures
 * of the best schedule, and what is left over joins the upgrade's cost.
 */
final class VisitNetwork {
  private final Level level;
  private final double entryCost;
  private final Grid grid;
  private final boolean pruned;

  /**
   * Takes the step for the level at its tangent, and whether to leave out each arc that a visit
   * half way along would make cheaper. No optimum has such an arc, but an optimum under further
   * constraints may.
   */
  VisitNetwork(Level level, ToDoubleFunction<Level> step, boolean pruned) {
    FailureCost cost = level.terms.failureCost;
    double failures =
        cost.isLinear()
            ? 0
            : level.failures(level.scheduler().best(Deadline.start(Options.defaults())));
    this.level = level.linearAt(failures);
    this.entryCost =
        level.terms.upgradeCost(level.upgrade)
            + (cost.of(failures) - cost.slope(failures) * failures);
    this.grid = new Grid(this.level.rise, step.applyAsDouble(this.level));
    this.pruned = pruned;
  }

  /** Returns the cost of choosing this network, whatever the path through it. */
  double entryCost() {
    return entryCost;
  }

  /** Returns the node of the lease's end. */
  int end() {
    return grid.points();
  }

  /** Returns at least the number of arcs, without listing them. */
  double arcs() {
    double arcs = 0;
    for (int from = 0; from < end(); from++) {
      arcs += reach(from) - from + 1;
    }
    return arcs;
  }

  /** Adds the arcs, with every node raised by an offset. */
  void addTo(AcyclicGraph.Builder graph, int offset) {
    Terms terms = level.terms;
    double perFailure = terms.failureCost.most();
    double length = terms.lease.leaseLength();
    double[] failures = new double[end() + 1];
    Arrays.setAll(failures, node -> level.failuresUntil(node == end() ? length : grid.time(node)));
    for (int from = 0; from < end(); from++) {
      if (from > 0 && !grid.rises(from)) {
        continue;
      }
      double removed = grid.height(from);
      for (int to = from + 1, last = reach(from); to <= last; to++) {
        if (grid.rises(to)) {
          double between = failures[to] - failures[from] - removed * grid.time(to - from);
          double visit = terms.fixedCost + terms.costPerReduction * (grid.height(to) - removed);
          graph.arc(offset + from, offset + to, perFailure * between + visit);
        }
      }
      double rest = failures[end()] - failures[from] - removed * (length - grid.time(from));
      graph.arc(offset + from, offset + end(), perFailure * rest);
    }
  }

  /** Returns the plan of a route through a graph to which this network was added at an offset. */
  LeasePlan plan(AcyclicGraph graph, Route route, int offset) {
    return level.plan(
        route.arcs().stream()
            .mapToInt(arc -> graph.to(arc) - offset)
            .filter(node -> node > 0 && node < end())
            .mapToDouble(grid::time)
            .toArray());
  }

  /** Returns the furthest visit worth going to directly, by bisection: the gain only grows. */
  private int reach(int from) {
    int near = from;
    int far = end() - 1;
    while (pruned && near < far) {
      int to = (near + far + 1) / 2;
      int middle = (from + to) / 2;
      if ((grid.height(middle) - grid.height(from)) * grid.time(to - middle)
          > level.terms.price()) {
        far = to - 1;
      } else {
        near = to;
      }
    }
    return far;
  }
}
