package org.upkeep.report;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.upkeep.view.Chart;
import org.upkeep.view.Chart.Xy;

/** Reads a chart back as a person would: by the ticks on its axes and the colours in its legend. */
final class Drawing {
  private record Tick(double pixel, double value) {}

  private final Document page;
  private final List<Tick> across = new ArrayList<>();
  private final List<Tick> up = new ArrayList<>();

  Drawing(Chart chart) {
    page = Samples.page(chart);
    for (Element mark : page.select(".drawing text + line")) {
      String label = mark.previousElementSibling().text().replace(",", "");
      boolean upright = mark.attr("x1").equals(mark.attr("x2"));
      double length =
          Math.abs(number(mark, upright ? "y1" : "x1") - number(mark, upright ? "y2" : "x2"));
      if (length == 3) {
        (upright ? across : up)
            .add(new Tick(number(mark, upright ? "x1" : "y1"), Double.parseDouble(label)));
      }
    }
  }

  Document page() {
    return page;
  }

  List<Double> ticksAcross() {
    return across.stream().map(Tick::value).toList();
  }

  List<Double> ticksUp() {
    return up.stream().map(Tick::value).toList();
  }

  /** Returns the values at which upright lines cross the plot. */
  double[] gridLinesAcross() {
    return page.select(".drawing line[clip-path]").stream()
        .filter(line -> line.attr("x1").equals(line.attr("x2")))
        .mapToDouble(line -> value(across, number(line, "x1"), false))
        .toArray();
  }

  /** Returns the stretches of the first curve, in the units of the axes. */
  List<List<Xy>> curve(boolean logarithmicAcross) {
    var runs = new ArrayList<List<Xy>>();
    for (String stretch :
        page.expectFirst(".drawing path[fill=none]").attr("d").substring(1).split("M", -1)) {
      runs.add(
          corners(stretch).stream()
              .map(at -> new Xy(value(across, at.x(), logarithmicAcross), value(up, at.y(), false)))
              .toList());
    }
    return runs;
  }

  /** Returns the legend's name for the colour at a place in a grid, or the empty string. */
  String categoryAt(double x, double y) {
    for (Element shaded : page.select(".drawing rect[clip-path]")) {
      String id = shaded.attr("clip-path").replaceAll("url\\(#|\\)", "");
      if (region(page.getElementById(id).child(0).attr("d"))
          .contains(pixel(across, x), pixel(up, y))) {
        return page.select(".legend li:has(rect)").stream()
            .filter(entry -> fill(entry.expectFirst("rect")).equals(fill(shaded)))
            .findFirst()
            .orElseThrow()
            .text();
      }
    }
    return "";
  }

  private static String fill(Element shape) {
    return shape.closest("[fill]").attr("fill");
  }

  private static Path2D region(String path) {
    var region = new Path2D.Double();
    for (String outline : path.substring(1).split("M", -1)) {
      List<Xy> corners = corners(outline);
      region.moveTo(corners.get(0).x(), corners.get(0).y());
      corners.forEach(corner -> region.lineTo(corner.x(), corner.y()));
    }
    return region;
  }

  private static List<Xy> corners(String stretch) {
    return List.of(stretch.split("L")).stream()
        .map(pair -> pair.trim().split(" "))
        .map(pair -> new Xy(Double.parseDouble(pair[0]), Double.parseDouble(pair[1])))
        .toList();
  }

  private static double value(List<Tick> ticks, double pixel, boolean logarithmic) {
    Tick first = ticks.get(0);
    Tick last = ticks.get(ticks.size() - 1);
    double share = (pixel - first.pixel()) / (last.pixel() - first.pixel());
    return logarithmic
        ? first.value() * Math.pow(last.value() / first.value(), share)
        : first.value() + share * (last.value() - first.value());
  }

  private static double pixel(List<Tick> ticks, double value) {
    Tick first = ticks.get(0);
    Tick last = ticks.get(ticks.size() - 1);
    return first.pixel()
        + (value - first.value()) / (last.value() - first.value()) * (last.pixel() - first.pixel());
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.attr(attribute));
  }
}
