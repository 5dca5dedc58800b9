package org.upkeep.component.internal.formulation.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.upkeep.component.ComponentReplacement;

/**
 * The expectation over some components that wear independently, one axis at a time and in place. It
 * has scratch space, so each thread needs its own.
 */
final class IndependentWear {
  private final Axes.Numbering decisions;
  private final int width;

  /** By axis and level, the chance of rising; empty for an axis that takes more than that. */
  private final double[][] rises;

  /** By axis and level, the wear law; empty for an axis that has {@link #rises}. */
  private final WearMatrix.Row[][] laws;

  /** By axis, the slots of the states of the later axes. Other rows hold nothing yet. */
  private final int[][] offsets;

  private final int[] limits;

  /** By level, a copy of the values along one axis. */
  private final double[][] line;

  /** Works on the first {@code width} entries of each row. */
  IndependentWear(ComponentReplacement system, Axes axes, int width) {
    this.decisions = axes.decisions();
    this.width = width;
    this.rises = new double[axes.count()][0];
    this.laws = new WearMatrix.Row[axes.count()][0];
    this.offsets = new int[axes.count()][];
    this.limits = IntStream.range(0, axes.count()).map(axes.states()::length).toArray();
    int[] slots = axes.slots();
    int longest = 0;
    for (int axis = 0; axis < axes.count(); axis++) {
      var wear = new WearMatrix(system, axes.component(axis));
      offsets[axis] = Arrays.copyOf(slots, axes.states().stride(axis));
      if (wear.isSingleStep()) {
        rises[axis] =
            IntStream.range(0, limits[axis])
                .mapToDouble(level -> level == 0 ? 1 : wear.rise(level))
                .toArray();
      } else {
        laws[axis] = wear.rows();
        longest = Math.max(longest, limits[axis]);
      }
    }
    this.line = new double[longest + 1][width];
  }

  /** Turns next period's values, each in its state's slot, into each decision's expectation. */
  void expect(double[][] rows) {
    expect(rows, 0, 0);
  }

  /** Goes depth first, so that a block's inner axes are finished while it is in the cache. */
  private void expect(double[][] rows, int axis, int start) {
    if (axis == limits.length) {
      return;
    }
    int stride = decisions.stride(axis);
    boolean singleStep = rises[axis].length > 0;
    if (!singleStep) {
      for (int offset : offsets[axis]) {
        multiply(rows, axis, start + offset);
      }
    }
    for (int level = decisions.length(axis) - 1; level >= 0; level--) {
      int block = start + level * stride;
      for (int row = block; singleStep && level > 0 && row < block + stride; row++) {
        Rows.blend(rows[row], rows[row - stride], rises[axis][level]);
      }
      expect(rows, axis + 1, block);
    }
  }

  /** Multiplies the rows along one axis by its wear matrix. */
  private void multiply(double[][] rows, int axis, int start) {
    int stride = decisions.stride(axis);
    for (int level = 1; level <= limits[axis]; level++) {
      System.arraycopy(rows[start + (level - 1) * stride], 0, line[level], 0, width);
    }
    for (int level = 0; level < laws[axis].length; level++) {
      WearMatrix.Row law = laws[axis][level];
      Rows.weightedSum(rows[start + level * stride], line, law.levels(), law.chances());
    }
  }
}
