package org.upkeep.lease.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.upkeep.Accuracy;
import org.upkeep.Formulation;
import org.upkeep.Size;
import org.upkeep.dp.AcyclicGraph;
import org.upkeep.dp.Route;
import org.upkeep.dp.UnitFlow;
import org.upkeep.lease.Lease;
import org.upkeep.lease.LeasePlan;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variable;
import org.upkeep.linear.Variables;
import org.upkeep.spi.Encoding;
import org.upkeep.spi.Search;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;

/** The search, and the two formulations on a grid that are its second opinion. */
public final class Formulations {
  /** A dynamic program can afford a much finer grid than a linear model. */
  private static final Mesh FINE = new Mesh(40, 200, 32, 3e6, 60);

  private static final Mesh COARSE = new Mesh(10, 24, 4, 1e5, 600);

  private final Lease lease;
  private final Terms terms;

  /**
   * The grid that stands in for what a lease leaves continuous.
   *
   * @param levels the upgrade levels
   * @param leastSteps the fewest steps of time
   * @param stepsPerVisit the steps for each visit that is likely to pay
   * @param arcs about the most arcs to spend on those steps
   * @param bytesPerArc the heap that an arc takes
   */
  private record Mesh(
      int levels, int leastSteps, int stepsPerVisit, double arcs, int bytesPerArc) {}

  public Formulations(Lease lease) {
    this.lease = lease;
    this.terms = new Terms(lease);
  }

  public List<Formulation<LeasePlan>> list() {
    return List.of(
        Formulation.<LeasePlan>exact(
            "continuous", Search.class, () -> new Encoding<>(new Continuous(terms), plan -> plan)),
        Formulation.<LeasePlan>of(
            "path",
            accuracy(),
            AcyclicGraph.class,
            () -> path(FINE, graph -> new Encoding<>(graph, route -> route))),
        linear("level-choice", true, this::levelChoice),
        linear("path", false, () -> path(COARSE, graph -> UnitFlow.encode("path", graph))));
  }

  private Accuracy accuracy() {
    boolean timesListed = lease.timeStep() != null || lease.maintenance() == null;
    return timesListed && terms.levels().isPresent() ? Accuracy.EXACT : Accuracy.APPROXIMATE;
  }

  private Formulation<LeasePlan> linear(
      String name, boolean binaries, Supplier<Encoding<?, LeasePlan>> builder) {
    Formulation<LeasePlan> formulation =
        Formulation.of(name, accuracy(), LinearModel.class, builder);
    Double step = lease.timeStep();
    if (step == null || accuracy() != Accuracy.EXACT) {
      return formulation;
    }
    List<Double> levels = levels(COARSE);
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

  /** One graph: an arc from the source to each level's network, at the cost of that upgrade. */
  private <X> Encoding<X, LeasePlan> path(
      Mesh mesh, Function<AcyclicGraph, Encoding<X, Route>> form) {
    int source = 0;
    int sink = 1;
    var builder = AcyclicGraph.builder();
    var byFirstNode = new HashMap<Integer, VisitNetwork>();
    int first = sink + 1;
    for (VisitNetwork network : networks(mesh)) {
      byFirstNode.put(first, network);
      builder.arc(source, first, upgradeCost(network));
      network.addTo(builder, first);
      builder.arc(first + network.end(), sink, 0);
      first += network.end() + 1;
    }
    AcyclicGraph graph = builder.build(source, sink);
    return form.apply(graph)
        .map(
            route -> {
              int start = graph.to(route.arcs().get(0));
              return Objects.requireNonNull(byFirstNode.get(start))
                  .plan(nodes(graph, route).map(node -> node - start));
            });
  }

  private Encoding<Point, LeasePlan> levelChoice() {
    List<VisitNetwork> networks = networks(COARSE);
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
      cost.add(upgradeCost(network), supply).add(flow.cost());
      readers.add(
          point ->
              flow.route(point)
                  .filter(route -> point.value(supply) > 0.5)
                  .map(route -> network.plan(nodes(graph, route))));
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

  private static IntStream nodes(AcyclicGraph graph, Route route) {
    return route.arcs().stream().mapToInt(graph::to);
  }

  private double upgradeCost(VisitNetwork network) {
    return terms.upgradeCost(network.level.upgrade);
  }

  private List<Double> levels(Mesh mesh) {
    return terms
        .levels()
        .orElseGet(
            () ->
                IntStream.range(0, mesh.levels())
                    .mapToObj(k -> lease.age() * k / mesh.levels())
                    .toList());
  }

  /** An exact linear model keeps every arc, so that it stays exact under rows added to it. */
  private List<VisitNetwork> networks(Mesh mesh) {
    boolean pruned = mesh.equals(FINE) || accuracy() != Accuracy.EXACT;
    List<Double> levels = levels(mesh);
    var networks = new ArrayList<VisitNetwork>();
    double arcs = 0;
    for (double upgrade : levels) {
      var level = new Level(terms, upgrade);
      var network = new VisitNetwork(level, step(level, mesh, mesh.arcs() / levels.size()), pruned);
      arcs += network.arcs();
      Heap.require(
          "a network of " + Numbers.grouped(arcs) + " arcs or more", arcs * mesh.bytesPerArc());
      networks.add(network);
    }
    return networks;
  }

  /** With m steps for each of k visits, pruning leaves about 2 k m² arcs. */
  private double step(Level level, Mesh mesh, double arcs) {
    Double given = lease.timeStep();
    if (given != null || level.rise.end() == 0) {
      return Objects.requireNonNullElse(given, lease.leaseLength());
    }
    double visits = Math.max(1, Math.min(arcs, FreeScheduler.estimate(level.rise, terms.price())));
    double perVisit = Math.min(mesh.stepsPerVisit(), Math.sqrt(arcs / (2 * visits)));
    return level.rise.end() / Math.max(mesh.leastSteps(), Math.ceil(visits * perVisit));
  }
}
