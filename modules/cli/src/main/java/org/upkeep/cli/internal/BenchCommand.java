package org.upkeep.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.Input;
import org.upkeep.io.internal.Inputs;
import org.upkeep.io.internal.table.Tables;
import org.upkeep.io.internal.text.AtomicFile;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.io.internal.text.TextFile;
import org.upkeep.study.internal.Cells;
import org.upkeep.study.internal.Job;
import org.upkeep.study.internal.LocalScheduler;
import org.upkeep.study.internal.Scheduler;
import org.upkeep.study.internal.Worker;
import org.upkeep.study.internal.bench.Campaign;
import org.upkeep.study.internal.bench.CampaignView;
import org.upkeep.study.internal.bench.Measurement;
import org.upkeep.study.internal.bench.Results;
import org.upkeep.study.internal.bench.ResultsLog;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;
import org.upkeep.view.Block;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code upkeep bench}. */
@Command(
    description = {
      "Time every formulation and solver on many files.",
      "Each run has 20 seconds unless --time-limit says otherwise. Run the same command again to do only what is missing."
    },
    sortOptions = false,
    footer = {
      "%nExample:",
      "  upkeep bench fleets/ --repeat 3 -o results.jsonl --report results.html"
    })
final class BenchCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Instances, models, or folders of them.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE.jsonl",
      description = "The results, a line for each run, added as it ends.")
  Path output = Path.of("");

  @Option(
      names = "--csv",
      paramLabel = "FILE.csv",
      description = "Where the table of runs goes (default: beside the results).")
  @Nullable Path csv;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Timed runs of each pair (default 1).")
  int repeats = 1;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description =
          "Run each pair with N seeds, from --seed or 1, and show the spread of its times.")
  @Nullable Integer seeds;

  @Option(
      names = "--warm-up",
      paramLabel = "N",
      description = "Untimed runs first, of at most a second each (default 1).")
  int warmUps = 1;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Runs at a time (default 1; more disturb each other's times).")
  int workers = 1;

  @Mixin RunOptions run = new RunOptions();

  @Option(names = "--json", description = "Print the summary as one line of JSON.")
  boolean json;

  @Mixin ReportOption report = new ReportOption();
  @Mixin HelpOption help = new HelpOption();

  private final Console console;
  private final @Nullable Scheduler cluster;

  BenchCommand(Console console, @Nullable Scheduler cluster) {
    this.console = console;
    this.cluster = cluster;
  }

  @Override
  public Integer call() {
    run.validate();
    Require.atLeast("--warm-up", warmUps, 0);
    Require.that("--workers", workers, workers >= 1 && workers <= 1024, "1 to 1024");
    Outputs.requireEnding("-o", output, ".jsonl");
    var campaign = new Campaign(repeats, seeds == null ? 0 : Require.atLeast("--seeds", seeds, 1));
    var inUse = new ArrayList<Path>();
    int status = plan(campaign, inUse);
    AtomicFile.requireWritable(output, inUse);
    report.requireWritable(inUse);
    Path table = table(inUse);

    Results results;
    try (ResultsLog log = ResultsLog.open(output)) {
      Scheduler scheduler = cluster != null ? cluster : new LocalScheduler(workers, Worker::new);
      results = campaign.run(log, scheduler, progress(campaign.size()));
    }
    var view = new CampaignView(results);
    var caveats = Caveats.of(results.runs().stream().map(Measurement::outcome).toList());
    List<Block> blocks = Cells.after(view.blocks(), caveats.blocks());
    Map<String, Object> fields = view.fields();
    fields.putAll(caveats.fields());
    console.print(json ? Encoder.line(fields) + "\n" : TextLayout.of(blocks));
    Tables.save(view.sheet(), table);
    report.add("Benchmark", blocks);
    report.write("Benchmark");
    return Math.max(status, view.disagreements().isEmpty() ? Exit.OK : Exit.FAILED_CHECK);
  }

  /** Plans every file that can be read, and returns the exit status of those that cannot. */
  private int plan(Campaign campaign, List<Path> inUse) {
    int status = Exit.OK;
    var formulations = new LinkedHashSet<String>();
    for (Path file : Inputs.find(paths)) {
      inUse.add(file);
      try {
        Job job = run.job(file, Job.Detail.DECISION, run.threads, warmUps);
        Input input = job.read();
        console.remark(input);
        inUse.addAll(input.files());
        input.problem().formulations().forEach(each -> formulations.add(each.name()));
        campaign.add(job, input);
      } catch (InvalidInputException e) {
        status = console.fail(EachFile.placed(e, file));
      }
    }
    for (String name : run.formulations) {
      if (!formulations.isEmpty() && formulations.stream().noneMatch(name::equalsIgnoreCase)) {
        throw Suggestions.unknown("formulation", name, formulations);
      }
    }
    if (campaign.size() == 0) {
      throw new InvalidInputException(
          "nothing to run: no file here fits these formulations and solvers");
    }
    return status;
  }

  /** A file that the user did not name is replaced only if a campaign wrote it. */
  private Path table(List<Path> inUse) {
    Path table = csv != null ? csv : Path.of(output.toString().replaceFirst("(?i)jsonl$", "csv"));
    AtomicFile.requireWritable(table, inUse);
    Outputs.requireEnding("--csv", table, ".csv");
    if (csv == null
        && Files.exists(table)
        && !TextFile.read(table, Origin.of(table))
            .startsWith(String.join(",", CampaignView.TRIAL_COLUMNS))) {
      throw new InvalidInputException(
          table
              + " is not a campaign's table, so it will not be replaced; name another with --csv");
    }
    return table;
  }

  private IntConsumer progress(int total) {
    return new IntConsumer() {
      private boolean started;

      @Override
      public void accept(int done) {
        if (!started && done > 0) {
          console.note(output + " has " + done + " of the " + total + " runs already");
        }
        started = true;
        console.progress(done, total);
      }
    };
  }
}
