package org.upkeep.dp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.upkeep.dp.Solving.optimum;
import static org.upkeep.dp.Solving.proved;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.upkeep.Options;
import org.upkeep.Upkeep;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Variables;
import org.upkeep.spi.Answer;

class AcyclicGraphTest {
  @Property(tries = 50, seed = "1")
  void thePathAndTheFlowMatchEnumeration(@ForAll long seed) {
    AcyclicGraph graph = random(seed);
    double least = leastCost(graph, graph.source());
    assertThat(proved(graph).objective()).isEqualTo(least);
    var encoding = UnitFlow.encode("test", graph);
    assertThat(graph.cost(encoding.decoder().apply(optimum(encoding, "glop")))).isEqualTo(least);
  }

  @Test
  void aSupplyChoosesBetweenGraphs() {
    List<AcyclicGraph> graphs = List.of(random(1), random(2));
    ModelBuilder model = LinearModel.builder("choice");
    Variables chosen = model.binaries("chosen", 2);
    model.require("one", chosen.sum().equalTo(1));
    UnitFlow first = UnitFlow.add(model, graphs.get(0), chosen.at(0), "arc", 0);
    UnitFlow second = UnitFlow.addBinary(model, graphs.get(1), chosen.at(1), "arc", 1);
    model.minimize(first.cost().plus(second.cost()).plus(chosen.at(0).times(1000)));
    Point point = Upkeep.solve(model.build(), "scip").planOrThrow();
    assertThat(first.route(point)).isEmpty();
    assertThat(graphs.get(1).cost(second.route(point).orElseThrow()))
        .isEqualTo(proved(graphs.get(1)).objective());
  }

  @Test
  void theCheckCatchesFalseClaims() {
    var builder = AcyclicGraph.builder();
    int dear = builder.arc(0, 2, 5);
    int half = builder.arc(0, 1, 1);
    int rest = builder.arc(1, 2, 1);
    AcyclicGraph graph = builder.build(0, 2);
    assertThat(fault(graph, 5, dear)).contains("another costs 2");
    var overstated =
        (Answer.Found<Route>) Answer.feasible(new Route(List.of(dear)), 5).withBound(4);
    assertThat(graph.check(overstated, Options.defaults()))
        .containsExactly("the bound is 4, but a route costs 2");
    assertThat(graph.independentBound(overstated, Options.defaults())).hasValue(2);
    assertThat(fault(graph, 1, half)).contains("not at the sink");
    assertThat(fault(graph, 1, rest)).contains("no arc");
    assertThat(fault(graph, 1, half, rest)).contains("costs 2, not 1");
  }

  @Test
  void aSinkOutOfReachIsInfeasibleAndACycleIsRefused() {
    var builder = AcyclicGraph.builder();
    builder.arc(0, 1, 1);
    assertThat(builder.build(1, 0).optimize(Options.defaults())).isEqualTo(Answer.infeasible());
    builder.arc(1, 0, 1);
    assertThatThrownBy(() -> builder.build(0, 1)).hasMessageContaining("cycle");
  }

  private static String fault(AcyclicGraph graph, double cost, Integer... arcs) {
    var claim = (Answer.Found<Route>) Answer.optimal(new Route(List.of(arcs)), cost);
    return graph.check(claim, Options.defaults()).get(0);
  }

  private static AcyclicGraph random(long seed) {
    var random = new Random(seed);
    var nodes = new ArrayList<>(IntStream.range(0, 8).boxed().toList());
    Collections.shuffle(nodes, random);
    var graph = AcyclicGraph.builder();
    for (int k = 0; k < 25; k++) {
      int from = k < 7 ? k : random.nextInt(7);
      graph.arc(
          nodes.get(from),
          nodes.get(k < 7 ? k + 1 : random.nextInt(from + 1, 8)),
          random.nextInt(-3, 9));
    }
    return graph.build(nodes.get(1), nodes.get(6));
  }

  private static double leastCost(AcyclicGraph graph, int node) {
    return node == graph.sink()
        ? 0
        : IntStream.range(0, graph.arcs())
            .filter(arc -> graph.from(arc) == node)
            .mapToDouble(arc -> graph.cost(arc) + leastCost(graph, graph.to(arc)))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
  }
}
