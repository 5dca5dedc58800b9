package org.upkeep.fleet.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upkeep.support.Deadline;

/**
 * One forward pass over the periods, deciding only whether to order in each.
 *
 * <p>A label is a set of past orders. It does not commit any cluster to a course, but holds the
 * least cost of having each cluster at each age, so it has two successors where a fleet of k
 * clusters has 2^k. A label is dropped when its bound reaches the ceiling, or when another is no
 * dearer whatever follows. Neither test assumes anything of the costs.
 *
 * <p>A pass keeps at most {@code width} labels a period, and its bound accounts for the rest. It
 * takes O(width * clusters * ages * periods) time.
 */
final class OrderSearch {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** How many of the best labels each label is tested against. */
  private static final int DOMINANCE_TESTS = 64;

  private final Stages stages;
  private final ChargeShares shares;
  private final int width;
  private final int ages;

  /** By cluster and age, how far each choice in the current period raises that cluster's bound. */
  private final double[] keepLoss;

  private final double[] replaceLoss;

  private final double ceiling;

  /** The least bound among the current labels. */
  private double floor;

  private double leastDropped = NEVER;

  /**
   * What a pass found.
   *
   * @param orders the best order periods that it found below the ceiling, if any
   * @param bound no plan costs less than both this and those orders' plan
   */
  record Result(Optional<BitSet> orders, double bound) {}

  private record Order(int period, @Nullable Order earlier) {}

  private static final class Label {
    private final @Nullable Order lastOrder;

    /** By cluster and age, how much it adds to the bound to have that cluster at that age. */
    private final double[] regret;

    /** The label's bound, less the floor. */
    private double excess;

    Label(@Nullable Order lastOrder, double[] regret, double excess) {
      this.lastOrder = lastOrder;
      this.regret = regret;
      this.excess = excess;
    }
  }

  OrderSearch(Stages stages, ChargeShares shares, int width, double ceiling) {
    this.stages = stages;
    this.shares = shares;
    this.width = width;
    this.ceiling = ceiling;
    this.floor = shares.bound();
    this.ages = stages.maxAge + 1;
    this.keepLoss = new double[stages.clusters.size() * ages];
    this.replaceLoss = new double[keepLoss.length];
  }

  /** Returns the memory that each unit of width needs: a label, its successors and their orders. */
  static double bytesPerLabel(Stages stages) {
    return 3 * (stages.clusters.size() * (stages.maxAge + 1.0) * Double.BYTES + 200);
  }

  Result run(Deadline deadline) {
    List<Label> labels = List.of(start());
    for (int t = 0; t < stages.periods && !labels.isEmpty(); t++) {
      tabulateLosses(t);
      var successors = new ArrayList<Label>(2 * labels.size());
      for (Label label : labels) {
        if (deadline.passed()) {
          return new Result(Optional.empty(), Math.min(floor, leastDropped));
        }
        extend(label, t, successors);
      }
      labels = select(successors);
    }
    return new Result(labels.stream().findFirst().map(OrderSearch::orders), leastDropped);
  }

  private Label start() {
    double[] regret = new double[keepLoss.length];
    Arrays.fill(regret, NEVER);
    for (int k = 0; k < stages.clusters.size(); k++) {
      regret[k * ages + stages.clusters.get(k).age()] = 0;
    }
    return new Label(null, regret, 0);
  }

  private void tabulateLosses(int t) {
    for (int k = 0; k < stages.clusters.size(); k++) {
      double count = (double) stages.clusters.get(k).count();
      double[] now = shares.toGo(k, t);
      double[] next = shares.toGo(k, t + 1);
      for (int age = 0; age < ages; age++) {
        replaceLoss[k * ages + age] = count * (stages.replace[t][age] + next[1] - now[age]);
        keepLoss[k * ages + age] =
            age + 1 < ages ? count * (stages.keep[t][age] + next[age + 1] - now[age]) : NEVER;
      }
    }
  }

  private void extend(Label label, int t, List<Label> successors) {
    double[] idle = new double[keepLoss.length];
    idle[0] = NEVER;
    for (int i = 1; i < idle.length; i++) {
      idle[i] = label.regret[i - 1] + keepLoss[i - 1];
    }
    double[] ordered = idle.clone();
    for (int first = 0; first < ordered.length; first += ages) {
      double replaced = ordered[first + 1];
      for (int i = first; i < first + ages; i++) {
        double regret = label.regret[i] + replaceLoss[i];
        if (regret < replaced) {
          replaced = regret;
        }
      }
      ordered[first + 1] = replaced;
    }
    offer(new Label(label.lastOrder, idle, label.excess), successors);
    offer(
        new Label(new Order(t, label.lastOrder), ordered, label.excess + stages.charge[t]),
        successors);
  }

  /** Moves each cluster's least regret into the bound, and strikes out what reaches the ceiling. */
  private void offer(Label label, List<Label> successors) {
    double[] regret = label.regret;
    double[] least = new double[stages.clusters.size()];
    for (int k = 0; k < least.length; k++) {
      least[k] = NEVER;
      for (int i = k * ages; i < (k + 1) * ages; i++) {
        if (regret[i] < least[k]) {
          least[k] = regret[i];
        }
      }
      label.excess += least[k];
    }
    double room = ceiling - floor - label.excess;
    if (room > 0) {
      for (int k = 0; k < least.length; k++) {
        for (int i = k * ages; i < (k + 1) * ages; i++) {
          double above = regret[i] - least[k];
          regret[i] = above < room ? above : NEVER;
        }
      }
      successors.add(label);
    }
  }

  /**
   * Keeps the best undominated labels, and measures them from the best, so as not to lose digits.
   */
  private List<Label> select(List<Label> candidates) {
    candidates.sort(Comparator.comparingDouble(label -> label.excess));
    var kept = new ArrayList<Label>();
    for (Label label : candidates) {
      if (!dominated(label, kept)) {
        if (kept.size() == width) {
          leastDropped = Math.min(leastDropped, floor + label.excess);
          break;
        }
        kept.add(label);
      }
    }
    double rise = kept.isEmpty() ? 0 : kept.get(0).excess;
    floor += rise;
    kept.forEach(label -> label.excess -= rise);
    return kept;
  }

  private boolean dominated(Label label, List<Label> better) {
    for (int i = 0; i < Math.min(DOMINANCE_TESTS, better.size()); i++) {
      if (dominates(better.get(i), label)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a label's lead covers its worst disadvantage on every cluster at once. */
  private boolean dominates(Label other, Label label) {
    double lead = label.excess - other.excess;
    for (int first = 0; first < keepLoss.length; first += ages) {
      double worst = 0;
      for (int i = first; i < first + ages; i++) {
        if (other.regret[i] > label.regret[i] + worst) {
          worst = other.regret[i] - label.regret[i];
        }
      }
      lead -= worst;
      if (lead < 0) {
        return false;
      }
    }
    return true;
  }

  private static BitSet orders(Label label) {
    var orders = new BitSet();
    for (Order order = label.lastOrder; order != null; order = order.earlier()) {
      orders.set(order.period());
    }
    return orders;
  }
}
