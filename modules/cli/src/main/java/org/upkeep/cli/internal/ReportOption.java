package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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

  private final Map<String, List<? extends Block>> sections = new LinkedHashMap<>();

  /** Refuses a page that would replace one of these files. */
  void requireWritable(Collection<Path> inUse) {
    if (file != null) {
      AtomicFile.requireWritable(file, inUse);
      Outputs.requireEnding("--report", file, ".html", ".htm");
    }
  }

  void add(String heading, List<? extends Block> blocks) {
    if (file != null) {
      sections.put(heading, blocks);
    }
  }

  /** Writes the page. A lone section gives it its title. */
  void write(String title) {
    if (file == null || sections.isEmpty()) {
      return;
    }
    boolean lone = sections.size() == 1;
    Report report = Report.titled(lone ? sections.keySet().iterator().next() : title);
    for (var section : sections.entrySet()) {
      report = report.section(lone ? "" : section.getKey(), section.getValue());
    }
    AtomicFile.write(file, report.html());
  }
}
