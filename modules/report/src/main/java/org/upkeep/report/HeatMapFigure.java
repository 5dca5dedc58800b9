package org.upkeep.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upkeep.support.Numbers;
import org.upkeep.view.Chart.HeatMap;

/** Lays out a heat map as a table of shaded cells, which hold their values if there is room. */
final class HeatMapFigure {
  /** From light to dark, so that the order survives in grey. */
  private static final List<String> SHADES =
      List.of(
          "#f3f8fc", "#d9e8f5", "#b9d5ec", "#92bfe0", "#66a3d2", "#2f78b5", "#1a5a96", "#0c3c6e");

  private static final int FIRST_DARK_SHADE = 5;
  private static final int MOST_COLUMNS_WITH_VALUES = 12;
  private static final int MOST_ROWS_WITH_VALUES = 30;
  private static final int MOST_BANDS = 100;
  private static final int DENSE_LABELS = 6;

  private final HeatMap map;
  private final int[] columns;
  private final int[] rows;
  private final boolean dense;

  /** Where each class of values starts, at round numbers; none if there are no values. */
  private final double[] classes;

  private HeatMapFigure(HeatMap map) {
    this.map = map;
    columns = shown(map.columns().size());
    rows = shown(map.rows().size());
    dense = columns.length > MOST_COLUMNS_WITH_VALUES || rows.length > MOST_ROWS_WITH_VALUES;
    classes =
        classes(
            map.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .summaryStatistics());
  }

  private static double[] classes(DoubleSummaryStatistics range) {
    if (range.getCount() == 0) {
      return new double[0];
    }
    int gaps = SHADES.size() - 1;
    double least = range.getMax() / gaps - range.getMin() / gaps;
    if (least < Double.MIN_NORMAL) {
      return new double[] {range.getMin()};
    }
    BigDecimal step = Scale.roundStep(least);
    BigDecimal first =
        BigDecimal.valueOf(range.getMin()).divide(step, 0, RoundingMode.FLOOR).multiply(step);
    return Stream.iterate(first, step::add)
        .limit(SHADES.size())
        .mapToDouble(BigDecimal::doubleValue)
        .filter(start -> start <= range.getMax())
        .toArray();
  }

  /** Spreads the classes over all the shades. */
  private int shade(int rank) {
    return rank * (SHADES.size() - 1) / Math.max(1, classes.length - 1);
  }

  static String html(HeatMap map) {
    var figure = new HeatMapFigure(map);
    return Html.figure(
        "heat", map.title(), figure.classes.length == 0 ? Html.note("No data.") : figure.draw());
  }

  private static int[] shown(int count) {
    int stride = (count - 1) / MOST_BANDS + 1;
    return IntStream.iterate(0, i -> i < count, i -> i + stride).toArray();
  }

  private String draw() {
    var markup = new StringBuilder("<div class=\"scroll\"><table");
    markup.append(dense ? " class=\"dense\">\n" : " style=\"--cell:" + longestValue() + "ch\">\n");
    int rowSpan = span(rows.length);
    for (int i = 0; i < rows.length; i++) {
      int row = rows[rows.length - 1 - i];
      markup.append("<tr>");
      if (i % rowSpan == 0) {
        markup.append(heading("rowspan", Math.min(rowSpan, rows.length - i), map.rows().get(row)));
      }
      for (int column : columns) {
        markup.append(cell(map.values().get(row).get(column)));
      }
      markup.append("</tr>\n");
    }
    markup.append("<tr><th></th>");
    int span = span(columns.length);
    for (int i = 0; i < columns.length; i += span) {
      markup.append(
          heading("colspan", Math.min(span, columns.length - i), map.columns().get(columns[i])));
    }
    boolean cut = rows.length < map.rows().size() || columns.length < map.columns().size();
    return markup
        + "</tr>\n</table></div>\n"
        + Html.note("Across: " + map.xLabel() + ". Upwards: " + map.yLabel() + ".")
        + legend()
        + (cut ? Html.note("Only evenly spaced rows and columns are shown.") : "");
  }

  /** Every column gets this width, so that none seems to weigh more. */
  private int longestValue() {
    return map.values().stream()
        .flatMap(List::stream)
        .filter(Double::isFinite)
        .mapToInt(value -> Numbers.amount(value).length())
        .max()
        .orElse(0);
  }

  private int span(int bands) {
    return dense ? (bands - 1) / DENSE_LABELS + 1 : 1;
  }

  private static String heading(String attribute, int span, String label) {
    return "<th " + attribute + "=\"" + span + "\">" + Html.escape(label) + "</th>";
  }

  private String cell(double value) {
    if (!Double.isFinite(value)) {
      return "<td class=\"none\"></td>";
    }
    int shade = shade((int) Arrays.stream(classes).skip(1).filter(start -> start <= value).count());
    return "<td style=\"background:"
        + SHADES.get(shade)
        + (shade >= FIRST_DARK_SHADE ? ";color:#fff" : "")
        + (dense ? "\" title=\"" + Numbers.amount(value) + "\">" : "\">" + Numbers.amount(value))
        + "</td>";
  }

  private String legend() {
    var legend = new StringBuilder("<ul class=\"legend\">\n");
    for (int rank = 0; rank < classes.length; rank++) {
      legend.append(Legend.entry("from " + Numbers.amount(classes[rank]), SHADES.get(shade(rank))));
    }
    return legend + "</ul>\n";
  }
}
