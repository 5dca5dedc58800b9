package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.upkeep.Explanation;
import org.upkeep.InvalidInputException;
import org.upkeep.Request;
import org.upkeep.internal.conflict.Explainer;
import org.upkeep.io.ModelFiles;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.Input;
import org.upkeep.io.internal.text.AtomicFile;
import org.upkeep.linear.LinearModel;
import org.upkeep.study.internal.Job;
import org.upkeep.view.Block;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code upkeep explain}. */
@Command(
    description = {
      "Show why there is no feasible plan: a set of rows and bounds that cannot all hold.",
      "It has 60 seconds unless --time-limit says otherwise."
    },
    sortOptions = false,
    footer = {"%nExample:", "  upkeep explain fleet.yaml --set budget=900 -o conflict.lp"})
final class ExplainCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "An instance or a model.")
  List<Path> files = new ArrayList<>();

  @Mixin RunOptions run = new RunOptions();

  @Option(names = "--json", description = "Print one line of JSON for each file.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Save the conflict as a model of its own (.lp, .mps), or the result (.json).")
  @Nullable Path output;

  @Mixin ReportOption report = new ReportOption();
  @Mixin HelpOption help = new HelpOption();

  private final Console console;

  ExplainCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    run.validate();
    report.requireWritable(files);
    if (output != null) {
      if (files.size() > 1) {
        throw new InvalidInputException("-o names one file, so explain one file at a time");
      }
      AtomicFile.requireWritable(output, files);
      Outputs.requireEnding("-o", output, ".lp", ".mps", ".lp.gz", ".mps.gz", ".json");
    }
    int status = EachFile.run(files, json, console, this::explain);
    report.write("Conflicts");
    return status;
  }

  private int explain(Path file) {
    Job job = run.job(file, Job.Detail.DECISION);
    Input input = job.read();
    console.remark(input);
    if (output != null) {
      AtomicFile.requireWritable(output, input.files());
    }
    Request<?> request = job.request(input.problem());
    console.status("looking for a conflict");
    Explanation explanation = request.explain();
    Optional<String> cause = input.problem().describeConflict(explanation.conflict());
    Map<String, Object> fields = ExplanationView.fields(file.toString(), explanation);
    cause.ifPresent(words -> fields.put("cause", words));
    if (output != null) {
      save(explanation, request, fields, output);
    }
    List<Block> blocks = ExplanationView.of(explanation, cause);
    report.add(input, blocks);
    console.print(json ? Encoder.line(fields) + "\n" : TextLayout.of(blocks));
    if (!json && ExplanationView.isCut(explanation)) {
      console.note("--json or -o conflict.lp gives the whole conflict");
    }
    return Exit.of(explanation.outcome());
  }

  private void save(
      Explanation explanation, Request<?> request, Map<String, Object> fields, Path target) {
    if (!ModelFiles.isModel(target)) {
      Encoder.save(fields, target);
    } else if (explanation.conflict().isEmpty()) {
      console.note(target + ": not written, since there is no conflict");
    } else {
      LinearModel part =
          Explainer.subsystem(request.linearFormulation().model(), explanation.conflict());
      console.warn(ModelFiles.write(part, target).stream().map(n -> target + ": " + n).toList());
    }
  }
}
