package org.upkeep.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The points of a model that lie on one side of each of a series of splits. Only a {@link Verifier}
 * makes regions, so those that it has not closed always cover every point that might still matter.
 */
public final class Region {
  final Verifier owner;
  private final @Nullable Region parent;
  private final int column;
  private final Interval narrowed;
  boolean open = true;

  /** Set only when the proof is kept: a leaf, or else the two halves. */
  @Nullable ProofTree proof;

  @Nullable Halves halves;

  /** The two regions into which one was split. */
  public record Halves(int column, BigDecimal floor, Region below, Region above) {}

  /** Makes the whole model's region. */
  Region(Verifier owner) {
    this(owner, null, -1, new Interval(null, null));
  }

  Region(Verifier owner, @Nullable Region parent, int column, Interval narrowed) {
    this.owner = owner;
    this.parent = parent;
    this.column = column;
    this.narrowed = narrowed;
  }

  /** Returns every column's bounds within this region. */
  public Interval[] bounds() {
    ExactModel model = owner.model();
    var bounds = new Interval[model.columnCount()];
    for (Region each = this; each.parent != null; each = each.parent) {
      if (bounds[each.column] == null) {
        bounds[each.column] = each.narrowed;
      }
    }
    Arrays.setAll(bounds, j -> bounds[j] == null ? model.bounds(j) : bounds[j]);
    return bounds;
  }

  /** Returns one column's bounds within this region. */
  Interval bounds(int of) {
    for (Region each = this; each.parent != null; each = each.parent) {
      if (each.column == of) {
        return each.narrowed;
      }
    }
    return owner.model().bounds(of);
  }

  /** Assembles the kept proof. A tree may be too deep for recursion. */
  ProofTree tree() {
    var pending = new ArrayDeque<Region>();
    pending.push(this);
    while (!pending.isEmpty()) {
      Region next = pending.element();
      if (next.proof != null) {
        pending.pop();
        continue;
      }
      Halves split = Objects.requireNonNull(next.halves);
      ProofTree below = split.below.proof;
      ProofTree above = split.above.proof;
      if (below != null && above != null) {
        next.proof = new ProofTree.Split(split.column, split.floor, below, above);
      } else {
        pending.push(split.below);
        pending.push(split.above);
      }
    }
    return Objects.requireNonNull(proof);
  }
}
