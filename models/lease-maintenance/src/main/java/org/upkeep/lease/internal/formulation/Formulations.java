package org.upkeep.lease.internal.formulation;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.upkeep.Accuracy;
import org.upkeep.Formulation;
import org.upkeep.Size;
import org.upkeep.dp.AcyclicGraph;
import org.upkeep.dp.UnitFlow;
import org.upkeep.lease.Lease;
import org.upkeep.lease.LeasePlan;
import org.upkeep.linear.LinearModel;
import org.upkeep.spi.Encoding;
import org.upkeep.spi.Search;

/** The search, the two formulations on a grid that are its second opinion, and the rule. */
public final class Formulations {
  private final Lease lease;
  private final Terms terms;

  public Formulations(Lease lease) {
    this.lease = lease;
    this.terms = new Terms(lease);
  }

  public List<Formulation<LeasePlan>> list() {
    List<Formulation<LeasePlan>> optimising =
        List.of(
            Formulation.<LeasePlan>exact(
                "continuous",
                Search.class,
                () -> new Encoding<>(new Continuous(terms), plan -> plan)),
            Formulation.<LeasePlan>of(
                "path",
                accuracy(),
                AcyclicGraph.class,
                () ->
                    ShortestPath.encode(
                        Mesh.FINE.networks(terms, /* pruned= */ true),
                        graph -> new Encoding<>(graph, route -> route))),
            linear("level-choice", true, LevelChoice::encode),
            linear(
                "path",
                false,
                networks ->
                    ShortestPath.encode(networks, graph -> UnitFlow.encode("path", graph))));
    if (lease.rule() == null) {
      return optimising;
    }
    String reason = " finds the optimum, but the instance asks for a rule; remove its rule";
    return Stream.concat(
            Stream.of(
                Formulation.<LeasePlan>of(
                    "rule",
                    Accuracy.RULE,
                    Search.class,
                    () -> new Encoding<>(new Periodic(terms), plan -> plan))),
            optimising.stream().map(each -> each.refusing(each + reason)))
        .toList();
  }

  private Accuracy accuracy() {
    boolean visitsAreArcs =
        lease.maintenance() == null || (lease.timeStep() != null && terms.failureCost.isLinear());
    return visitsAreArcs && terms.levels().isPresent() ? Accuracy.EXACT : Accuracy.APPROXIMATE;
  }

  /** An exact linear model keeps every arc, so that it stays exact under rows added to it. */
  private Formulation<LeasePlan> linear(
      String name, boolean binaries, Function<List<VisitNetwork>, Encoding<?, LeasePlan>> encoder) {
    boolean pruned = accuracy() != Accuracy.EXACT;
    Formulation<LeasePlan> formulation =
        Formulation.of(
            name,
            accuracy(),
            LinearModel.class,
            () -> encoder.apply(Mesh.COARSE.networks(terms, pruned)));
    Double step = lease.timeStep();
    if (step == null || pruned) {
      return formulation;
    }
    List<Double> levels = terms.levels().orElseThrow();
    double nodes = 0;
    double arcs = 0;
    for (double level : levels) {
      double points = Grid.points(terms.rise(level), step);
      nodes += points + 1;
      arcs += points * (points + 1) / 2 + 1;
    }
    return formulation.estimated(
        new Size((long) nodes, (long) arcs, (long) (2 * arcs), binaries ? levels.size() : 0));
  }
}
