package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.table.Advice;
import org.upkeep.io.internal.table.TableSource;
import org.upkeep.io.internal.table.Tables;
import org.upkeep.io.internal.text.AtomicFile;
import org.upkeep.io.internal.text.Decimals;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.lifetime.Distribution;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.internal.FitSummary;
import org.upkeep.lifetime.internal.StoredLifetime;
import org.upkeep.lifetime.internal.table.FailureTable;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code upkeep fit}. */
@Command(
    description = "Fit a lifetime distribution to failure records.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  upkeep fit failures.csv --distribution weibull",
      "  upkeep fit log.xlsx --sheet Pumps --where Site=North --as-of 2026-12-01"
    })
final class FitCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A CSV file or workbook with a row for each unit: time (its last age) and event (failed or"
              + " running), perhaps with count, entry and end; or the dates installed and failed.")
  Path file = Path.of("");

  @Option(
      names = "--distribution",
      split = ",",
      paramLabel = "NAME",
      description =
          "weibull, gamma, lognormal, exponential, gompertz, normal, weibull3 or all. Several are"
              + " ranked by AIC. Left out: the first five.")
  List<String> distributions = new ArrayList<>();

  @Option(
      names = "--shape",
      paramLabel = "NUMBER",
      description = "Fix the shape (or a lognormal's sigma), and fit the rest. Weibull by default.")
  @Nullable String shape;

  @Option(
      names = "--b-life",
      split = ",",
      paramLabel = "PERCENT",
      description = "Give the ages by which these shares fail (default 1,10,50).")
  List<String> lives = new ArrayList<>();

  @Mixin ConfidenceOption confidence = new ConfidenceOption();

  @Mixin TableOptions table = new TableOptions();

  @Option(
      names = "--json",
      description = "Print one line of JSON, which an instance takes as its lifetime.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Also write the distribution (.json, .yaml), or a table of estimates (.csv, .xlsx).")
  @Nullable Path output;

  @Mixin ReportOption report = new ReportOption();

  @Mixin HelpOption help = new HelpOption();

  private final Console console;

  FitCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Set<Distribution> families = families();
    Double fixed = shape == null ? null : Decimals.parse("--shape", shape);
    if (fixed != null && families.size() > 1) {
      throw new InvalidInputException("--shape fixes one family's shape; name one distribution");
    }
    List<Double> percents = percents();
    confidence.level();
    TableSource source = table.source(file);
    if (output != null) {
      AtomicFile.requireWritable(output, List.of(file));
      Outputs.requireEnding("-o", output, ".json", ".yaml", ".yml", ".csv", ".xlsx");
    }
    report.requireWritable(List.of(file));
    return EachFile.run(
        List.of(file),
        json,
        console,
        each ->
            show(FitSummary.of(fit(read(source), families, fixed), confidence.level(), percents)));
  }

  private List<FailureRecord> read(TableSource source) {
    Origin origin = Origin.of(file);
    var records = Tables.read(file, source, new FailureTable(), origin, Advice.FLAGS).value();
    console.remark(origin.notes(), origin.warnings());
    return records;
  }

  private static Fit.Ranking fit(
      List<FailureRecord> records, Set<Distribution> families, @Nullable Double shape) {
    Distribution one = families.stream().findFirst().orElse(Distribution.WEIBULL);
    if (shape != null) {
      return new Fit.Ranking(List.of(withShape(one, shape, records)), Map.of());
    }
    return switch (families.size()) {
      case 0 -> Fit.rank(records);
      case 1 -> new Fit.Ranking(List.of(Fit.of(one, records)), Map.of());
      default -> Fit.rank(families, records);
    };
  }

  private static Fit withShape(Distribution family, double shape, List<FailureRecord> records) {
    try {
      return Fit.withShape(family, shape, records);
    } catch (InvalidInputException e) {
      throw e.field().isEmpty() ? e : Require.invalid("--shape", e.problem());
    }
  }

  private int show(FitSummary summary) {
    console.warn(summary.ranking().best().warnings());
    var stored = StoredLifetime.of(summary);
    var view = new FitView(summary);
    if (json) {
      console.printJson(stored);
    } else {
      console.print(view.blocks());
    }
    if (output != null && Tables.isTable(output)) {
      Tables.save(view.sheet(), output);
    } else if (output != null) {
      Encoder.save(stored, output);
    }
    if (report.file != null) {
      report.add("Lifetime fit: " + file.getFileName(), view.page());
      report.write("Fit");
    }
    return Exit.OK;
  }

  private List<Double> percents() {
    List<Double> percents =
        lives.stream()
            .map(text -> Decimals.parse("--b-life", text.replaceAll("^[Bb]|%$", "")))
            .toList();
    percents.forEach(
        p ->
            Require.that(
                "--b-life", p, p >= 1e-6 && p < 100, "a percentage below 100, such as 10"));
    return percents.isEmpty() ? List.of(1.0, 10.0, 50.0) : percents;
  }

  private Set<Distribution> families() {
    if (distributions.stream().anyMatch("all"::equalsIgnoreCase)) {
      return EnumSet.allOf(Distribution.class);
    }
    return Set.copyOf(distributions.stream().map(FitCommand::named).toList());
  }

  private static Distribution named(String name) {
    return Stream.of(Distribution.values())
        .filter(each -> each.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                Suggestions.unknown(
                    "distribution",
                    name,
                    Stream.of(Distribution.values()).map(Distribution::toString).toList()));
  }
}
