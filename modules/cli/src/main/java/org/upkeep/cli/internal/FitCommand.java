package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.io.internal.AtomicFile;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.Origin;
import org.upkeep.io.internal.RecordTable;
import org.upkeep.io.internal.Shape;
import org.upkeep.io.internal.Shapes;
import org.upkeep.io.internal.table.Advice;
import org.upkeep.io.internal.table.TableSource;
import org.upkeep.io.internal.table.Tables;
import org.upkeep.lifetime.Distribution;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.internal.StoredLifetime;
import org.upkeep.support.Suggestions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code upkeep fit}. */
@Command(
    description = "Fit a lifetime distribution to failure records.",
    sortOptions = false,
    footer = {"%nExample:", "  upkeep fit failures.csv --distribution weibull"})
final class FitCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "CSV",
      description =
          "A row for each unit: time (its last age), event (1 failed, 0 still running; default 1)"
              + " and entry (its age when observation began; default 0).")
  Path file = Path.of("");

  @Option(
      names = "--distribution",
      paramLabel = "NAME",
      description =
          "weibull, gamma, lognormal, exponential or gompertz. Left out: all, ranked by AIC.")
  @Nullable String distribution;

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
    Optional<Distribution> family = Optional.ofNullable(distribution).map(FitCommand::named);
    if (output != null) {
      AtomicFile.requireWritable(output, List.of(file));
      Outputs.requireEnding("-o", output, ".json", ".yaml", ".yml", ".csv", ".xlsx");
    }
    report.requireWritable(List.of(file));
    return EachFile.run(List.of(file), json, console, each -> fit(family));
  }

  private int fit(Optional<Distribution> family) {
    Origin origin = Origin.of(file);
    List<FailureRecord> records =
        Tables.read(
                file,
                TableSource.of(file.toString()),
                new RecordTable((Shape.Struct) Shapes.of(FailureRecord.class), origin),
                origin,
                Advice.FLAGS)
            .value()
            .stream()
            .map(FailureRecord.class::cast)
            .toList();
    console.warn(origin.warnings());
    Fit.Ranking ranking =
        family
            .map(one -> new Fit.Ranking(List.of(Fit.of(one, records)), Map.of()))
            .orElseGet(() -> Fit.rank(records));
    console.warn(ranking.best().warnings());
    var stored =
        family.isPresent() ? StoredLifetime.of(ranking.best()) : StoredLifetime.of(ranking);
    var view = new FitView(records, ranking);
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
      report.add(file.toString(), view.page());
      report.write(file.toString());
    }
    return Exit.OK;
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
