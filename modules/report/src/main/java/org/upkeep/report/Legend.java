package org.upkeep.report;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A chart's key. It is HTML rather than SVG, so that any number of long names wrap. */
final class Legend {
  static final int SWATCH_WIDTH = 36;
  static final int SWATCH_HEIGHT = 16;

  private final String id;
  private final List<String> entries = new ArrayList<>();

  Legend(String chartId) {
    id = chartId + "-key-";
  }

  /** Adds an entry, unless its name is blank. */
  void add(String name, Consumer<Graphics2D> painter) {
    if (!name.isBlank()) {
      String swatch =
          Svg.draw(id + entries.size(), SWATCH_WIDTH, SWATCH_HEIGHT, painter).asSwatch();
      entries.add("<li>" + swatch + Html.element("span", name) + "</li>\n");
    }
  }

  String html() {
    return entries.isEmpty()
        ? ""
        : "<ul class=\"legend\">\n" + String.join("", entries) + "</ul>\n";
  }

  /** Returns an entry for a plain colour, which needs no graphics library. */
  static String entry(String name, String colour) {
    return "<li><svg aria-hidden=\"true\" width=\"16\" height=\"16\"><rect width=\"16\" height=\"16\" fill=\""
        + colour
        + "\"></rect></svg>"
        + Html.element("span", name)
        + "</li>\n";
  }
}
