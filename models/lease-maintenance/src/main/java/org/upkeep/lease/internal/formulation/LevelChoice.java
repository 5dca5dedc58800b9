package org.upkeep.lease.internal.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.upkeep.dp.AcyclicGraph;
import org.upkeep.dp.UnitFlow;
import org.upkeep.lease.LeasePlan;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variable;
import org.upkeep.linear.Variables;
import org.upkeep.spi.Encoding;

/**
 * The formulation {@code level-choice}: a binary for each level, which feeds its network a flow.
 */
final class LevelChoice {
  private LevelChoice() {}

  static Encoding<Point, LeasePlan> encode(List<VisitNetwork> networks) {
    ModelBuilder model = LinearModel.builder("level-choice");
    Variables chosen = model.binaries("level", networks.size());
    model.require("one_level", chosen.sum().equalTo(1));
    var cost = new Sum();
    var readers = new ArrayList<Function<Point, Optional<LeasePlan>>>();
    for (int level = 0; level < networks.size(); level++) {
      VisitNetwork network = networks.get(level);
      var builder = AcyclicGraph.builder();
      network.addTo(builder, 0);
      AcyclicGraph graph = builder.build(0, network.end());
      Variable supply = chosen.at(level);
      UnitFlow flow = UnitFlow.add(model, graph, supply, "next_visit", level);
      cost.add(network.entryCost(), supply).add(flow.cost());
      readers.add(
          point ->
              flow.route(point)
                  .filter(route -> point.value(supply) > 0.5)
                  .map(route -> network.plan(graph, route, 0)));
    }
    model.minimize(cost);
    model.describe("level", "the choice of upgrade level {0}");
    model.describe("one_level", "exactly one upgrade level is chosen");
    model.describe(
        "next_visit", "at level {0}, going from step {1} to step {2} with no visit between");
    model.describe("next_visit_balance", "at level {0}, the schedule goes on from step {1}");
    return new Encoding<>(
        model.build(),
        point ->
            readers.stream()
                .flatMap(reader -> reader.apply(point).stream())
                .findFirst()
                .orElseThrow());
  }
}
