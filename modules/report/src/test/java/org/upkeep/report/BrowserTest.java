package org.upkeep.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens the gallery in Chromium, and measures what it lays out. */
@Tag("slow")
class BrowserTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1200, sans-serif", "500, sans-serif", "1200, monospace"})
  void nothingIsClippedOrOverlapsAtAnyWidthOrInAnyFont(int width, String font) throws Exception {
    Optional<Path> chromium = chromium();
    assumeTrue(chromium.isPresent(), "chromium is not on the PATH");
    String html = Samples.gallery().html();
    // The page forbids scripts, so the inspector has to be let in.
    String inspected =
        html.replace("default-src 'none';", "default-src 'none'; script-src 'nonce-test';")
            .replace("</style>", "svg text { font-family: " + font + "; }</style>")
            .replace("</body>", "<script nonce=\"test\">" + inspector() + "</script></body>");

    Document shown = open(chromium.orElseThrow(), inspected, width);

    assertThat(shown.select("#faults li").eachText()).isEmpty();
    assertThat(shown.expectFirst("#faults").attr("data-texts"))
        .isEqualTo(
            Integer.toString(
                Jsoup.parse(html)
                    .select(
                        width > 600
                            ? ".drawing text"
                            : ".narrow text, figure:not(:has(.narrow)) .drawing text")
                    .size()));
    assertThat(shown.select("script")).hasSize(1);
  }

  private Document open(Path chromium, String html, int width) throws Exception {
    Path page = Files.writeString(folder.resolve("page.html"), html);
    var command =
        new ArrayList<>(
            List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=" + width + ",900",
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(page.toUri().toString());
    return Jsoup.parse(Programs.run(folder, command));
  }

  private static Optional<Path> chromium() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(directory -> Path.of(directory, "chromium"))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static String inspector() throws Exception {
    try (var script = BrowserTest.class.getResourceAsStream("inspector.js")) {
      return new String(script.readAllBytes(), UTF_8);
    }
  }
}
