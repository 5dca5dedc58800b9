package org.upkeep.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.upkeep.report.Samples.MARKUP;
import static org.upkeep.report.Samples.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

class ReportTest {
  @Test
  void addingASectionLeavesTheReportAsItWas() {
    var blocks = new ArrayList<Block>(List.of(new Text("first")));
    Report one = Report.titled("Buses").section("", blocks);
    blocks.set(0, new Text("second"));
    Report two = one.section("More", blocks);

    assertThat(Jsoup.parse(one.html()).select("h1, h2, p").eachText())
        .containsExactly("Buses", "first");
    assertThat(Jsoup.parse(two.html()).select("h1, h2, p").eachText())
        .containsExactly("Buses", "first", "More", "second");
  }

  @Test
  void namesStayText() {
    Document plain = named("pump");
    Document marked = named(MARKUP);

    assertThat(marked.select("script")).isEmpty();
    for (String place :
        List.of("title", "h1", "h2", "section > p", "figcaption", "th", "td", "li span", "text")) {
      assertThat(marked.select(place + ":containsOwn(<script>x)")).as(place).isNotEmpty();
    }
    assertThat(marked.expectFirst("td").text()).isEqualTo(MARKUP);
    assertThat(marked.expectFirst(".drawing").attr("aria-label")).startsWith(MARKUP);
    assertThat(marked.select("svg")).hasSameSizeAs(plain.select("svg"));
  }

  @Test
  void brokenTextCanStillBeSaved() {
    String html = Report.titled("泵 🚌").section("", Samples.named("a\0b\ud800c")).html();

    assertThat(UTF_8.newEncoder().canEncode(html)).isTrue();
    assertThat(html).contains("泵 🚌", "a b\ufffdc").doesNotContain("\0");
  }

  @Test
  void idsAreUniqueAndEveryReferenceStaysInThePage() {
    String html = Samples.gallery().html();
    Document page = Jsoup.parse(html);
    List<String> ids = page.select("[id]").eachAttr("id");

    assertThat(ids).doesNotHaveDuplicates();
    assertThat(page.select("[clip-path]").eachAttr("clip-path").stream().distinct())
        .isNotEmpty()
        .isSubsetOf(ids.stream().map(id -> "url(#" + id + ")").toList());
    assertThat(page.select("[href]").eachAttr("href"))
        .hasSize(6)
        .isSubsetOf(ids.stream().map(id -> "#" + id).toList());
    assertThat(html).doesNotContain("://", "src=", "@import", "NaN");
  }

  @Test
  void reportsMadeAtOnceDoNotDisturbEachOther() {
    List<String> pages =
        IntStream.range(0, 16).parallel().mapToObj(i -> named("pump").html()).toList();

    assertThat(pages).containsOnly(named("pump").html());
  }

  @Test
  void cellsAreRoundedAndNumbersStandRight() {
    var page =
        page(
            new Table(
                "",
                List.of("name", "cost"),
                List.of(
                    List.of("a", 2 / 3.0),
                    List.of("b", Double.NaN),
                    Arrays.asList(null, 9_007_199_254_740_993L),
                    List.of("short"))));

    assertThat(page.select(".number").stream().map(cell -> cell.text()))
        .containsExactly("cost", "0.666667", "undefined", "9,007,199,254,740,993", "");
  }

  @Test
  void decimalPointsLineUp() {
    var page =
        page(
            new Table(
                "",
                List.of("cost", "share"),
                List.of(List.of(12, "8%"), List.of(1.5, "2.5%"), List.of(0.125, ""))));

    assertThat(
            page.select("td.number").stream()
                .map(cell -> cell.text() + "|" + cell.attr("data-pad")))
        .containsExactly("12|.125", "8%|.5", "1.5|25", "2.5%|", "0.125|", "|");
  }

  @Test
  void endlessTableIsCutWithANote() {
    Iterable<List<Integer>> endless = () -> Stream.iterate(1, n -> n + 1).map(List::of).iterator();

    var page = page(new Table("", List.of("n"), endless));

    assertThat(page.select("tbody tr")).hasSize(1000);
    assertThat(page.select(".note").text()).isEqualTo("Only the first 1,000 rows are shown.");
  }

  @Test
  void noteGivesTheFullSizeWhenItIsKnown() {
    var tall = new Table("", List.of("n"), Collections.nCopies(1001, List.of(1)));
    var wide = new Table("", Collections.nCopies(101, "n"), List.of(Collections.nCopies(101, 1)));
    var full = new Table("", List.of("n"), Collections.nCopies(1000, List.of(1)));

    assertThat(page(tall, wide, full).select(".note").eachText())
        .containsExactly(
            "Only the first 1,000 of 1,001 rows are shown.",
            "Only the first 100 of 101 columns are shown.");
  }

  private static Document named(String name) {
    return Jsoup.parse(Report.titled(name).section(name, Samples.named(name)).html());
  }
}
