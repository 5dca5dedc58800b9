package org.upkeep.mixedfleet.internal.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.mixedfleet.internal.formulation.Cohort.Life;
import org.upkeep.mixedfleet.internal.formulation.Cohort.Purchase;
import org.upkeep.support.Deadline;

/**
 * The LP that is left once it is decided which orders are placed: how many assets to give each
 * life. Demand may go unmet at a high price, so a search can pass through sets of orders that leave
 * no plan.
 *
 * <p>Orders are numbered as in {@link FleetData#purchases}.
 */
final class FixedOrders {
  private static final double INFINITE = Double.POSITIVE_INFINITY;
  private static final double WHOLE = 1e-6;

  /** A unit of unmet demand costs as much as this many of the dearest assets. */
  private static final double SHORTAGE = 100;

  /** Costs are moved at random by this share of the dearest asset, so that ties do not cycle. */
  private static final double PERTURBATION = 1e-8;

  /**
   * How often the limits may be lowered to make room for rounding, and the most passes after it.
   */
  private static final int ATTEMPTS = 30;

  private final FleetData data;
  private final List<Life> lives = new ArrayList<>();

  /** By order, its first column in {@link #lives}; and last, one past the last order's. */
  private final int[] firstLife;

  private final Map<Object, Integer> rows = new HashMap<>();
  private final List<DualSimplex.Column> columns = new ArrayList<>();
  private final double money;
  private final double tonnes;
  private final DualSimplex lp;
  private BitSet placed = new BitSet();
  private BitSet savedPlaced = new BitSet();
  private double charges;
  private double savedCharges;

  private record DemandRow(String duty, int period) {}

  private record BudgetRow(int period) {}

  /** The period is the horizon for the cap on the total. */
  private record Co2Row(int period) {}

  FixedOrders(FleetData data, Deadline clock) {
    this.data = data;
    this.firstLife = new int[data.purchases.size() + 1];
    for (int order = 0; order < data.purchases.size(); order++) {
      lives.addAll(data.purchases.get(order).lives());
      firstLife[order + 1] = lives.size();
    }
    data.owned.forEach(cohort -> lives.addAll(cohort.lives()));
    this.money = largest(lives.stream().mapToDouble(life -> Math.abs(data.cost(life))));
    this.tonnes =
        largest(
            lives.stream()
                .filter(life -> life.sold() > 0)
                .mapToDouble(life -> life.cohort().emissions(life.sold() - 1)));
    addColumns();
    this.lp = new DualSimplex(rows.size(), columns, clock);
    rows.forEach(this::boundRow);
    for (int j = firstLife[data.purchases.size()]; j < columns.size(); j++) {
      lp.bound(j, 0, j < lives.size() ? (double) lives.get(j).cohort().most() : INFINITE);
    }
  }

  /** Returns no fewer than the rows that the LP would have, whose square is its memory. */
  static long rowsAtMost(FleetData data) {
    long limited = data.purchases.stream().filter(each -> needsRow(data, each)).count();
    return (data.demands.size() + 2L) * data.periods.size() + data.owned.size() + limited + 1;
  }

  private static double largest(DoubleStream sizes) {
    return sizes.filter(size -> size > 0).max().orElse(1);
  }

  /** The limit that the peak demand sets binds only where an asset pays for itself. */
  private static boolean needsRow(FleetData data, Cohort cohort) {
    return cohort instanceof Cohort.Owned
        || cohort.type().data.maxPurchases() != null
        || cohort.lives().stream().anyMatch(life -> data.cost(life) <= 0);
  }

  private void addColumns() {
    var random = new SplittableRandom(1);
    Set<Cohort> limited =
        new HashSet<>(data.cohorts().stream().filter(each -> needsRow(data, each)).toList());
    for (Life life : lives) {
      Cohort cohort = life.cohort();
      var entries = new TreeMap<Integer, Double>();
      for (int t = cohort.start(); t < life.sold(); t++) {
        entries.put(row(new DemandRow(cohort.duty(), t)), cohort.capacity(t));
        if (data.problem.co2Cap() != null) {
          entries.put(row(new Co2Row(t)), cohort.emissions(t) / tonnes);
        }
        if (data.problem.co2TotalCap() != null) {
          entries.merge(
              row(new Co2Row(data.periods.size())), cohort.emissions(t) / tonnes, Double::sum);
        }
      }
      if (cohort instanceof Purchase purchase && data.problem.budget() != null) {
        entries.put(row(new BudgetRow(purchase.start())), purchase.price() / money);
      }
      if (limited.contains(cohort)) {
        entries.put(row(cohort), 1.0);
      }
      addColumn(data.cost(life) / money + PERTURBATION * random.nextDouble(), entries);
    }
    for (String duty : data.demands.keySet()) {
      double capacity =
          data.cohorts().stream()
              .filter(each -> each.duty().equals(duty) && each.runsIn(each.start()))
              .mapToDouble(each -> each.capacity(each.start()))
              .min()
              .orElse(1);
      data.periods.forEach(t -> addColumn(SHORTAGE, Map.of(row(new DemandRow(duty, t)), capacity)));
    }
  }

  private int row(Object key) {
    return rows.computeIfAbsent(key, unused -> rows.size());
  }

  private void addColumn(double cost, Map<Integer, Double> entries) {
    columns.add(
        new DualSimplex.Column(
            cost,
            entries.keySet().stream().mapToInt(i -> i).toArray(),
            entries.values().stream().mapToDouble(a -> a).toArray()));
  }

  private void boundRow(Object key, int row) {
    if (key instanceof DemandRow demand) {
      lp.boundRow(row, data.demand(demand.duty(), demand.period()), INFINITE);
    } else if (key instanceof Co2Row co2) {
      double cap =
          co2.period() < data.periods.size()
              ? Objects.requireNonNull(data.problem.co2Cap()).at(co2.period())
              : Objects.requireNonNull(data.problem.co2TotalCap());
      lp.boundRow(row, -INFINITE, cap / tonnes);
    } else if (key instanceof Cohort cohort) {
      lp.boundRow(
          row,
          cohort instanceof Purchase ? -INFINITE : (double) cohort.most(),
          (double) cohort.most());
    }
  }

  /** Returns the orders that are placed. The set must not be changed. */
  BitSet placed() {
    return placed;
  }

  /** Returns the cost with all charges, and with the price of any shortage. */
  double cost() {
    return lp.cost() * money + charges;
  }

  long work() {
    return lp.work();
  }

  /** Solves with every order placed and no charges, and returns whether there is an optimum. */
  boolean placeAllForFree() {
    payCharges();
    var all = new BitSet();
    all.set(0, data.purchases.size());
    allow(all);
    return lp.solve(INFINITE);
  }

  /** Places just these orders, and returns whether the LP then has an optimum below the cutoff. */
  boolean place(BitSet orders, double cutoff) {
    allow(orders);
    return payCharges() && lp.solve((cutoff - charges) / money);
  }

  private void allow(BitSet orders) {
    var different = (BitSet) orders.clone();
    different.xor(placed);
    placed = orders;
    different.stream()
        .forEach(
            order -> {
              for (int j = firstLife[order]; j < firstLife[order + 1]; j++) {
                lp.bound(j, 0, orders.get(order) ? (double) lives.get(j).cohort().most() : 0);
              }
            });
  }

  /** Takes the charges out of each period's budget, and returns whether they fit in it. */
  private boolean payCharges() {
    double[] paid = new double[data.periods.size()];
    var periods = new BitSet();
    Cohort.Type entered = null;
    for (int order = placed.nextSetBit(0); order >= 0; order = placed.nextSetBit(order + 1)) {
      Purchase purchase = data.purchases.get(order);
      paid[purchase.start()] +=
          purchase.charge() + (purchase.type() == entered ? 0 : purchase.entryCost());
      entered = purchase.type();
      periods.set(purchase.start());
    }
    periods.stream().forEach(t -> paid[t] += data.problem.fixedCharge().at(t));
    charges = periods.stream().mapToDouble(t -> data.weight(t) * paid[t]).sum();
    ByPeriod budget = data.problem.budget();
    if (budget == null) {
      return true;
    }
    for (int t = 0; t < paid.length; t++) {
      Integer row = rows.get(new BudgetRow(t));
      if (row != null) {
        lp.boundRow(row, -INFINITE, (budget.at(t) - paid[t]) / money);
      }
    }
    return periods.stream().allMatch(t -> paid[t] <= budget.at(t));
  }

  /** Returns the orders in which the LP buys anything. */
  BitSet used() {
    var used = new BitSet();
    placed.stream()
        .filter(
            order ->
                IntStream.range(firstLife[order], firstLife[order + 1])
                    .anyMatch(j -> lp.value(j) > WHOLE))
        .forEach(used::set);
    return used;
  }

  void save() {
    lp.save();
    savedPlaced = placed;
    savedCharges = charges;
  }

  void restore() {
    lp.restore();
    placed = savedPlaced;
    charges = savedCharges;
  }

  /** Solves afresh, without the rounding errors of earlier pivots. */
  boolean refresh() {
    lp.restart();
    return lp.solve(INFINITE);
  }

  /**
   * Returns whole counts near the LP's, if it finds any that meet every limit. Rounding up keeps
   * the demand met. Where it breaks a budget or a cap, the LP is solved again with that limit
   * lowered.
   */
  Optional<Counts> round() {
    double[] lower =
        IntStream.range(0, rows.size()).mapToDouble(i -> lp.lower(columns.size() + i)).toArray();
    double[] upper =
        IntStream.range(0, rows.size()).mapToDouble(i -> lp.upper(columns.size() + i)).toArray();
    double[] lowered = upper.clone();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      long[] counts = roundedUp();
      var whole = new WholeCounts(columns, counts, lower, upper);
      trim(whole);
      if (whole.isFeasible()) {
        Map<Life, Long> byLife = new HashMap<>();
        IntStream.range(0, counts.length).forEach(j -> byLife.put(lives.get(j), counts[j]));
        return Optional.of(new Counts(life -> byLife.getOrDefault(life, 0L)));
      }
      for (int i = 0; i < lowered.length; i++) {
        if (whole.excess(i) > 0) {
          lowered[i] = Math.min(lowered[i], lp.value(columns.size() + i)) - whole.excess(i);
          lp.boundRow(i, lower[i], lowered[i]);
        }
      }
      if (!lp.solve(INFINITE)) {
        break;
      }
    }
    return Optional.empty();
  }

  /**
   * Rounds up what each cohort operates in each period. A cohort's lives are listed shortest first.
   */
  private long[] roundedUp() {
    long[] counts = new long[lives.size()];
    double operated = 0;
    long whole = 0;
    for (int j = lives.size() - 1; j >= 0; j--) {
      if (lives.get(j).sold() == lives.get(j).cohort().end()) {
        operated = 0;
        whole = 0;
      }
      operated += lp.value(j);
      counts[j] = Math.max(0, (long) Math.ceil(operated - WHOLE) - whole);
      whole += counts[j];
    }
    return counts;
  }

  private void trim(WholeCounts whole) {
    var byDuty =
        IntStream.range(0, lives.size())
            .filter(j -> lp.upper(j) > 0)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    j -> lives.get(j).cohort().duty(), TreeMap::new, Collectors.toList()));
    for (List<Integer> group : byDuty.values()) {
      for (int pass = 0; pass < ATTEMPTS; pass++) {
        if (!whole.improve(group)) {
          break;
        }
      }
    }
  }
}
