package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.upkeep.io.internal.Input;
import org.upkeep.io.internal.table.Tables;
import org.upkeep.study.internal.Cells;
import org.upkeep.study.internal.Job;
import org.upkeep.study.internal.LocalScheduler;
import org.upkeep.study.internal.Scheduler;
import org.upkeep.study.internal.sweep.Columns;
import org.upkeep.study.internal.sweep.Sweep;
import org.upkeep.study.internal.sweep.SweepView;
import org.upkeep.study.internal.sweep.Variation;
import org.upkeep.view.Block;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code upkeep sweep}. */
@Command(
    description = "Solve an instance over a grid of changes, and mark where the decision changes.",
    sortOptions = false,
    footer = {
      "%nExample:",
      "  upkeep sweep desktop.yaml --vary 'components[GPU].price=-50%%:50%%:10%%' \\",
      "    --vary wearLimit=4,6,9 -o sweep.csv"
    })
final class SweepCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "An instance.")
  Path file = Path.of("");

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "PATH=VALUES",
      description =
          "A list (1,2,5), a range (20:50:1), relative changes (-50%%:50%%:10%%) or @FILE. Several make a grid of at most 100,000 points.")
  List<String> vary = new ArrayList<>();

  @Option(
      names = "--show",
      split = ",",
      paramLabel = "FIELD",
      description = "Also show these fields of the plan, such as costs.upgrade, and draw them.")
  List<String> show = new ArrayList<>();

  @Mixin RunOptions run = new RunOptions();

  @Option(names = "--json", description = "Print one line of JSON for each point.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Save the table (.csv, .xlsx), or the JSON lines (.json, .jsonl).")
  @Nullable Path output;

  @Mixin ReportOption report = new ReportOption();
  @Mixin HelpOption help = new HelpOption();

  private final Console console;
  private final @Nullable Scheduler cluster;

  SweepCommand(Console console, @Nullable Scheduler cluster) {
    this.console = console;
    this.cluster = cluster;
  }

  @Override
  public Integer call() {
    run.validate();
    List<Variation> variations = vary.stream().map(Variation::parse).toList();
    boolean savesLines = output != null && !Tables.isTable(output);
    // Points run side by side, so each has one thread, which also makes its answer repeatable.
    Job job =
        run.job(
            file,
            json || savesLines || !show.isEmpty() ? Job.Detail.SCREEN : Job.Detail.SUMMARY,
            1,
            0);
    var sweep = new Sweep(job, variations);
    Sweep.Sample first = sweep.sample();
    Input sample = first.input();
    var unused = job.request(sample.problem());
    var columns = new Columns(show, sample.problem());

    List<Path> inUse =
        Cells.after(
            sample.files(), variations.stream().flatMap(each -> each.files().stream()).toList());
    report.requireWritable(inUse);
    Outputs.requireTableOrLines(output, inUse);
    console.remark(sample.notes(), first.warnings());

    var rows = new ArrayList<Sweep.Row>();
    sweep.run(
        cluster != null ? cluster : LocalScheduler.suiting(job, run.threads),
        columns,
        row -> {
          rows.add(savesLines ? row : row.withoutPlan());
          if (json) {
            console.printJson(row.fields(file.toString()));
          }
        },
        done -> console.progress(done, sweep.size()));

    var view =
        new SweepView(
            variations,
            rows,
            columns,
            run.relax ? "LP relaxation" : sample.problem().objectiveName());
    List<Block> blocks = view.blocks();
    if (!json) {
      console.print(blocks);
    }
    Outputs.saveTableOrLines(
        output, view::sheet, rows.stream().map(row -> row.fields(file.toString())));
    report.add("Sweep: " + sample.title(), blocks);
    report.write("Sweep");
    return exit(rows);
  }

  /** A point with no plan is a finding, so it counts only when no point has a plan. */
  private static int exit(List<Sweep.Row> rows) {
    List<Integer> statuses =
        rows.stream()
            .map(row -> row.reply().badInput() ? Exit.BAD_INPUT : Exit.of(row.reply().outcome()))
            .toList();
    if (statuses.contains(Exit.FAILED_CHECK)) {
      return Exit.FAILED_CHECK;
    }
    return statuses.contains(Exit.OK) ? Exit.OK : Collections.max(statuses);
  }
}
