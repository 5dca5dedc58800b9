package org.upkeep.benchmarks;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.upkeep.ProofMode;
import org.upkeep.Status;
import org.upkeep.cli.internal.Cli;
import org.upkeep.cli.internal.Console;
import org.upkeep.internal.run.Installed;
import org.upkeep.study.internal.Job;
import org.upkeep.study.internal.LocalRunner;
import org.upkeep.study.internal.Runner;
import org.upkeep.study.internal.StoredOptions;
import org.upkeep.study.internal.Worker;

/** What a worker JVM adds to a run, and whether a long campaign slows down. */
public final class IsolationSuite implements Suite {
  @Override
  public String name() {
    return "isolation";
  }

  @Override
  public void run(Scorecard card) throws Exception {
    Path folder = Files.createTempDirectory("upkeep-isolation");
    Path instance =
        Files.writeString(folder.resolve("machine.yaml"), Installed.family("mdp").starter());
    try {
      var job =
          new Job(
              instance.toString(),
              List.of(),
              false,
              List.of("mdp"),
              List.of("dp"),
              new StoredOptions(20.0, 1e-7, 1, ProofMode.AUTO),
              0,
              Job.Task.RUN,
              Job.Detail.DECISION);
      double here = warm(new LocalRunner(), job);
      double there = warm(new Worker(), job);
      card.seconds("a run in this process", here);
      card.seconds("a run in a worker", there);
      card.atMost("milliseconds that isolation adds", 1e3 * (there - here), 20);

      campaign(instance, 100);
      double thousand = campaign(instance, 1_000) / 1_000;
      double tenThousand = campaign(instance, 10_000) / 10_000;
      card.seconds("each run of a campaign of 1,000, with the worker's start", thousand);
      card.seconds("each run of a campaign of 10,000", tenThousand);
      card.atMost("time for each run, 10,000 over 1,000", tenThousand / thousand, 1);
    } finally {
      Files.delete(instance);
      Files.delete(folder);
    }
  }

  private static double warm(Runner runner, Job job) throws Exception {
    try (runner) {
      if (runner.run(job).outcome().status() != Status.OPTIMAL) {
        throw new IllegalStateException(runner.run(job).outcome().toString());
      }
      return Timing.median(200, 501, () -> runner.run(job));
    }
  }

  private static double campaign(Path instance, int runs) throws Exception {
    Path results = instance.resolveSibling("results.jsonl");
    var silent = new PrintWriter(Writer.nullWriter());
    var cli = new Cli(new Console(silent, silent, false), null);
    double seconds =
        Timing.once(
            () ->
                cli.run(
                    "bench",
                    instance.toString(),
                    "--solver",
                    "dp",
                    "--repeat",
                    Integer.toString(runs),
                    "-o",
                    results.toString()));
    if (Files.readAllLines(results).size() != runs) {
      throw new IllegalStateException("the campaign did not write " + runs + " rows");
    }
    Files.delete(results);
    Files.delete(instance.resolveSibling("results.csv"));
    return seconds;
  }
}
