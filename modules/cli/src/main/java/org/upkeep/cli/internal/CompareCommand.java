package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.Input;
import org.upkeep.io.internal.model.FileKind;
import org.upkeep.study.internal.Cells;
import org.upkeep.study.internal.Comparer;
import org.upkeep.study.internal.Job;
import org.upkeep.study.internal.Worker;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code upkeep compare}. */
@Command(
    description = {
      "Run every formulation on every solver, and see if they agree.",
      "Each run has 20 seconds unless --time-limit says otherwise. What is plainly too large for a solver is skipped, unless --solver names it."
    },
    sortOptions = false,
    footer = {"%nExample:", "  upkeep compare fleet.yaml --solver dp,scip,highs --time-limit 60"})
final class CompareCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "An instance or a model.")
  List<Path> files = new ArrayList<>();

  @Mixin RunOptions run = new RunOptions();

  @Option(names = "--json", description = "Print one line of JSON for each file.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Save the runs as a table (.csv, .xlsx), or the JSON lines (.json, .jsonl).")
  @Nullable Path output;

  @Mixin ReportOption report = new ReportOption();
  @Mixin HelpOption help = new HelpOption();

  private final Console console;
  private final List<Object> lines = new ArrayList<>();
  private final List<List<?>> rows = new ArrayList<>();

  CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    run.validate();
    report.requireWritable(files);
    Outputs.requireTableOrLines(output, files);
    int status;
    try (var worker = new Worker()) {
      status = EachFile.run(files, json, console, file -> compare(file, worker));
    }
    if (!rows.isEmpty()) {
      var table = new Table("", Cells.after(List.of("instance"), Cells.OUTCOME), rows);
      Outputs.saveTableOrLines(output, () -> table, lines.stream());
    }
    report.write("Comparisons");
    return status;
  }

  private int compare(Path file, Worker worker) {
    Job job = run.job(file, json || output != null ? Job.Detail.SCREEN : Job.Detail.DECISION);
    Input input = job.read();
    console.remark(input);
    Outputs.requireTableOrLines(output, input.files());
    Comparer.Compared compared =
        Comparer.compare(job, input.problem(), worker, pair -> console.status("running " + pair));
    var blocks = new ArrayList<Block>(ComparisonView.of(compared));
    Map<String, Object> fields = compared.fields(file.toString());
    var caveats = Caveats.of(compared.comparison().runs());
    blocks.addAll(caveats.blocks());
    fields.putAll(caveats.fields());
    if (FileKind.of(file).isModel()) {
      Scaling scaling = Scaling.of(input.problem().formulations().get(0).model());
      blocks.addAll(scaling.blocks());
      fields.putAll(scaling.fields());
    }
    console.print(json ? Encoder.line(fields) + "\n" : TextLayout.of(blocks));
    report.add(input, blocks);
    if (output != null) {
      lines.add(fields);
      compared
          .comparison()
          .runs()
          .forEach(each -> rows.add(Cells.after(List.of(file.toString()), Cells.of(each))));
    }
    return Exit.of(compared.comparison());
  }
}
