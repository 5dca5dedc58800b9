package org.upkeep.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Progress;
import org.upkeep.Request;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.Input;
import org.upkeep.io.internal.ResultJson;
import org.upkeep.io.internal.table.Tables;
import org.upkeep.io.internal.text.AtomicFile;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.study.internal.Job;
import org.upkeep.study.internal.Worker;
import org.upkeep.view.Analysis;
import org.upkeep.view.Block;
import org.upkeep.view.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code upkeep solve}. */
@Command(
    description = "Find and check the best plan.",
    sortOptions = false,
    footer = {
      "%nExample:",
      "  upkeep solve desktop.yaml --set components[1].price=90 -o plan.json"
    })
final class SolveCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "An instance (JSON, YAML), or a model (MPS, LP) that may be packed; - is standard input.")
  List<Path> files = new ArrayList<>();

  @Mixin RunOptions run = new RunOptions();

  @Option(
      names = "--duals",
      description = "Also show duals, reduced costs and slacks, for a model or with --relax.")
  boolean duals;

  @Option(
      names = "--ranging",
      description =
          "As --duals, and how far each cost and side of an LP can move before its basis changes.")
  boolean ranging;

  @Option(
      names = "--start",
      paramLabel = "FILE",
      description =
          "Start from a saved result, or from a solver's solution file, whole or partial.")
  @Nullable Path start;

  @Option(names = "--json", description = "Print one line of JSON for each file.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Save the result (.json, .yaml) or the plan as a table (.csv, .xlsx). A folder gets a .json for each file.")
  @Nullable Path output;

  @Mixin CertificateOption certificate = new CertificateOption();
  @Mixin UncertaintyOptions uncertainty = new UncertaintyOptions();
  @Mixin ReportOption report = new ReportOption();
  @Mixin HelpOption help = new HelpOption();

  private final Console console;
  private @Nullable Worker worker;

  SolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    run.validate();
    uncertainty.validate();
    report.requireWritable(files);
    var inUse = new ArrayList<>(files);
    for (Path file : files) {
      outputFor(file).ifPresent(target -> reserve(target, inUse));
    }
    certificate.validate(run, files.size(), inUse);
    try (var ctrlC = new CtrlC()) {
      int status = EachFile.run(files, json, console, file -> solve(file, ctrlC), ctrlC::pressed);
      report.write("Plans");
      return status;
    } finally {
      if (worker != null) {
        worker.close();
      }
    }
  }

  private void reserve(Path target, List<Path> inUse) {
    if (files.size() > 1 && target.equals(output)) {
      throw new InvalidInputException(
          "-o names one file, but there are "
              + files.size()
              + " to solve; name a folder that exists");
    }
    AtomicFile.requireWritable(target, inUse);
    Outputs.requireEnding("-o", target, ".json", ".yaml", ".yml", ".csv", ".xlsx");
    inUse.add(target);
  }

  private Optional<Path> outputFor(Path file) {
    if (output == null || !Files.isDirectory(output)) {
      return Optional.ofNullable(output);
    }
    String stem =
        String.valueOf(file.getFileName()).replaceFirst("(?i)\\.\\w+(\\.(gz|bz2|xz))?$", "");
    return Optional.of(output.resolve(stem + ".json"));
  }

  private int solve(Path file, CtrlC ctrlC) {
    Job job = run.job(file, Job.Detail.WHOLE);
    job = start == null ? job : job.startingFrom(start);
    Input input = job.read();
    console.remark(input);
    uncertainty.requireFit(input.problem());
    outputFor(file).ifPresent(target -> AtomicFile.requireWritable(target, input.files()));
    if ((duals || ranging) && input.problem().planType() != Point.class) {
      throw new InvalidInputException(
          (ranging ? "--ranging" : "--duals")
              + " needs a linear model; for an instance, add --relax");
    }
    if (ranging && !run.relax && !isLp(input.problem().formulations().get(0).model())) {
      throw new InvalidInputException(
          "--ranging needs an LP; --relax gives the ranges of this model's relaxation");
    }
    return solve(certificate.applyTo(job, input.problem()), input, input.problem(), ctrlC);
  }

  private static boolean isLp(LinearModel model) {
    return model.integerCount() == 0 && model.constructs().isEmpty();
  }

  private <P> int solve(Job job, Input input, Problem<P> problem, CtrlC ctrlC) {
    Solution<P> solution = ctrlC.during(() -> solution(job, problem));
    Outcome outcome = solution.outcome();
    Optional<Analysis> analysis = solution.plan().map(problem::analyse);
    Optional<Sensitivity> sensitivity =
        solution
            .plan()
            .filter(any -> duals || ranging)
            .map(
                plan ->
                    new Sensitivity((Point) plan, ranging && outcome.status() == Status.OPTIMAL));
    if (ranging && outcome.status() == Status.FEASIBLE) {
      console.note("no ranges, since the point is not proved optimal");
    }
    certificate.lack(outcome).ifPresent(console::note);
    sensitivity.flatMap(Sensitivity::lack).ifPresent(why -> console.warn(List.of(why)));
    if (!json && sensitivity.filter(Sensitivity::isCut).isPresent()) {
      console.note("--json gives every row and column");
    }
    Optional<UncertaintyView> doubt =
        solution.plan().flatMap(plan -> uncertainty.measure(problem, plan, job, run.seed, console));
    if (!json || report.file != null) {
      var decision = new ArrayList<Block>();
      analysis.ifPresent(each -> decision.addAll(each.blocks()));
      sensitivity.ifPresent(each -> decision.addAll(each.blocks()));
      doubt.ifPresent(each -> decision.addAll(each.blocks()));
      show(input, outcome, decision);
    }
    Function<Boolean, Map<String, Object>> fields =
        whole -> {
          Map<String, Object> all = ResultJson.fields(job.file(), outcome);
          analysis.ifPresent(
              each -> all.put("plan", ResultJson.plan(solution.planOrThrow(), each, whole)));
          if (run.relax) {
            all.put("relaxed", true);
          }
          sensitivity.ifPresent(each -> all.putAll(each.fields()));
          doubt.ifPresent(each -> all.putAll(each.fields()));
          return all;
        };
    outputFor(Path.of(job.file()))
        .ifPresent(target -> save(() -> fields.apply(true), analysis, target));
    if (json) {
      console.printJson(fields.apply(false));
    }
    return Exit.of(outcome);
  }

  /** A terminal shows its last lines and a page its first, so that is where the cost goes. */
  private void show(Input input, Outcome outcome, List<Block> decision) {
    Problem<?> problem = input.problem();
    List<Text> description = input.description().map(Text::new).stream().toList();
    int answer = !decision.isEmpty() && decision.get(0) instanceof Text ? 1 : 0;
    report.add(
        input,
        Stream.of(
                decision.subList(0, answer),
                SolutionView.result(problem, outcome, run.relax),
                description,
                decision.subList(answer, decision.size()),
                SolutionView.method(problem, outcome),
                SearchView.of(outcome, problem.objectiveName()))
            .<Block>flatMap(List::stream)
            .toList());
    if (!json) {
      List<Block> verdict = SolutionView.verdict(problem, outcome, run.relax);
      console.print(
          (decision.isEmpty() ? "" : TextLayout.of(decision) + "\n") + TextLayout.of(verdict));
    }
  }

  private void save(
      Supplier<Map<String, Object>> fields, Optional<Analysis> analysis, Path target) {
    if (!Tables.isTable(target)) {
      Encoder.save(fields.get(), target);
    } else if (analysis.isPresent()) {
      Tables.save(analysis.get().sheet(), target);
    } else {
      console.note(target + ": not written, since there is no plan");
    }
  }

  /**
   * Upkeep's own methods keep to a time limit, but the solver libraries may not. So under a limit
   * those run in a worker, which can be stopped.
   */
  private <P> Solution<P> solution(Job job, Problem<P> problem) {
    Progress progress = run.log == null ? ProgressLine.on(console, problem.sense()) : Progress.NONE;
    Optional<Request.Pair<P>> first =
        job.request(problem).pairs().stream()
            .filter(pair -> pair.formulation().refusal().isEmpty())
            .findFirst();
    if (job.timeLimit() == null || first.isEmpty() || !first.get().formulation().isLinear()) {
      Solution<P> solution = job.request(problem, progress).solve();
      job.saveCertificate(solution.outcome());
      return solution;
    }
    if (worker == null) {
      worker = new Worker();
    }
    return worker.watch(job, progress).solution(problem);
  }
}
