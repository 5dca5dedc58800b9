package org.upkeep.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upkeep.report.Samples.grid;
import static org.upkeep.report.Samples.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.upkeep.view.Chart.Cell;
import org.upkeep.view.Chart.Grid;

class GridFigureTest {
  private static final List<String> ACTIONS = List.of("keep", "repair", "replace");

  @Property(tries = 15, seed = "7")
  void everyCellIsReadBackFromTheAxesAndTheLegend(
      @ForAll @IntRange(min = 2, max = 14) int columns,
      @ForAll @IntRange(min = 2, max = 9) int rows,
      @ForAll @IntRange(min = -20, max = 2030) int first,
      @ForAll long seed) {
    var random = new Random(seed);
    var cells = new ArrayList<Cell>();
    for (int i = 0; i < columns * rows; i++) {
      cells.add(new Cell(first + i % columns, i / columns, ACTIONS.get(random.nextInt(3)), ""));
    }
    Cell missing = cells.remove(1);

    var drawing = new Drawing(of(cells));

    cells.forEach(
        cell -> assertThat(drawing.categoryAt(cell.x(), cell.y())).isEqualTo(cell.category()));
    assertThat(drawing.categoryAt(missing.x(), missing.y())).isEmpty();
  }

  @Example
  void legendListsWhatIsInSightInTheGivenOrder() {
    var page =
        page(
            of(
                List.of(
                    new Cell(0, 0, "sell", ""),
                    new Cell(1, 0, "replace", ""),
                    new Cell(2, 0, "keep", ""))));

    assertThat(page.select(".legend li").eachText()).containsExactly("keep", "replace", "sell");
  }

  @Example
  void labelsAreAllShownOrNoneIs() {
    var roomy = page(grid("", 6, 6, 2, (x, y) -> 1));
    var cramped = page(grid("", 30, 100, 2, (x, y) -> 1));

    assertThat(roomy.select("text:containsOwn(A1)")).hasSize(36);
    assertThat(roomy.select(".note")).isEmpty();
    assertThat(cramped.select("text:containsOwn(A1)")).isEmpty();
    assertThat(cramped.select(".note").text()).contains("too small for their labels");
  }

  @Example
  void hugeGridShowsTheCommonestCategoryAndSaysSo() {
    var drawing = new Drawing(grid("", 1000, 10, 3, (x, y) -> x % 4 == 0 ? 2 : x < 600 ? 0 : 1));

    assertThat(drawing.categoryAt(596, 3)).isEqualTo("action 0");
    assertThat(drawing.categoryAt(604, 3)).isEqualTo("action 1");
    assertThat(drawing.page().select(".note").text()).contains("4 columns by 1 row");
  }

  @Example
  void twoGridsOfTenLevelsShareALineAtADesk() {
    var page = page(grid("", 10, 10, 2, (x, y) -> 1));

    // A line has 912 pixels, and a figure's margin 20.
    assertThat(Integer.parseInt(page.expectFirst(".drawing").attr("width"))).isLessThan(436);
    assertThat(page.select("text:containsOwn(A1)")).hasSize(100);
    assertThat(page.select(".narrow, .scroll")).isEmpty();
  }

  @Example
  void aWideGridIsDrawnAgainForAPhone() {
    var page = page(grid("", 16, 6, 2, (x, y) -> 1));

    assertThat(Integer.parseInt(page.expectFirst(".narrow").attr("width"))).isLessThan(390);
    assertThat(page.select(".narrow text:containsOwn(A1)")).hasSize(96);
    assertThat(page.select(".scroll")).isEmpty();
  }

  @Example
  void aGridScrollsOnAPhoneSoonerThanLoseItsLabels() {
    var page = page(grid("", 40, 6, 2, (x, y) -> 1));

    assertThat(page.select(".scroll text:containsOwn(A1)")).hasSize(240);
    assertThat(page.select(".narrow")).isEmpty();
  }

  @Example
  void cellsFarApartCostNothing() {
    var page =
        page(
            of(
                List.of(
                    new Cell(Integer.MIN_VALUE, 0, "keep", ""),
                    new Cell(Integer.MAX_VALUE, Integer.MAX_VALUE, "repair", ""))));

    assertThat(page.select(".drawing rect")).hasSize(2);
  }

  @Example
  void manyCategoriesLookDifferent() {
    assertThat(IntStream.range(0, 57).mapToObj(Shading::of)).doesNotHaveDuplicates();
    assertThat(IntStream.range(1, 8).mapToObj(n -> Shading.of(n).hatching()))
        .doesNotHaveDuplicates();
  }

  @Example
  void emptyGridSaysSo() {
    assertThat(page(of(List.of())).select(".note").text()).isEqualTo("No data.");
  }

  private static Grid of(List<Cell> cells) {
    return new Grid("Policy", "period", "age", ACTIONS, cells);
  }
}
