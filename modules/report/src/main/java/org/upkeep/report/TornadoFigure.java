package org.upkeep.report;

import static org.upkeep.support.Numbers.amount;

import java.util.stream.DoubleStream;
import org.upkeep.support.Numbers;
import org.upkeep.view.Chart.Swing;
import org.upkeep.view.Chart.Tornado;

/** Lays out a tornado as rows of text and bars, so that long names wrap at any width. */
final class TornadoFigure {
  private static final String LOWERED = "#77aadd";
  private static final String RAISED = "#b8480a";

  private TornadoFigure() {}

  static String html(Tornado chart) {
    if (chart.swings().isEmpty()) {
      return Html.figure("chart", chart.title(), Html.note("No data."));
    }
    double reach =
        chart.swings().stream()
            .flatMapToDouble(swing -> DoubleStream.of(swing.lowered(), swing.raised()))
            .filter(Double::isFinite)
            .map(value -> Math.abs(value - chart.base()))
            .max()
            .orElse(0);
    var rows = new StringBuilder("<div class=\"swings\">\n");
    for (Swing swing : chart.swings()) {
      boolean falling = orBase(swing.raised(), chart) < orBase(swing.lowered(), chart);
      rows.append(Html.element("span", "name", swing.name()))
          .append(value(falling ? swing.raised() : swing.lowered()))
          .append(bars(swing, chart.base(), reach))
          .append(value(falling ? swing.lowered() : swing.raised()))
          .append('\n');
    }
    rows.append("</div>\n<ul class=\"legend\">\n")
        .append(Legend.entry(chart.loweredName(), LOWERED))
        .append(Legend.entry(chart.raisedName(), RAISED))
        .append("</ul>\n")
        .append(Html.note("The line in the middle is at " + amount(chart.base()) + "."));
    return Html.figure("tornado", chart.title(), rows.toString());
  }

  private static double orBase(double value, Tornado chart) {
    return Double.isFinite(value) ? value : chart.base();
  }

  private static String value(double value) {
    return Html.element("span", "number", Double.isFinite(value) ? amount(value) : "none");
  }

  /** Two bars on one side of the base share its height, so that neither hides the other. */
  private static String bars(Swing swing, double base, double reach) {
    double lowered = reach == 0 ? 0 : (swing.lowered() - base) / reach;
    double raised = reach == 0 ? 0 : (swing.raised() - base) / reach;
    int height = lowered * raised > 0 ? 8 : 16;
    return "<svg aria-hidden=\"true\" height=\"24\">"
        + bar(lowered, 4, height, LOWERED)
        + bar(raised, 20 - height, height, RAISED)
        + "<line x1=\"50%\" x2=\"50%\" y1=\"0\" y2=\"24\" stroke=\"#1f2933\"></line></svg>";
  }

  /** Takes a length from −1 to 1. */
  private static String bar(double length, int top, int height, String colour) {
    return Double.isFinite(length)
        ? "<rect x=\"%s%%\" width=\"%s%%\" y=\"%s\" height=\"%s\" fill=\"%s\"></rect>"
            .formatted(
                Numbers.rounded(50 + 50 * Math.min(0, length), 4),
                Numbers.rounded(50 * Math.abs(length), 4),
                top,
                height,
                colour)
        : "";
  }
}
