package org.upkeep.report;

import java.util.ArrayList;
import java.util.List;
import org.upkeep.view.Block;

/**
 * One HTML page of text, tables and charts. It holds no script and loads nothing, and whatever it
 * is given stays text. The same blocks give the same page on every machine. Instances are
 * immutable.
 *
 * <pre>{@code
 * String page = Report.titled("Buses").section("Plan", analysis.blocks()).html();
 * }</pre>
 */
public final class Report {
  private final String title;
  private final List<Section> sections;

  private Report(String title, List<Section> sections) {
    this.title = title;
    this.sections = List.copyOf(sections);
  }

  /** Returns a report with no sections yet. */
  public static Report titled(String title) {
    return new Report(title, List.of());
  }

  /**
   * Returns this report with one more section. The blocks are read now, once; a table is read only
   * as far as it is shown.
   *
   * @param heading what the section is about; an empty heading shows none
   * @param blocks its content, in order
   */
  public Report section(String heading, List<? extends Block> blocks) {
    var longer = new ArrayList<>(sections);
    longer.add(Section.of("section-" + (sections.size() + 1), heading, blocks));
    return new Report(title, longer);
  }

  /** Returns the whole page, to be saved as UTF-8. */
  public String html() {
    return Page.html(title, sections);
  }
}
