package org.upkeep.dp;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variable;
import org.upkeep.spi.Encoding;

/**
 * An {@link AcyclicGraph} inside a linear model: a variable for each arc, and a row for each node
 * that carries a supply from the source to the sink.
 *
 * <pre>{@code
 * var flow = UnitFlow.add(model, graph, chosen.at(level), "visit", level);
 * objective.add(flow.cost());
 * }</pre>
 *
 * <p>With the name {@code visit} and the index 2, the arc from node 0 to node 5 is the variable
 * {@code visit(2,0,5)}, and node 5 has the row {@code visit_balance(2,5)}. A second arc between the
 * same nodes has its own number as a further index.
 */
public final class UnitFlow {
  /** A flow below this is a solver's noise. */
  private static final double NOISE = 1e-7;

  private final AcyclicGraph graph;
  private final Variable[] flows;

  private UnitFlow(AcyclicGraph graph, Variable[] flows) {
    this.graph = graph;
    this.flows = flows;
  }

  /**
   * Adds a continuous flow. That is enough unless other rows tie its arcs together.
   *
   * @param supply what leaves the source, from 0 to 1: a constant, or a variable that switches the
   *     graph on
   * @param indices what tells this flow from others of the same name
   */
  public static UnitFlow add(
      ModelBuilder model, AcyclicGraph graph, Expression supply, String name, int... indices) {
    return build(model, graph, supply, name, indices, arc -> model.real(name, 0, 1, arc));
  }

  /** Adds a flow whose arcs are zero-one variables, and is otherwise as {@link #add}. */
  public static UnitFlow addBinary(
      ModelBuilder model, AcyclicGraph graph, Expression supply, String name, int... indices) {
    return build(model, graph, supply, name, indices, arc -> model.binary(name, arc));
  }

  /** Returns the shortest path of a graph as a linear program of its own. */
  public static Encoding<Point, Route> encode(String name, AcyclicGraph graph) {
    ModelBuilder model = LinearModel.builder(name);
    UnitFlow flow = add(model, graph, Expression.constant(1), "flow");
    model.minimize(flow.cost());
    return new Encoding<>(model.build(), point -> flow.route(point).orElseThrow());
  }

  /** Returns the flow on an arc. */
  public Variable on(int arc) {
    return flows[arc];
  }

  /** Returns the sum over the arcs of cost times flow. */
  public Expression cost() {
    var cost = new Sum();
    for (int arc = 0; arc < flows.length; arc++) {
      cost.add(graph.cost(arc), flows[arc]);
    }
    return cost;
  }

  /**
   * Returns the route that a point's flow takes, or nothing if the supply is 0. Of a flow that
   * splits, it is the cheapest route, which costs no more than the flow.
   */
  public Optional<Route> route(Point point) {
    return graph.shortestPath(arc -> point.value(flows[arc].column()) > NOISE);
  }

  private static UnitFlow build(
      ModelBuilder model,
      AcyclicGraph graph,
      Expression supply,
      String name,
      int[] indices,
      Function<int[], Variable> variable) {
    var flows = new Variable[graph.arcs()];
    var balance = new TreeMap<Integer, Sum>();
    IntFunction<Sum> netOutflow = node -> balance.computeIfAbsent(node, unused -> new Sum());
    var joined = new HashSet<Long>();
    for (int arc = 0; arc < flows.length; arc++) {
      int from = graph.from(arc);
      int to = graph.to(arc);
      boolean first = joined.add((long) from * graph.nodes() + to);
      flows[arc] = variable.apply(first ? with(indices, from, to) : with(indices, from, to, arc));
      netOutflow.apply(from).add(flows[arc]);
      netOutflow.apply(to).add(-1, flows[arc]);
    }
    netOutflow.apply(graph.source()).add(-1, supply);
    netOutflow.apply(graph.sink()).add(supply);
    String row = name + "_balance";
    balance.forEach((node, net) -> model.require(row, with(indices, node), net.equalTo(0)));
    return new UnitFlow(graph, flows);
  }

  private static int[] with(int[] indices, int... more) {
    int[] all = Arrays.copyOf(indices, indices.length + more.length);
    System.arraycopy(more, 0, all, indices.length, more.length);
    return all;
  }
}
