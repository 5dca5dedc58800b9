package org.upkeep.report;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.report.Samples.curves;
import static org.upkeep.report.Samples.page;
import static org.upkeep.report.Samples.series;
import static org.upkeep.report.Samples.through;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.upkeep.view.Chart.Axis;
import org.upkeep.view.Chart.Curves;
import org.upkeep.view.Chart.Series;
import org.upkeep.view.Chart.Stroke;
import org.upkeep.view.Chart.Xy;

class CurvesFigureTest {
  @Test
  void sawtoothIsReadBackFromItsAxes() {
    var drawing = new Drawing(curves("", through("rate", Stroke.LINE, 0, 1, 4, 9, 4, -2, 7, 5)));

    assertThat(drawing.curve(false)).hasSize(1);
    assertCorners(drawing.curve(false).get(0), 0, 1, 4, 9, 4, -2, 7, 5);
  }

  @Test
  void gridLinesStandOnTheTicksAndTheLowestValueLiesBetweenTwo() {
    var drawing = new Drawing(curves("", through("", Stroke.LINE, 0, 2.9, 3, 1.27)));

    assertThat(drawing.gridLinesAcross()).containsExactly(new double[] {0, 1, 2, 3}, within(0.01));
    assertThat(drawing.ticksUp()).startsWith(1.2, 1.4).endsWith(3.0);
  }

  @Test
  void profileHoldsEachValueUntilTheNextRatio() {
    var drawing = new Drawing(onLogAxis(through("scip", Stroke.STEPS, 1, 0.25, 3, 0.5, 20, 1)));

    assertThat(drawing.ticksAcross()).containsExactly(1.0, 2.0, 5.0, 10.0, 20.0);
    assertCorners(drawing.curve(true).get(0), 1, 0.25, 3, 0.25, 3, 0.5, 20, 0.5, 20, 1);
  }

  @Test
  void gapBreaksTheLineAndStepsReachIt() {
    var runs =
        new Drawing(curves("", through("", Stroke.STEPS, 0, 1, 1, NaN, 2, 3, 4, 3))).curve(false);

    assertThat(runs).hasSize(2);
    assertCorners(runs.get(0), 0, 1, 1, 1);
    assertCorners(runs.get(1), 2, 3, 4, 3);
  }

  @Test
  void pointsThatALogAxisCannotShowAreOwnedUpTo() {
    var drawing = new Drawing(onLogAxis(through("", Stroke.LINE, -1, 5, 0, 5, 1, 1, 10, 2)));

    assertThat(drawing.page().select(".note").text()).startsWith("Not shown: 2 points");
    assertCorners(drawing.curve(true).get(0), 1, 1, 10, 2);
  }

  @Test
  void thinningKeepsASpikeOfOnePoint() {
    Series spiky =
        series(
            "",
            Stroke.LINE,
            100_000,
            i -> new Xy(i, i == 54_321 ? 9 : i == 54_322 ? -9 : Math.sin(i)));

    List<Xy> corners = new Drawing(curves("", spiky)).curve(false).get(0);

    assertThat(corners).hasSizeLessThan(3000);
    var heights = corners.stream().mapToDouble(Xy::y).summaryStatistics();
    assertThat(heights.getMax()).isCloseTo(9, within(0.01));
    assertThat(heights.getMin()).isCloseTo(-9, within(0.01));
  }

  @Tag("slow")
  @Test
  void cloudOfPointsMakesAPageOfModestSize() {
    var random = new Random(1);
    Series cloud =
        series(
            "", Stroke.POINTS, 100_000, i -> new Xy(random.nextGaussian(), random.nextGaussian()));

    String html = Report.titled("").section("", List.of(curves("", cloud))).html();

    assertThat(html.length()).isBetween(100_000, 3_000_000);
  }

  @Test
  void pointBetweenGapsGetsAMarker() {
    var page = page(curves("", through("", Stroke.STEPS, NaN, NaN, 3, 7, NaN, NaN)));

    assertThat(page.select(".drawing path[d*=C]")).isNotEmpty();
  }

  @Test
  void emptySeriesAndChartsSaySo() {
    var page =
        page(
            curves("", through("a", Stroke.LINE, 0, 2, 1, 2), through("b", Stroke.LINE)),
            curves(""));

    assertThat(page.select(".legend li").eachText()).containsExactly("a", "b (no data)");
    assertThat(page.select(".note").text()).isEqualTo("No data.");
  }

  @Test
  void twentyLinesDifferWithoutColour() {
    Series[] lines =
        IntStream.range(0, 20)
            .mapToObj(s -> series("s" + s, Stroke.STEPS, 50, i -> new Xy(i, s)))
            .toArray(Series[]::new);

    var swatches =
        page(curves("", lines)).select(".legend svg").stream()
            .map(svg -> svg.html().replaceAll("rgb\\(.*?\\)|id=\".*?\"", ""));

    assertThat(swatches).hasSize(20).doesNotHaveDuplicates();
  }

  @Test
  void markersLieOnTheLineAndNeverInAGap() {
    var trace =
        new Trace(
            List.of(List.of(new Xy(0, 0), new Xy(20, 10)), List.of(new Xy(40, 7), new Xy(50, 7))));

    assertThat(trace.landmarks(10, 5))
        .containsExactly(new Xy(5, 2.5), new Xy(15, 7.5), new Xy(45, 7));
  }

  private static Curves onLogAxis(Series series) {
    return new Curves("", new Axis("ratio", true), Axis.of("share"), List.of(series));
  }

  private static void assertCorners(List<Xy> corners, double... expected) {
    double[] found =
        corners.stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray();
    assertThat(found).containsExactly(expected, within(0.01));
  }
}
