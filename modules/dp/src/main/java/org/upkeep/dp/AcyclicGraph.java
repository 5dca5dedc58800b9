package org.upkeep.dp;

import static org.upkeep.support.Numbers.exact;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.upkeep.Options;
import org.upkeep.dp.internal.Doubles;
import org.upkeep.dp.internal.Groups;
import org.upkeep.dp.internal.Ints;
import org.upkeep.dp.internal.RunLimits;
import org.upkeep.spi.Answer;
import org.upkeep.support.Require;
import org.upkeep.support.Tolerances;

/**
 * A staged dynamic program as a graph with no cycle, whose answer is the cheapest path from a
 * source to a sink. Costs may be negative, and arcs parallel. Immutable.
 *
 * <p>Nodes are whole numbers from 0, in any order. Solving takes time in proportion to the nodes
 * and arcs. {@link UnitFlow} is the same problem as part of a linear model.
 */
public final class AcyclicGraph implements DynamicProgram<Route> {

  private final int nodes;
  private final int[] from;
  private final int[] to;
  private final double[] cost;
  private final int source;
  private final int sink;

  /** The arcs, each after all that lead to its tail. */
  private final int[] order;

  private AcyclicGraph(int[] from, int[] to, double[] cost, int source, int sink) {
    this.from = from;
    this.to = to;
    this.cost = cost;
    this.source = source;
    this.sink = sink;
    this.nodes =
        1
            + IntStream.concat(Arrays.stream(from), Arrays.stream(to))
                .reduce(Math.max(source, sink), Math::max);
    this.order = topologicalOrder();
  }

  /** Starts a graph with no arcs. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns one more than the highest node. */
  public int nodes() {
    return nodes;
  }

  /** Returns the number of arcs. */
  public int arcs() {
    return from.length;
  }

  /** Returns where every route begins. */
  public int source() {
    return source;
  }

  /** Returns where every route ends. */
  public int sink() {
    return sink;
  }

  /** Returns the node that an arc leaves. */
  public int from(int arc) {
    return from[arc];
  }

  /** Returns the node that an arc enters. */
  public int to(int arc) {
    return to[arc];
  }

  /** Returns an arc's cost. */
  public double cost(int arc) {
    return cost[arc];
  }

  /** Returns the summed cost of a route's arcs. */
  public double cost(Route route) {
    return route.arcs().stream().mapToDouble(arc -> cost[arc]).sum();
  }

  /** Returns the cheapest route, unless the source cannot reach the sink. */
  public Optional<Route> shortestPath() {
    return shortestPath(arc -> true);
  }

  Optional<Route> shortestPath(IntPredicate open) {
    return shortestPath(open, RunLimits.untimed());
  }

  private Optional<Route> shortestPath(IntPredicate open, RunLimits limits) {
    double[] distance = distancesFrom(source);
    int[] last = new int[nodes];
    for (int k = 0; k < order.length; k++) {
      limits.check(k);
      int arc = order[k];
      double through = distance[from[arc]] + cost[arc];
      if (through < distance[to[arc]] && open.test(arc)) {
        distance[to[arc]] = through;
        last[to[arc]] = arc;
      }
    }
    if (distance[sink] == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    var arcs = new ArrayDeque<Integer>();
    for (int node = sink; node != source; node = from[last[node]]) {
      arcs.addFirst(last[node]);
    }
    return Optional.of(new Route(List.copyOf(arcs)));
  }

  @Override
  public Answer<Route> optimize(Options options) {
    try {
      return shortestPath(arc -> true, new RunLimits(options))
          .map(route -> Answer.optimal(route, cost(route)).withBound(cost(route)))
          .orElseGet(Answer::infeasible);
    } catch (RunLimits.Reached e) {
      return Answer.outOfTime();
    }
  }

  /**
   * Walks the route, and tests a bound or a claim of optimality by a recursion in the other
   * direction.
   */
  @Override
  public List<String> check(Answer.Found<Route> answer, Options options) {
    int node = source;
    double size = 0;
    for (int arc : answer.point().arcs()) {
      if (arc < 0 || arc >= arcs() || from[arc] != node) {
        return List.of("the route has no arc " + arc + " out of node " + node);
      }
      node = to[arc];
      size += Math.abs(cost[arc]);
    }
    if (node != sink) {
      return List.of("the route ends at node " + node + ", not at the sink");
    }
    double total = cost(answer.point());
    if (Math.abs(total - answer.objective()) > Tolerances.noise(size)) {
      return List.of("the route costs " + exact(total) + ", not " + exact(answer.objective()));
    }
    double least = leastCostToGo();
    double bound = answer.bound().orElse(least);
    if (Tolerances.excess(bound, least, 0, Tolerances.noise(size + Math.abs(least))) > 0) {
      return List.of("the bound is " + exact(bound) + ", but a route costs " + exact(least));
    }
    return answer.proved()
            && Tolerances.excess(total, least, options.gap(), Tolerances.noise(size)) > 0
        ? List.of("the route costs " + exact(total) + ", but another costs " + exact(least))
        : List.of();
  }

  /** Returns the least cost, by the recursion from the sink. */
  @Override
  public OptionalDouble independentBound(Answer.Found<Route> answer, Options options) {
    return OptionalDouble.of(leastCostToGo());
  }

  private double leastCostToGo() {
    double[] toGo = distancesFrom(sink);
    for (int k = order.length - 1; k >= 0; k--) {
      int arc = order[k];
      toGo[from[arc]] = Math.min(toGo[from[arc]], cost[arc] + toGo[to[arc]]);
    }
    return toGo[source];
  }

  private double[] distancesFrom(int node) {
    double[] distance = new double[nodes];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[node] = 0;
    return distance;
  }

  /** Kahn's algorithm, with the list of ordered arcs as its queue. */
  private int[] topologicalOrder() {
    Groups leaving = Groups.of(nodes, from);
    int[] waiting = new int[nodes];
    for (int head : to) {
      waiting[head]++;
    }
    var ordered = new Ints();
    for (int node = 0; node < nodes; node++) {
      if (waiting[node] == 0) {
        leaving.forEach(node, ordered::add);
      }
    }
    for (int k = 0; k < ordered.size(); k++) {
      int head = to[ordered.get(k)];
      if (--waiting[head] == 0) {
        leaving.forEach(head, ordered::add);
      }
    }
    if (ordered.size() < from.length) {
      throw new IllegalArgumentException("the graph has a cycle");
    }
    return ordered.toArray();
  }

  /** Gathers arcs. */
  public static final class Builder {
    private final Ints from = new Ints();
    private final Ints to = new Ints();
    private final Doubles costs = new Doubles();

    private Builder() {}

    /** Adds an arc, and returns its number. Arcs are numbered from 0. */
    public int arc(int from, int to, double cost) {
      requireNodes(from, to);
      costs.add(Require.finite("an arc's cost", cost));
      this.from.add(from);
      this.to.add(to);
      return costs.size() - 1;
    }

    /**
     * Returns the graph.
     *
     * @throws IllegalArgumentException if it has a cycle
     */
    public AcyclicGraph build(int source, int sink) {
      requireNodes(source, sink);
      return new AcyclicGraph(from.toArray(), to.toArray(), costs.toArray(), source, sink);
    }

    private static void requireNodes(int first, int second) {
      if (first < 0 || second < 0) {
        throw new IllegalArgumentException("there is no node " + Math.min(first, second));
      }
    }
  }
}
