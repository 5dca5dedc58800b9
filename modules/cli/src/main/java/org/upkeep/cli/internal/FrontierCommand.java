package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Status;
import org.upkeep.TradeOff;
import org.upkeep.io.internal.Input;
import org.upkeep.study.internal.Frontier;
import org.upkeep.study.internal.Job;
import org.upkeep.support.Require;
import org.upkeep.view.Block;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code upkeep frontier}. */
@Command(
    description =
        "Trade a mixed fleet's cost against its total CO2, and price each further tonne avoided. Each plan gets 20 s, unless --time-limit says otherwise.",
    sortOptions = false,
    footer = {"%nExample:", "  upkeep frontier town.yaml --points 8 --report frontier.html"})
final class FrontierCommand implements Callable<Integer> {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(20);
  private static final int MOST_POINTS = 1_000;

  @Parameters(paramLabel = "FILE", description = "An instance.")
  Path file = Path.of("");

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "The most plans, from the cheapest to the cleanest (default 6).")
  int points = 6;

  @Mixin RunOptions run = new RunOptions();

  @Option(names = "--json", description = "Print one line of JSON for each plan.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Save the table (.csv, .xlsx), or the JSON lines (.json, .jsonl).")
  @Nullable Path output;

  @Mixin ReportOption report = new ReportOption();
  @Mixin HelpOption help = new HelpOption();

  private final Console console;

  FrontierCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    run.validate();
    Require.that(
        "--points", points, points >= 2 && points <= MOST_POINTS, "from 2 to " + MOST_POINTS);
    if (run.relax) {
      throw new InvalidInputException("a frontier is made of plans, so it cannot take --relax");
    }
    Job job = run.job(file, Job.Detail.DECISION).limitedTo(TIME_LIMIT);
    Input input = job.read();
    report.requireWritable(input.files());
    Outputs.requireTableOrLines(output, input.files());
    console.remark(input);
    return trace(input.problem(), job, input.title());
  }

  private <P> int trace(Problem<P> problem, Job job, String title) {
    TradeOff<P> tradeOff =
        problem
            .tradeOff()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        file
                            + ": there is nothing to trade against cost; frontier takes a mixed-fleet whose types have emissions"));
    var solved = new AtomicInteger();
    Frontier frontier =
        Frontier.trace(
            problem,
            tradeOff,
            points,
            variant -> {
              console.progress(solved.getAndIncrement(), points + 1L);
              return job.request(variant).solve();
            });
    if (frontier.steps().isEmpty()) {
      Outcome first = frontier.runs().get(0);
      console.note(
          file
              + ": there is no plan to start from: "
              + first.message().orElse(first.status().toString()));
      return Exit.of(first);
    }
    var view = new FrontierView(frontier, problem.objectiveName(), tradeOff);
    List<Block> blocks = view.blocks();
    if (json) {
      view.lines(file.toString()).forEach(console::printJson);
      console.warn(view.warnings());
    } else {
      console.print(blocks);
    }
    Outputs.saveTableOrLines(output, view::sheet, view.lines(file.toString()));
    report.add(title, blocks);
    report.write("Frontier");
    return frontier.runs().stream()
        .filter(each -> each.status() == Status.ERROR)
        .mapToInt(Exit::of)
        .max()
        .orElse(Exit.OK);
  }
}
