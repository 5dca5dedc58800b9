package org.upkeep.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.upkeep.view.Chart;

/** Bars, bands, heat maps and tornadoes, read back from the page. */
class StudyFiguresTest {
  @Test
  void barsStackUpwardsAndNegativeAmountsDownwards() {
    var drawing = new Drawing(Samples.bars());

    assertThat(drawing.ticksAcross()).containsExactly(0.0, 1.0, 2.0, 3.0);
    assertThat(drawing.categoryAt(1, 5.8)).isEqualTo("diesel");
    assertThat(drawing.categoryAt(1, 6.2)).isEqualTo("electric");
    assertThat(drawing.categoryAt(1, 9.2)).isEmpty();
    assertThat(drawing.categoryAt(1, -1.8)).isEqualTo("sold");
    assertThat(drawing.categoryAt(1.5, 1)).isEmpty();
  }

  @Test
  void barsFromOneLeaveNoEmptyPlaceAtZero() {
    List<Chart.Xy> amounts =
        IntStream.rangeClosed(1, 10).mapToObj(x -> new Chart.Xy(x, 3)).toList();
    var axis = Chart.Axis.of("period");
    var bars = new Chart.Bars("", axis, axis, List.of(new Chart.Layer("cost", amounts)), List.of());

    assertThat(new Drawing(bars).ticksAcross()).startsWith(1.0).endsWith(10.0);
  }

  @Test
  void anAxisShowsTheMarksThatItHasRoomFor() {
    Document page = Samples.page(Samples.band());

    assertThat(page.select(".drawing text").eachText())
        .contains("1%", "10%", "50%", "90%", "99%")
        .doesNotContain("51%");
    assertThat(page.select(".legend li").eachText())
        .containsExactly("fit", "records", "95% limits");
  }

  @Test
  void aHeatMapHasItsFirstRowAtTheBottom() {
    Document page = Samples.page(Samples.heatMap(3, 2));

    assertThat(page.select("tr").eachText())
        .containsExactly("y1 1 1,001 2,001", "y0 1,000 2,000", "x0 x1 x2");
    assertThat(page.select("td.none")).hasSize(1);
    assertThat(page.select(".legend li").eachText())
        .containsExactly("from 0", "from 500", "from 1,000", "from 1,500", "from 2,000");
    assertThat(page.select("td[style*=color]").eachText()).containsExactly("2,001", "2,000");
  }

  @Test
  void aHugeHeatMapIsThinnedWithANote() {
    Document page = Samples.page(Samples.heatMap(300, 300));

    assertThat(page.select("td")).hasSize(100 * 100);
    assertThat(page.text()).contains("Only evenly spaced rows and columns");
  }

  @Test
  void aTornadosBarsShareOneScale() {
    Document page = Samples.page(Samples.tornado());

    assertThat(page.select(".swings rect").eachAttr("x"))
        .containsExactly("25%", "50%", "50%", "37.5%", "50%", "50%", "47.5%");
    assertThat(page.select(".swings rect").eachAttr("width"))
        .containsExactly("25%", "50%", "25%", "12.5%", "5%", "10%", "2.5%");
  }
}
