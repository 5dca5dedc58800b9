package org.upkeep.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.upkeep.view.Block;
import org.upkeep.view.Chart;
import org.upkeep.view.Chart.Axis;
import org.upkeep.view.Chart.Cell;
import org.upkeep.view.Chart.Curves;
import org.upkeep.view.Chart.Grid;
import org.upkeep.view.Chart.Series;
import org.upkeep.view.Chart.Stroke;
import org.upkeep.view.Chart.Xy;
import org.upkeep.view.Table;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/** Blocks for tests, and a page of the awkward ones. */
final class Samples {
  static final String MARKUP = "</text></svg><script>x</script> \"a\" &amp; =SUM(A1)";
  private static final String LONG = "Hydraulic pump of the number three press line, ".repeat(4);

  private Samples() {}

  /** Writes the gallery to the file that is named. */
  public static void main(String[] arguments) throws IOException {
    Files.writeString(Path.of(arguments[0]), gallery().html());
  }

  static Document page(Block... blocks) {
    return Jsoup.parse(Report.titled("Test").section("", List.of(blocks)).html());
  }

  static Series series(String name, Stroke stroke, int count, IntFunction<Xy> point) {
    return new Series(name, stroke, IntStream.range(0, count).mapToObj(point).toList());
  }

  /** Returns a series through x0, y0, x1, y1 and so on. */
  static Series through(String name, Stroke stroke, double... coordinates) {
    return series(
        name,
        stroke,
        coordinates.length / 2,
        i -> new Xy(coordinates[2 * i], coordinates[2 * i + 1]));
  }

  static Curves curves(String title, Series... series) {
    return new Curves(title, Axis.of("age"), Axis.of("cost"), List.of(series));
  }

  static Grid grid(
      String title, int columns, int rows, int categories, IntBinaryOperator category) {
    List<String> names = IntStream.range(0, categories).mapToObj(i -> "action " + i).toList();
    var cells = new ArrayList<Cell>();
    for (int x = 0; x < columns; x++) {
      for (int y = 0; y < rows; y++) {
        int chosen = category.applyAsInt(x, y);
        cells.add(new Cell(x, y, names.get(chosen), chosen == 0 ? "" : "A" + chosen));
      }
    }
    return new Grid(title, "period", "age", names, cells);
  }

  /** Returns every kind of block, with the name in every place that holds text. */
  static List<Block> named(String name) {
    return List.of(
        new Text(name),
        new Warning(name),
        new Table(name, List.of(name, "cost"), List.of(List.of(name, 1.5))),
        new Curves(
            name, Axis.of(name), Axis.of(name), List.of(through(name, Stroke.LINE, 0, 1, 1, 2))),
        new Grid(name, name, name, List.of(name), List.of(new Cell(0, 0, name, name))),
        new Chart.Bars(
            name,
            Axis.of(name),
            Axis.of(name),
            List.of(layer(name, 1, 2)),
            List.of(layer(name, 2, 2))),
        new Chart.HeatMap(name, name, name, List.of(name), List.of(name), List.of(List.of(1.0))),
        new Chart.Tornado(name, 1, name, name, List.of(new Chart.Swing(name, 0, 3))));
  }

  static Report gallery() {
    return Report.titled("Gallery")
        .section("Curves", usualCurves())
        .section("Awkward curves", awkwardCurves())
        .section("Grids", grids())
        .section(
            "Areas and studies",
            List.of(bars(), band(), heatMap(5, 4), heatMap(41, 150), tornado()))
        .section(MARKUP, named(MARKUP))
        .section(LONG, named(LONG));
  }

  private static List<Block> usualCurves() {
    List<Series> profiles =
        IntStream.range(0, 20)
            .mapToObj(
                s ->
                    series(
                        "formulation " + s + " on solver",
                        Stroke.STEPS,
                        21,
                        i -> new Xy(Math.pow(1.1 + s / 50.0, i), Math.min(1, (i + 20.0 - s) / 32))))
            .toList();
    return List.of(
        curves(
            "An optimum",
            series(
                "cost rate",
                Stroke.LINE,
                200,
                i -> new Xy(1 + i / 10.0, 9e5 / (1 + i / 10.0) + 2e3 * i)),
            through("run to failure", Stroke.GUIDE, 1, 5e5, 20.9, 5e5),
            through("best", Stroke.POINTS, 6.7, 248_328)),
        new Curves("Profiles", new Axis("time ratio", true), Axis.of("share solved"), profiles),
        curves(
            "A sawtooth",
            through("rate", Stroke.LINE, 0, 0, 1, 0.3, 1, 0.1, 2, 0.45, 2, 0.2, 3, 0.6)));
  }

  private static List<Block> awkwardCurves() {
    return List.of(
        curves("One point", through("only", Stroke.LINE, 3, 7.25)),
        curves(
            "Constant, empty and broken",
            through("constant", Stroke.LINE, 0, 2, 6, 2),
            through("empty", Stroke.LINE),
            through(
                "broken",
                Stroke.STEPS,
                0,
                1,
                1,
                3,
                2,
                Double.NaN,
                3,
                4,
                4,
                0,
                5,
                Double.NaN,
                6,
                1)),
        curves(
            "Dense",
            series(
                "wave", Stroke.LINE, 100_000, i -> new Xy(i, Math.sin(i / 5e3) + Math.sin(i) / 9))),
        curves("Nothing"));
  }

  private static List<Block> grids() {
    return List.of(
        grid("Slice 1", 6, 6, 4, (x, y) -> (x > 3 ? 1 : 0) + (y > 2 ? 2 : 0)),
        grid("Slice 2", 6, 6, 4, (x, y) -> (x > 2 ? 1 : 0) + (y > 3 ? 2 : 0)),
        grid("Slice 3", 6, 6, 4, (x, y) -> x > 1 ? 3 : 0),
        grid("Wide", 100, 30, 16, (x, y) -> x / 25 + 4 * (y / 8)),
        grid("Tall", 30, 100, 16, (x, y) -> (x + y) / 9),
        grid("Labelled", 30, 12, 9, (x, y) -> (x + y) / 5));
  }

  static Chart.Layer layer(String name, double... amounts) {
    return new Chart.Layer(
        name, IntStream.range(0, amounts.length).mapToObj(i -> new Xy(i, amounts[i])).toList());
  }

  static Chart.Bars bars() {
    return new Chart.Bars(
        "Fleet",
        Axis.of("year"),
        Axis.of("vans"),
        List.of(
            layer("diesel", 8, 6, 3, 0),
            layer("electric", 0, 3, 7, 11),
            layer("sold", 0, -2, -3, -3)),
        List.of(layer("demand", 8, 9, 9, 11)));
  }

  static Curves band() {
    List<Chart.Mark> marks =
        IntStream.of(1, 10, 50, 51, 90, 99)
            .mapToObj(
                percent -> new Chart.Mark(Math.log(-Math.log1p(-percent / 100.0)), percent + "%"))
            .toList();
    return new Curves(
        "Probability plot",
        new Axis("age", true),
        new Axis("failed", false, marks),
        List.of(
            through("fit", Stroke.LINE, 10, -4, 200, 1),
            series(
                "records", Stroke.POINTS, 20, i -> new Xy(10 + 10 * i, 1.6 * Math.log(1 + i) - 4))),
        List.of(
            new Chart.Band(
                "95% limits",
                List.of(new Xy(10, -5), new Xy(200, 0.7)),
                List.of(new Xy(10, -3), new Xy(200, 1.3)))));
  }

  /** The value is 1,000 a column and 1 a row, with a gap at the origin. */
  static Chart.HeatMap heatMap(int columns, int rows) {
    return new Chart.HeatMap(
        "Cost",
        "price",
        "limit",
        IntStream.range(0, columns).mapToObj(x -> "x" + x).toList(),
        IntStream.range(0, rows).mapToObj(y -> "y" + y).toList(),
        IntStream.range(0, rows)
            .mapToObj(
                y ->
                    IntStream.range(0, columns)
                        .mapToObj(x -> x + y == 0 ? Double.NaN : 1000.0 * x + y)
                        .toList())
            .toList());
  }

  static Chart.Tornado tornado() {
    return new Chart.Tornado(
        "Effects",
        100,
        "20% lower",
        "20% higher",
        List.of(
            new Chart.Swing("components[GPU].price", 80, 140),
            new Chart.Swing("life", 120, 90),
            new Chart.Swing("step", 104, 108),
            new Chart.Swing("floor", 98, Double.NaN)));
  }
}
