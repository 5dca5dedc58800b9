package org.upkeep.component.internal.formulation.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.internal.plan.StateSpace;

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

  /** A run this many times shorter than is wanted takes the next component, whatever its limit. */
  private static final int MOST_SHORTFALL = 8;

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
        && (size < wanted / MOST_SHORTFALL
            || size * Math.sqrt(system.wearLimitOf(start - 1)) <= wanted)) {
      size *= system.wearLimitOf(--start);
    }
    return start;
  }

  int states() {
    return rows.states().size() * inner.states().size();
  }

  /**
   * Returns the decision that each column of the working matrix stands for, once it is charged. The
   * states' results come first and in order, so that a row's start lines up with a row of values.
   */
  int[] columnOrder() {
    return IntStream.concat(
            Arrays.stream(inner.results()), IntStream.range(0, inner.decisions().size()))
        .distinct()
        .toArray();
  }

  /** Returns the column of each decision, which undoes {@link #columnOrder}. */
  int[] columnOf() {
    int[] order = columnOrder();
    int[] columns = new int[order.length];
    for (int column = 0; column < order.length; column++) {
      columns[order[column]] = column;
    }
    return columns;
  }

  /** Returns a matrix's rows, grouped into tiles. */
  double[][][] tiles(double[][] matrix) {
    int height = middle.decisions().size();
    double[][][] tiles = new double[outer.decisions().size()][][];
    for (int tile = 0; tile < tiles.length; tile++) {
      tiles[tile] = Arrays.copyOfRange(matrix, tile * height, (tile + 1) * height);
    }
    return tiles;
  }

  /** Returns a matrix's rows, grouped into fibres. */
  double[][][] fibres(double[][] matrix) {
    double[][][] fibres = new double[middle.decisions().size()][outer.decisions().size()][];
    for (int row = 0; row < matrix.length; row++) {
      fibres[row % fibres.length][row / fibres.length] = matrix[row];
    }
    return fibres;
  }
}
