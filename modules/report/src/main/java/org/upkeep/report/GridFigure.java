package org.upkeep.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.upkeep.report.Mosaic.Bands;
import org.upkeep.report.Mosaic.Tile;
import org.upkeep.support.Numbers;
import org.upkeep.view.Chart.Grid;

/** Lays out a map of categories over two whole-number axes. */
final class GridFigure {
  private static final int WIDEST = 830;
  private static final int USUAL_HEIGHT = 420;
  private static final int TALLEST = 640;
  private static final int SHORTEST_AXIS = 100;
  private static final int LONGEST_FOR_A_LABEL = 220;
  private static final int ROOMY_TILE = 38;
  private static final int SMALLEST_RULED_TILE = 10;
  private static final int LABEL_PADDING = 3;
  private static final int LARGEST_TYPE = 12;
  private static final int SMALLEST_TYPE = 8;

  /** Two grids of this width share a line at a desk, and one can be read on a phone. */
  private static final int HALF_A_LINE = 370;

  /** Tiles shrink as far as this, if the grid then takes only half a line. */
  private static final int SNUG_TILE = 26;

  private static final double ON_A_PHONE = 300;

  /** Where its labels need the width, a grid of more columns scrolls on a phone. */
  private static final int MOST_COLUMNS_SHRUNK = 14;

  private final Grid grid;
  private final Mosaic mosaic;
  private final List<Tile> labelled;
  private final int tileWidth;
  private final int tileHeight;

  private GridFigure(Grid grid, Mosaic mosaic, int room) {
    this.grid = grid;
    this.mosaic = mosaic;
    labelled = mosaic.tiles().stream().filter(tile -> !tile.label().isBlank()).toList();
    int wanted = (int) widestLabel(new PageFont(LARGEST_TYPE)) + 3 * LABEL_PADDING;
    int inHalfALine = HALF_A_LINE / mosaic.columns().count();
    int usual = inHalfALine < SNUG_TILE ? ROOMY_TILE : Math.min(ROOMY_TILE, inHalfALine);
    tileWidth = tileSize(Math.max(usual, wanted), mosaic.columns(), grid.xLabel(), room);
    int square = Math.min(Math.min(tileWidth, ROOMY_TILE), USUAL_HEIGHT / mosaic.rows().count());
    tileHeight =
        tileSize(
            Math.max(square, LARGEST_TYPE + LABEL_PADDING), mosaic.rows(), grid.yLabel(), TALLEST);
  }

  static String html(Grid grid, String id) {
    String markup =
        grid.cells().isEmpty()
            ? Html.note("No data.")
            : new GridFigure(grid, Mosaic.of(grid), WIDEST).layOut(id);
    return Html.figure("chart", grid.title(), markup);
  }

  /** Returns whole pixels, so that edges are sharp. A few tiles stretch to their axis's label. */
  private static int tileSize(int wanted, Bands bands, String label, int room) {
    double labelLength = Math.min(PageFont.LABELS.width(label), LONGEST_FOR_A_LABEL);
    int least = (int) Math.ceil(Math.max(SHORTEST_AXIS, labelLength) / bands.count());
    return Math.min(Math.max(wanted, least), room / bands.count());
  }

  private String layOut(String id) {
    Optional<GridFigure> narrow = forAPhone();
    String drawing = draw(id, "drawing");
    if (narrow.isPresent()) {
      drawing += narrow.get().draw(id + "-narrow", "narrow");
    } else if (isWide() && mosaic.columns().count() > MOST_COLUMNS_SHRUNK) {
      drawing = "<div class=\"scroll\">" + drawing + "</div>\n";
    }
    return drawing + legend(id) + narrow.orElse(this).frame().notes() + note();
  }

  private boolean isWide() {
    return mosaic.columns().count() * tileWidth > HALF_A_LINE;
  }

  /** Returns a wide grid with narrower tiles, unless that would cost it its labels. */
  private Optional<GridFigure> forAPhone() {
    if (!isWide()) {
      return Optional.empty();
    }
    int columns = mosaic.columns().count();
    int room = columns * (int) Math.max(1, Math.round(ON_A_PHONE / columns));
    return Optional.of(new GridFigure(grid, mosaic, room))
        .filter(narrow -> narrow.hidesLabels() == hidesLabels());
  }

  private boolean hidesLabels() {
    return !labelled.isEmpty() && labelFont().isEmpty();
  }

  private Frame frame() {
    return new Frame(
        side(grid.xLabel(), mosaic.columns(), tileWidth, /* horizontal= */ true),
        side(grid.yLabel(), mosaic.rows(), tileHeight, /* horizontal= */ false));
  }

  private String draw(String id, String styleClass) {
    Frame frame = frame();
    XYPlot plot = frame.plot(/* gridLines= */ false);
    Frame.paintBehind(plot, this::paint);
    return frame.draw(plot, id, styleClass, grid.title());
  }

  private static Frame.Side side(String label, Bands bands, int tileSize, boolean horizontal) {
    int length = bands.count() * tileSize;
    return new Frame.Side(
        label,
        Scale.bands(bands.first(), bands.last(), new Scale.Room(length, horizontal)),
        length);
  }

  /** Lists the categories in sight. Each keeps its look in every grid that has the same list. */
  private String legend(String id) {
    var legend = new Legend(id);
    mosaic.tiles().stream()
        .mapToInt(Tile::category)
        .distinct()
        .sorted()
        .forEach(
            category ->
                legend.add(mosaic.categories().get(category), Shading.of(category)::sample));
    return legend.html();
  }

  private String note() {
    if (mosaic.isCoarse()) {
      return Html.note(
          "Each tile shows the commonest category in %s by %s."
              .formatted(
                  Numbers.count(mosaic.columns().size(), "column"),
                  Numbers.count(mosaic.rows().size(), "row")));
    }
    return hidesLabels() ? Html.note("The cells are too small for their labels.") : "";
  }

  /** Returns the largest type in which all labels fit; showing only some would mislead. */
  private Optional<PageFont> labelFont() {
    return IntStream.iterate(LARGEST_TYPE, size -> size >= SMALLEST_TYPE, size -> size - 1)
        .filter(size -> !mosaic.isCoarse() && size < tileHeight)
        .mapToObj(PageFont::new)
        .filter(font -> widestLabel(font) + LABEL_PADDING <= tileWidth)
        .findFirst();
  }

  private double widestLabel(PageFont font) {
    return labelled.stream().mapToDouble(tile -> font.width(tile.label())).max().orElse(0);
  }

  /** Returns each category's region, in which neighbours in a row make one rectangle. */
  private SortedMap<Integer, Path2D> regions(Rectangle2D area) {
    var regions = new TreeMap<Integer, Path2D>();
    List<Tile> tiles = mosaic.tiles();
    int start = 0;
    for (int end = 1; end <= tiles.size(); end++) {
      Tile last = tiles.get(end - 1);
      if (end == tiles.size() || !continues(last, tiles.get(end))) {
        Rectangle2D strip = bounds(tiles.get(start), area).createUnion(bounds(last, area));
        regions
            .computeIfAbsent(last.category(), unused -> new Path2D.Double())
            .append(strip, false);
        start = end;
      }
    }
    return regions;
  }

  private static boolean continues(Tile tile, Tile next) {
    return next.row() == tile.row()
        && next.column() == tile.column() + 1
        && next.category() == tile.category();
  }

  private Rectangle2D bounds(Tile tile, Rectangle2D area) {
    return new Rectangle2D.Double(
        area.getMinX() + (double) tile.column() * tileWidth,
        area.getMaxY() - (tile.row() + 1.0) * tileHeight,
        tileWidth,
        tileHeight);
  }

  private void rule(Graphics2D canvas, Rectangle2D area) {
    var rules = new Path2D.Double();
    for (double x = area.getMinX() + tileWidth; x < area.getMaxX(); x += tileWidth) {
      rules.moveTo(x - 0.5, area.getMinY());
      rules.lineTo(x - 0.5, area.getMaxY());
    }
    for (double y = area.getMinY() + tileHeight; y < area.getMaxY(); y += tileHeight) {
      rules.moveTo(area.getMinX(), y - 0.5);
      rules.lineTo(area.getMaxX(), y - 0.5);
    }
    canvas.setPaint(Color.WHITE);
    canvas.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
    canvas.draw(rules);
  }

  private void label(Graphics2D canvas, Rectangle2D area, PageFont font) {
    canvas.setClip(null);
    canvas.setFont(font);
    canvas.setPaint(Frame.INK);
    for (Tile tile : labelled) {
      Rectangle2D box = bounds(tile, area);
      double x = box.getCenterX() - font.width(tile.label()) / 2;
      canvas.drawString(
          tile.label(), (float) x, (float) box.getCenterY() + font.middleToBaseline());
    }
  }

  private void paint(Graphics2D canvas, Rectangle2D area) {
    regions(area).forEach((category, region) -> Shading.of(category).fill(canvas, region));
    if (Math.min(tileWidth, tileHeight) >= SMALLEST_RULED_TILE) {
      rule(canvas, area);
    }
    labelFont().ifPresent(font -> label(canvas, area, font));
  }
}
