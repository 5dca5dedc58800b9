package org.upkeep.internal.exact;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upkeep.internal.exact.ProofTree.Leaf;
import org.upkeep.internal.exact.ProofTree.Multiplier;

/**
 * Verifies a proof step by step, as a search finds it. The search may offer points, split regions
 * and close them, and every step is checked in exact arithmetic. Once no region is open, the best
 * point is optimal within the gap, or there is no point, however wrong the search may have been.
 */
public final class Verifier {
  private final ExactModel model;
  private final BigDecimal gap;
  private final boolean keepsProof;
  private final Region whole;
  private long openRegions = 1;
  private @Nullable ExactPoint best;
  private @Nullable Fraction bestCost;

  /** The bound that closes a region. It only falls, so what is closed stays closed. */
  private @Nullable Fraction cutoff;

  private @Nullable Fraction leastClosed;

  /**
   * Starts a proof.
   *
   * @param gap relative, from 0 to below 1
   * @param keepsProof whether to keep every step for {@link #certificate}
   */
  public Verifier(ExactModel model, double gap, boolean keepsProof) {
    this.model = model;
    this.gap = Decimals.asWritten(gap);
    this.keepsProof = keepsProof;
    this.whole = new Region(this);
  }

  public ExactModel model() {
    return model;
  }

  public Region whole() {
    return whole;
  }

  /** Returns whether a point meets every bound, integrality and row, and keeps it if it is best. */
  public boolean offer(ExactPoint point) {
    for (int j = 0; j < model.columnCount(); j++) {
      Fraction value = point.value(j);
      if (model.bounds(j).locate(value) != 0 || (model.isInteger(j) && !value.isWhole())) {
        return false;
      }
    }
    for (int i = 0; i < model.rowCount(); i++) {
      var activity = new Fraction(model.activity(i, point.numerators), point.denominator);
      if (model.sides(i).locate(activity) != 0) {
        return false;
      }
    }
    Fraction cost = model.cost(point);
    if (bestCost == null || cost.compareTo(bestCost) < 0) {
      BigDecimal allowed = cost.plus(model.constant()).numerator().abs().multiply(gap);
      best = point;
      bestCost = cost;
      cutoff = new Fraction(cost.numerator().subtract(allowed), cost.denominator());
    }
    return true;
  }

  /**
   * Returns whether the cost falls along a direction that no bound or row ever stops. With rational
   * numbers some multiple of it is whole, so a model that has a point is then unbounded.
   */
  public boolean isImprovingRay(ExactPoint ray) {
    for (int j = 0; j < model.columnCount(); j++) {
      if (stops(model.bounds(j), ray.numerators[j])) {
        return false;
      }
    }
    for (int i = 0; i < model.rowCount(); i++) {
      if (stops(model.sides(i), model.activity(i, ray.numerators))) {
        return false;
      }
    }
    return model.cost(ray).compareTo(BigDecimal.ZERO) < 0;
  }

  private static boolean stops(Interval interval, BigDecimal rate) {
    return rate.signum() != 0 && interval.least(-rate.signum()) != null;
  }

  /** Replaces an open region by those in which an integer column is at most, or above, a floor. */
  public Region.Halves split(Region region, int column, long floor) {
    if (!model.isInteger(column)) {
      throw new IllegalArgumentException("only an integer column can be split");
    }
    settle(region);
    openRegions += 2;
    Interval bounds = region.bounds(column);
    var at = BigDecimal.valueOf(floor);
    var below = new Region(this, region, column, bounds.atMost(at));
    var above = new Region(this, region, column, bounds.atLeast(at.add(BigDecimal.ONE)));
    var halves = new Region.Halves(column, at, below, above);
    region.halves = keepsProof ? halves : null;
    return halves;
  }

  /** Closes a region if a column's bounds leave it no point, and returns whether they do. */
  public boolean close(Region region, ProofTree.Crossed crossed) {
    return region.bounds(crossed.column()).isEmpty() && closed(region, crossed);
  }

  /** Closes a region if the leaf shows that nothing in it matters, and returns whether it does. */
  public boolean close(Region region, Leaf leaf) {
    BigDecimal least = leastValue(leaf, region.bounds());
    if (least == null) {
      return false;
    }
    if (leaf.weight().signum() == 0) {
      return least.signum() > 0 && closed(region, leaf);
    }
    var bound = new Fraction(least, leaf.weight());
    if (model.objectiveStep().signum() > 0) {
      bound = bound.roundedUpTo(model.objectiveStep());
    }
    if (cutoff == null || bound.compareTo(cutoff) < 0) {
      return false;
    }
    leastClosed = lesser(bound, leastClosed);
    return closed(region, leaf);
  }

  /** Returns the least value of the sum that {@link Leaf} describes, or null if it has none. */
  private @Nullable BigDecimal leastValue(Leaf leaf, Interval[] bounds) {
    var reduced = new BigDecimal[model.columnCount()];
    Arrays.setAll(reduced, j -> model.cost(j).multiply(leaf.weight()));
    BigDecimal total = BigDecimal.ZERO;
    for (Multiplier y : leaf.multipliers()) {
      BigDecimal side = model.sides(y.row()).least(y.value().signum());
      if (side == null) {
        return null;
      }
      total = total.add(side.multiply(y.value()));
      model.subtractRow(y.row(), y.value(), reduced);
    }
    for (int j = 0; j < reduced.length; j++) {
      if (reduced[j].signum() != 0) {
        BigDecimal bound = bounds[j].least(reduced[j].signum());
        if (bound == null) {
          return null;
        }
        total = bound.signum() == 0 ? total : total.add(bound.multiply(reduced[j]));
      }
    }
    return total;
  }

  private boolean closed(Region region, ProofTree proof) {
    settle(region);
    region.proof = keepsProof ? proof : null;
    return true;
  }

  private void settle(Region region) {
    if (region.owner != this || !region.open) {
      throw new IllegalArgumentException("not an open region of this proof");
    }
    region.open = false;
    openRegions--;
  }

  /** Returns whether every region is closed. */
  public boolean isComplete() {
    return openRegions == 0;
  }

  /** Returns the best point that has been offered and verified. */
  public Optional<ExactPoint> best() {
    return Optional.ofNullable(best);
  }

  /** Returns, roughly, the cost that a region's bound must pass to close it. */
  public double cutoff() {
    if (cutoff == null) {
      return Double.POSITIVE_INFINITY;
    }
    BigDecimal step = model.objectiveStep();
    return (step.signum() == 0 ? cutoff : cutoff.roundedUpTo(step).plus(step.negate()))
        .doubleValue();
  }

  /** Returns a cost that no point beats, once the proof is complete and there is a point. */
  public Optional<Fraction> bound() {
    return isComplete() && bestCost != null
        ? Optional.of(lesser(bestCost, leastClosed))
        : Optional.empty();
  }

  /** Returns the proof, if it is complete and was kept. */
  public Optional<TreeCertificate> certificate() {
    return keepsProof && isComplete()
        ? Optional.of(new TreeCertificate(model, best(), bound(), whole.tree()))
        : Optional.empty();
  }

  private static Fraction lesser(Fraction a, @Nullable Fraction b) {
    return b == null || a.compareTo(b) <= 0 ? a : b;
  }
}
