package org.upkeep.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** The document round the sections. */
final class Page {
  private static final int FEWEST_HEADINGS_TO_LIST = 4;

  private Page() {}

  static String html(String title, List<Section> sections) {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n"
        + head(title)
        + "<body>\n<main>\n"
        + Html.element("h1", title)
        + "\n"
        + contents(sections)
        + sections.stream().map(Section::html).collect(joining())
        + "</main>\n<footer>Made with Upkeep</footer>\n</body>\n</html>\n";
  }

  private static String head(String title) {
    return """
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" \
        content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        %s
        <style>
        %s</style>
        </head>
        """
        .formatted(Html.element("title", title), styleSheet());
  }

  private static String contents(List<Section> sections) {
    List<String> links = sections.stream().filter(Section::isHeaded).map(Page::link).toList();
    return links.size() < FEWEST_HEADINGS_TO_LIST
        ? ""
        : "<nav aria-label=\"Contents\">\n" + String.join("", links) + "</nav>\n";
  }

  private static String link(Section section) {
    return "<a href=\"#" + section.id() + "\">" + Html.escape(section.heading()) + "</a>\n";
  }

  private static String styleSheet() {
    try (var sheet = requireNonNull(Page.class.getResourceAsStream("page.css"))) {
      return new String(sheet.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
