package org.upkeep.report;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.upkeep.view.Chart.Cell;
import org.upkeep.view.Chart.Grid;

/**
 * A grid's cells as tiles that are big enough to see. A tile is one cell, except in a huge grid,
 * where it is a block of cells and takes their commonest category.
 *
 * @param columns how cells are gathered across
 * @param rows how cells are gathered upwards
 * @param categories the grid's own, then any that only its cells name
 * @param tiles row by row, from the left
 */
record Mosaic(Bands columns, Bands rows, List<String> categories, List<Tile> tiles) {
  private static final int MOST_COLUMNS = 260;
  private static final int MOST_ROWS = 200;

  /**
   * A count of bands along one axis, each holding {@code size} whole numbers from {@code first}.
   */
  record Bands(long first, int count, long size) {
    static Bands of(List<Cell> cells, ToIntFunction<Cell> coordinate, int most) {
      var range = cells.stream().mapToInt(coordinate).summaryStatistics();
      long span = (long) range.getMax() - range.getMin();
      long size = span / most + 1;
      return new Bands(range.getMin(), (int) (span / size) + 1, size);
    }

    long last() {
      return first + count * size - 1;
    }

    int indexOf(int coordinate) {
      return (int) ((coordinate - first) / size);
    }
  }

  /** What is drawn at one place; the category is an index. */
  record Tile(int column, int row, int category, String label) {}

  /** Gathers the cells of a grid that has some. */
  static Mosaic of(Grid grid) {
    var columns = Bands.of(grid.cells(), Cell::x, MOST_COLUMNS);
    var rows = Bands.of(grid.cells(), Cell::y, MOST_ROWS);
    var indices = new LinkedHashMap<String, Integer>();

    grid.categories().forEach(name -> indices.putIfAbsent(name, indices.size()));
    var places = new TreeMap<Integer, List<Tile>>();
    for (Cell cell : grid.cells()) {
      int category = indices.computeIfAbsent(cell.category(), unused -> indices.size());
      var tile =
          new Tile(columns.indexOf(cell.x()), rows.indexOf(cell.y()), category, cell.label());
      places
          .computeIfAbsent(
              tile.row() * columns.count() + tile.column(), unused -> new ArrayList<>())
          .add(tile);
    }
    List<Tile> tiles = places.values().stream().map(Mosaic::commonest).toList();
    return new Mosaic(columns, rows, List.copyOf(indices.keySet()), tiles);
  }

  /** Returns whether a tile stands for several cells. */
  boolean isCoarse() {
    return columns.size() > 1 || rows.size() > 1;
  }

  /** A tie goes to the later category, since the first is "do nothing". */
  private static Tile commonest(List<Tile> candidates) {
    Map<Integer, Integer> votes = new HashMap<>();
    candidates.forEach(tile -> votes.merge(tile.category(), 1, Integer::sum));
    return Collections.max(
        candidates,
        comparingInt((Tile tile) -> votes.getOrDefault(tile.category(), 0))
            .thenComparingInt(Tile::category));
  }
}
