package org.upkeep.report;

import java.util.List;
import org.upkeep.view.Block;
import org.upkeep.view.Chart;
import org.upkeep.view.Table;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/**
 * A part of a page, already laid out.
 *
 * @param id unique in the page, and the start of every id inside the section
 * @param heading plain text, perhaps empty
 * @param body the markup of the blocks
 */
record Section(String id, String heading, String body) {
  static Section of(String id, String heading, List<? extends Block> blocks) {
    var body = new StringBuilder();
    int place = 0;
    for (Block block : blocks) {
      body.append(layOut(block, id + "-" + ++place));
    }
    return new Section(id, heading, body.toString());
  }

  boolean isHeaded() {
    return !heading.isBlank();
  }

  String html() {
    String title = isHeaded() ? Html.element("h2", heading) + "\n" : "";
    return "<section id=\"" + id + "\">\n" + title + body + "</section>\n";
  }

  private static String layOut(Block block, String id) {
    if (block instanceof Text text) {
      return Html.element("p", text.text()) + "\n";
    }
    if (block instanceof Warning warning) {
      return Html.warning(warning.text());
    }
    if (block instanceof Table table) {
      return TableFigure.html(table);
    }
    if (block instanceof Chart.HeatMap map) {
      return HeatMapFigure.html(map);
    }
    if (block instanceof Chart.Tornado tornado) {
      return TornadoFigure.html(tornado);
    }
    return draw((Chart) block, id);
  }

  /** A Java that lacks its graphics library costs the reader the charts, and nothing else. */
  private static String draw(Chart chart, String id) {
    try {
      if (chart instanceof Chart.Curves curves) {
        return CurvesFigure.html(curves, id);
      }
      return chart instanceof Chart.Bars bars
          ? BarsFigure.html(bars, id)
          : GridFigure.html((Chart.Grid) chart, id);
    } catch (Error e) {
      // AWTError is told by its name, because its module may be what is missing.
      if (!(e instanceof LinkageError || e.getClass().getName().equals("java.awt.AWTError"))) {
        throw e;
      }
      return Html.warning(
          "\"%s\" is not drawn: charts need Java's java.desktop module, and a working display or"
                  .formatted(chart.title())
              + " -Djava.awt.headless=true ("
              + e
              + ")");
    }
  }
}
