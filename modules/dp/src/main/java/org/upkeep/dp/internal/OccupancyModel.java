package org.upkeep.dp.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.upkeep.Sense;
import org.upkeep.dp.Criterion;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variable;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;

/** The columns and rows of an occupancy program, and what a point of it says of each action. */
public final class OccupancyModel {
  private static final int BYTES_PER_COLUMN = 400;
  private static final int BYTES_PER_NONZERO = 80;

  final Listing listing;
  final int start;
  final Criterion criterion;
  final List<MeanLimit> limits;
  private final OccupancyNames names;
  private final ModelBuilder builder;
  private final Sum cost = new Sum();
  private final RunLimits interrupts = RunLimits.untimed();

  /** The frequencies x: one layer, or one for each period. */
  private final List<Layer> frequencies = new ArrayList<>();

  private @Nullable Layer transients;
  private final LinearModel model;

  /** A variable for each action of some states. */
  private record Layer(BitSet states, Map<Integer, Variable> variables) {
    double[] values(Point point, int actions) {
      double[] values = new double[actions];
      variables.forEach((action, x) -> values[action] = Math.max(0, point.value(x.column())));
      return values;
    }
  }

  public OccupancyModel(
      String name,
      Listing listing,
      int start,
      Criterion criterion,
      Sense sense,
      OccupancyNames names,
      List<MeanLimit> limits) {
    this.listing = listing;
    this.start = start;
    this.criterion = criterion;
    this.names = names;
    this.limits = limits;
    this.builder = LinearModel.builder(name);
    double copies = criterion instanceof Criterion.Horizon horizon ? horizon.periods() : 1;
    Heap.require(
        "a linear program of " + Numbers.grouped(copies * listing.actions()) + " columns",
        copies * BYTES_PER_COLUMN * listing.actions()
            + copies * BYTES_PER_NONZERO * listing.transitions());
    if (criterion instanceof Criterion.Horizon horizon) {
      addPeriods(horizon);
    } else if (criterion instanceof Criterion.Discounted discounted) {
      Layer x = addFrequencies("", reachable(), 1);
      requireStart("balance", "", netOutflow(x, discounted.factor(), false));
    } else if (criterion instanceof Criterion.Total) {
      requireStart("balance", "", netOutflow(addFrequencies("", reachable(), 1), 1, false));
    } else {
      addLongRun();
    }
    if (sense == Sense.MINIMIZE) {
      builder.minimize(cost);
    } else {
      builder.maximize(cost.times(-1));
    }
    this.model = builder.build();
  }

  public LinearModel model() {
    return model;
  }

  /** Returns the action that a point uses most in each state; if it uses none, the cheapest. */
  public int[] busiestActions(Point point, int period) {
    int[] actions = listing.cheapestActions();
    for (double[] use : List.of(transients(point), frequencies(point, period))) {
      for (int state = 0; state < actions.length; state++) {
        int busiest = listing.best(state, action -> use[action]);
        actions[state] = use[busiest] > 0 ? busiest : actions[state];
      }
    }
    return actions;
  }

  double[] frequencies(Point point, int period) {
    return frequencies.get(period).values(point, listing.actions());
  }

  /** Returns how often each action is taken on the way; all zero in a form that has no y. */
  double[] transients(Point point) {
    if (transients == null) {
      return new double[listing.actions()];
    }
    double[] taken = transients.values(point, listing.actions());
    forEachAction(transients, (state, action, y) -> taken[action] /= departure(state, action));
    return taken;
  }

  /**
   * Returns an action's chance of leaving its state, or 1 if it never does. A y counts departures
   * and not periods, which keeps it near 1 where a rare move is waited for.
   */
  private double departure(int state, int action) {
    double leaving = 0;
    for (int k = listing.firstTransition(action); k < listing.endTransition(action); k++) {
      leaving += listing.target(k) == state ? 0 : listing.probability(k);
    }
    return leaving > 0 ? leaving : 1;
  }

  private BitSet reachable() {
    return listing.reachableFrom(start);
  }

  private void addLongRun() {
    BitSet reachable = reachable();
    var ends = new EndComponents(listing, interrupts);
    Layer x = addFrequencies("", reachable, 1);
    // The rows imply these bounds, but a leak of 1e-9 is within a solver's tolerance.
    x.variables()
        .forEach(
            (action, variable) -> {
              if (!ends.isInner(action)) {
                builder.bound(variable, 0, 0);
              }
            });
    netOutflow(x, 1, false)
        .forEach((state, net) -> builder.require(names.row("balance", "", state), net.equalTo(0)));
    if (reachable.stream().map(ends.groups()::groupOf).filter(g -> g >= 0).distinct().count()
        == 1) {
      builder.require("total", weighted(x, listing::duration).equalTo(1));
      builder.describe("total", "the shares of time, which sum to 1");
    } else {
      transients = addLayer("y", "", reachable);
      SortedMap<Integer, Sum> carried = netOutflow(transients, 1, true);
      forEachAction(
          x,
          (state, action, variable) -> at(carried, state).add(listing.duration(action), variable));
      requireStart("reach", "", carried);
    }
    for (MeanLimit limit : limits) {
      builder.require(
          limit.name(), weighted(x, action -> limit.amounts()[action]).atMost(limit.atMost()));
      builder.describe(limit.name(), limit.description());
    }
  }

  /**
   * Each x is a plain probability and the discount is in its cost, so that rows stay well scaled.
   */
  private void addPeriods(Criterion.Horizon horizon) {
    SortedMap<Integer, Sum> rows = new TreeMap<>(Map.of(start, new Sum().add(-1)));
    for (int period = 0; period < horizon.periods(); period++) {
      String prefix = period + ",";
      var states = new BitSet();
      rows.keySet().forEach(states::set);
      Layer x = addFrequencies(prefix, states, Math.pow(horizon.factor(), period));
      SortedMap<Integer, Sum> now = rows;
      SortedMap<Integer, Sum> next = new TreeMap<>();
      forEachAction(
          x,
          (state, action, variable) -> {
            at(now, state).add(variable);
            for (int k = listing.firstTransition(action); k < listing.endTransition(action); k++) {
              at(next, listing.target(k)).add(-listing.probability(k), variable);
            }
          });
      now.forEach(
          (state, net) -> builder.require(names.row("balance", prefix, state), net.equalTo(0)));
      rows = next;
    }
  }

  private Layer addFrequencies(String prefix, BitSet states, double weight) {
    Layer x = addLayer("x", prefix, states);
    frequencies.add(x);
    cost.add(weight, weighted(x, listing::cost));
    return x;
  }

  private Layer addLayer(String stem, String prefix, BitSet states) {
    var variables = new LinkedHashMap<Integer, Variable>();
    for (int state : states.stream().toArray()) {
      interrupts.check();
      int first = listing.firstAction(state);
      for (int action = first; action < listing.endAction(state); action++) {
        String name = names.column(stem, prefix, state, action - first);
        variables.put(action, builder.real(name, 0, Double.POSITIVE_INFINITY));
      }
    }
    return new Layer(states, variables);
  }

  /** Returns outflow less discounted inflow by state. Staying put is left out of both. */
  private SortedMap<Integer, Sum> netOutflow(Layer layer, double factor, boolean byDepartures) {
    SortedMap<Integer, Sum> rows = new TreeMap<>();
    forEachAction(
        layer,
        (state, action, variable) -> {
          double unit = byDepartures ? departure(state, action) : 1;
          // In a terminal state, x counts the one arrival.
          boolean last = criterion instanceof Criterion.Total && listing.isTerminal(state);
          double leaving = last ? 1 : 1 - factor;
          for (int k = listing.firstTransition(action); k < listing.endTransition(action); k++) {
            if (listing.target(k) != state) {
              double rate = factor * listing.probability(k) / unit;
              leaving += rate;
              at(rows, listing.target(k)).add(-rate, variable);
            }
          }
          at(rows, state).add(leaving, variable);
        });
    return rows;
  }

  private void requireStart(String stem, String prefix, SortedMap<Integer, Sum> rows) {
    rows.forEach(
        (state, net) ->
            builder.require(names.row(stem, prefix, state), net.equalTo(state == start ? 1 : 0)));
  }

  private static Sum weighted(Layer layer, IntToDoubleFunction weight) {
    var sum = new Sum();
    layer.variables().forEach((action, x) -> sum.add(weight.applyAsDouble(action), x));
    return sum;
  }

  private static Sum at(Map<Integer, Sum> rows, int state) {
    return rows.computeIfAbsent(state, unused -> new Sum());
  }

  private interface ActionVisitor {
    void visit(int state, int action, Variable variable);
  }

  private void forEachAction(Layer layer, ActionVisitor visitor) {
    for (int state : layer.states().stream().toArray()) {
      interrupts.check();
      for (int action = listing.firstAction(state); action < listing.endAction(state); action++) {
        visitor.visit(state, action, Objects.requireNonNull(layer.variables().get(action)));
      }
    }
  }
}
