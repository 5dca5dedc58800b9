package org.upkeep.lease.internal.formulation;

import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.upkeep.dp.AcyclicGraph;
import org.upkeep.dp.Route;
import org.upkeep.lease.LeasePlan;
import org.upkeep.spi.Encoding;

/** The formulation {@code path}: one graph, with an arc from its source to each level's network. */
final class ShortestPath {
  private ShortestPath() {}

  static <X> Encoding<X, LeasePlan> encode(
      List<VisitNetwork> networks, Function<AcyclicGraph, Encoding<X, Route>> form) {
    int source = 0;
    int sink = 1;
    var builder = AcyclicGraph.builder();
    var byFirstNode = new HashMap<Integer, VisitNetwork>();
    int first = sink + 1;
    for (VisitNetwork network : networks) {
      byFirstNode.put(first, network);
      builder.arc(source, first, network.entryCost());
      network.addTo(builder, first);
      builder.arc(first + network.end(), sink, 0);
      first += network.end() + 1;
    }
    AcyclicGraph graph = builder.build(source, sink);
    return form.apply(graph)
        .map(
            route -> {
              int start = graph.to(route.arcs().get(0));
              return Objects.requireNonNull(byFirstNode.get(start)).plan(graph, route, start);
            });
  }
}
