package org.upkeep.component.internal.kernel;

import java.util.Arrays;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.internal.StateSpace;

/**
 * How the states are laid out as a matrix, and cut into pieces that fit a cache.
 *
 * <p>The last components, {@code inner}, number the columns, and all the others, {@code rows},
 * number the rows. Those others are split in two. Consecutive rows that differ only in {@code
 * middle} make a <i>tile</i>; rows that differ only in {@code outer} make a <i>fibre</i>.
 */
record Layout(Axes outer, Axes middle, Axes inner, Axes rows) {
  /** Long enough to repay a vector loop's set-up, and short enough for its square to be cached. */
  private static final int SIDE = 256;

  /** Beyond this many states the values come from main memory, which streams long rows faster. */
  private static final int MOST_CACHED = 1 << 20;

  private static final int STREAMED_ROW = 1536;

  static Layout of(ComponentReplacement system) {
    int end = system.components().size();
    double states = StateSpace.of(system).size();
    int inner =
        split(system, end, Math.min(states > MOST_CACHED ? STREAMED_ROW : SIDE, Math.sqrt(states)));
    return of(system, split(system, inner, SIDE), inner);
  }

  /** Returns the layout whose middle and inner axes start at these components. */
  static Layout of(ComponentReplacement system, int middle, int inner) {
    return new Layout(
        new Axes(system, 0, middle),
        new Axes(system, middle, inner),
        new Axes(system, inner, system.components().size()),
        new Axes(system, 0, inner));
  }

  /** Returns the start of the run of components before {@code end} that is nearest this size. */
  private static int split(ComponentReplacement system, int end, double wanted) {
    int start = end;
    double size = 1;
    while (start > 0
        && (size < wanted / 8 || size * Math.sqrt(system.wearLimitOf(start - 1)) <= wanted)) {
      size *= system.wearLimitOf(--start);
    }
    return start;
  }

  int states() {
    return rows.size() * inner.size();
  }

  double[][] newMatrix() {
    return new double[rows.size()][inner.size()];
  }

  /** Returns a matrix's rows, grouped into tiles. */
  double[][][] tiles(double[][] matrix) {
    double[][][] tiles = new double[outer.size()][][];
    for (int tile = 0; tile < tiles.length; tile++) {
      tiles[tile] = Arrays.copyOfRange(matrix, tile * middle.size(), (tile + 1) * middle.size());
    }
    return tiles;
  }

  /** Returns a matrix's rows, grouped into fibres. */
  double[][][] fibres(double[][] matrix) {
    double[][][] fibres = new double[middle.size()][outer.size()][];
    for (int row = 0; row < matrix.length; row++) {
      fibres[row % middle.size()][row / middle.size()] = matrix[row];
    }
    return fibres;
  }
}
