package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.io.internal.Input;
import org.upkeep.io.internal.text.AtomicFile;
import org.upkeep.report.Report;
import org.upkeep.view.Block;
import picocli.CommandLine.Option;

/** Gathers results into the page that {@code --report} asks for. */
final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write one self-contained page, with charts.")
  @Nullable Path file;

  /** The source tells apart sections with one heading, such as copies of an instance. */
  private record Section(String heading, String source, List<? extends Block> blocks) {}

  private final List<Section> sections = new ArrayList<>();

  /** Refuses a page that would replace one of these files. */
  void requireWritable(Collection<Path> inUse) {
    if (file != null) {
      AtomicFile.requireWritable(file, inUse);
      Outputs.requireEnding("--report", file, ".html", ".htm");
    }
  }

  void add(String heading, List<? extends Block> blocks) {
    add(new Section(heading, "", blocks));
  }

  /** Adds the section for one of perhaps several inputs. */
  void add(Input input, List<? extends Block> blocks) {
    add(new Section(input.title(), input.files().get(0).toString(), blocks));
  }

  private void add(Section section) {
    if (file != null) {
      sections.add(section);
    }
  }

  /** Writes the page. A lone section gives it its title. */
  void write(String title) {
    if (file == null || sections.isEmpty()) {
      return;
    }
    boolean lone = sections.size() == 1;
    Report report = Report.titled(lone ? sections.get(0).heading() : title);
    for (Section section : sections) {
      report = report.section(lone ? "" : heading(section), section.blocks());
    }
    AtomicFile.write(file, report.html());
  }

  private String heading(Section section) {
    boolean shared =
        sections.stream()
            .anyMatch(
                other ->
                    other.heading().equals(section.heading())
                        && !other.source().equals(section.source()));
    return section.heading() + (shared ? " (" + section.source() + ")" : "");
  }
}
