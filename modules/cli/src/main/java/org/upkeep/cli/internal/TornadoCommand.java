package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.Input;
import org.upkeep.io.internal.text.Decimals;
import org.upkeep.study.internal.Job;
import org.upkeep.study.internal.LocalScheduler;
import org.upkeep.study.internal.Reply;
import org.upkeep.study.internal.Scheduler;
import org.upkeep.study.internal.tornado.Tornado;
import org.upkeep.study.internal.tornado.TornadoView;
import org.upkeep.support.Numbers;
import org.upkeep.support.Suggestions;
import org.upkeep.view.Block;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code upkeep tornado}. */
@Command(
    description =
        "Rank an instance's inputs by their effect, and say how far each may move before the decision changes.",
    sortOptions = false,
    footer = {"%nExample:", "  upkeep tornado fleet.yaml --by 10%% --report tornado.html"})
final class TornadoCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "An instance.")
  Path file = Path.of("");

  @Option(
      names = "--by",
      paramLabel = "PERCENT",
      description = "Measure each effect this far down and up (default 20%%).")
  String swing = "20%";

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PATH",
      description = "Try only these inputs. With [*] in a path, its numbers move together.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--reach",
      paramLabel = "PERCENT",
      description = "Look this far for a change of decision (default 100%%); 0%% only ranks.")
  String reach = "100%";

  @Option(
      names = "--tolerance",
      paramLabel = "PERCENT",
      description = "How far an age or amount may move and be the same decision (default 5%%).")
  String tolerance = "5%";

  @Mixin RunOptions run = new RunOptions();

  @Option(names = "--json", description = "Print one line of JSON for each input.")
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

  TornadoCommand(Console console, @Nullable Scheduler cluster) {
    this.console = console;
    this.cluster = cluster;
  }

  @Override
  public Integer call() {
    run.validate();
    var settings =
        new Tornado.Settings(
            percent("--by", swing, 0.1, 99),
            percent("--reach", reach, 0, 1000),
            percent("--tolerance", tolerance, 0.001, 100));
    Job job = run.job(file, Job.Detail.SUMMARY, 1, 0);
    var tornado = new Tornado(job, only, settings);
    Input input = job.read();
    var unused = job.request(input.problem());

    report.requireWritable(input.files());
    Outputs.requireTableOrLines(output, input.files());
    console.remark(input);

    Scheduler scheduler = cluster != null ? cluster : LocalScheduler.suiting(job, run.threads);
    var replies = new ArrayList<Reply>();
    scheduler.run(List.of(job), (reply, position) -> replies.add(reply));
    Reply today = replies.get(0);
    if (today.highlights() == null) {
      String reason = today.outcome().message().orElse(today.outcome().status().toString());
      if (today.badInput()) {
        throw new InvalidInputException(reason);
      }
      console.note(file + ": there is no plan to start from: " + reason);
      return Exit.of(today.outcome());
    }
    Tornado.Ranking ranking =
        tornado.run(
            today,
            scheduler,
            done -> console.progress(() -> Numbers.count(done, "trial") + " solved"));

    var view =
        new TornadoView(ranking, run.relax ? "LP relaxation" : input.problem().objectiveName());
    List<Block> blocks = view.blocks();
    if (json) {
      view.lines(file.toString()).forEach(console::printJson);
    } else {
      console.print(blocks);
    }
    Outputs.saveTableOrLines(output, view::sheet, view.lines(file.toString()));
    report.add("What matters: " + input.title(), blocks);
    report.write("Tornado");
    return ranking.failedCheck() ? Exit.FAILED_CHECK : Exit.OK;
  }

  /** Needs the sign, since 0.2 could mean a fifth or a five-hundredth. */
  private static double percent(String option, String text, double least, double most) {
    String number = text.strip().replaceFirst("%$", "");
    boolean plain = Decimals.isPlain(number) && (text.strip().endsWith("%") || number.equals("0"));
    double value = plain ? Double.parseDouble(number) : Double.NaN;
    if (!(value >= least && value <= most)) {
      throw new InvalidInputException(
          "%s is %s, but must be a percentage from %s%% to %s%%, with its %% sign"
              .formatted(
                  option, Suggestions.quote(text), Numbers.brief(least), Numbers.brief(most)));
    }
    return value;
  }
}
