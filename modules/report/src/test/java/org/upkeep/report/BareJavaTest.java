package org.upkeep.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pages written by a Java unlike the one that runs the tests. */
@Tag("slow")
class BareJavaTest {
  @TempDir Path folder;

  @Test
  void pageDependsOnNeitherFontsNorLocale() throws Exception {
    String loaded = writeGallery("-verbose:class", "-Duser.language=ar", "-Duser.country=EG");

    assertThat(loaded).contains("org.jfree.chart.plot.XYPlot").doesNotContain("FontManager");
    assertThat(Files.readString(page()).equals(Samples.gallery().html())).isTrue();
  }

  @Test
  void withoutGraphicsEachChartBecomesOneLine() throws Exception {
    writeGallery("--limit-modules", "java.base");

    var page = Jsoup.parse(page());
    assertThat(page.expectFirst(".warning").text())
        .contains("\"An optimum\" is not drawn", "java.desktop");
    assertThat(page.select(".table table")).hasSize(2);
  }

  private Path page() {
    return folder.resolve("page.html");
  }

  private String writeGallery(String... options) throws Exception {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(
        List.of(
            "-Djava.awt.headless=true",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path")));
    command.addAll(List.of(Samples.class.getName(), page().toString()));
    return Programs.run(folder, command);
  }
}
