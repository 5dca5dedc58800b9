package org.upkeep.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.upkeep.Accuracy;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Proof;
import org.upkeep.ProofMode;
import org.upkeep.Request;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.io.internal.AtomicFile;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.Input;
import org.upkeep.io.internal.Result;
import org.upkeep.io.internal.table.Tables;
import org.upkeep.linear.Point;
import org.upkeep.study.internal.Cells;
import org.upkeep.study.internal.Job;
import org.upkeep.study.internal.Worker;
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

  @Option(names = "--json", description = "Print one line of JSON for each file.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Save the result (.json, .yaml) or the plan as a table (.csv, .xlsx). A folder gets a .json for each file.")
  @Nullable Path output;

  @Option(
      names = "--certificate",
      paramLabel = "FILE.vipr",
      description =
          "Save an exact proof (.vipr, .vipr.gz) that `check` or another tool can verify. Implies --proof exact.")
  @Nullable Path certificate;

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
    report.requireWritable(files);
    var inUse = new ArrayList<>(files);
    for (Path file : files) {
      outputFor(file).ifPresent(target -> reserve(target, inUse));
    }
    if (certificate != null) {
      reserveCertificate(certificate, inUse);
    }
    try {
      int status = EachFile.run(files, json, console, this::solve);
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

  private void reserveCertificate(Path target, List<Path> inUse) {
    if (files.size() > 1) {
      throw new InvalidInputException("--certificate names one file, so solve one file at a time");
    }
    if (run.proof != null && run.options().proof() != ProofMode.EXACT) {
      throw new InvalidInputException(
          "--certificate needs an exact proof; leave out --proof " + run.proof);
    }
    AtomicFile.requireWritable(target, inUse);
    Outputs.requireEnding("--certificate", target, ".vipr", ".vipr.gz");
  }

  /** Only an exact linear formulation has a proof that a certificate can state. */
  private static Job certifying(Job job, Problem<?> problem, Path target) {
    List<String> linear =
        job.request(problem).pairs().stream()
            .filter(pair -> pair.solver().takes(pair.formulation().formType()))
            .map(Request.Pair::formulation)
            .filter(
                each ->
                    each.isLinear()
                        && each.accuracy() == Accuracy.EXACT
                        && each.refusal().isEmpty())
            .map(Formulation::name)
            .distinct()
            .toList();
    if (linear.isEmpty()) {
      throw new InvalidInputException(
          "--certificate needs an exact linear formulation and a linear solver, and there is no such pair here");
    }
    return job.certifying(linear, target);
  }

  /** Returns why an outcome has no certificate, if it has none. */
  private static Optional<String> uncertified(Outcome outcome) {
    if (outcome.status() == Status.UNBOUNDED) {
      return Optional.of("VIPR cannot state that a model is unbounded");
    }
    boolean settled = outcome.status() == Status.OPTIMAL || outcome.status() == Status.INFEASIBLE;
    return settled && outcome.proof() == Proof.EXACT
        ? Optional.empty()
        : Optional.of("there is no exact proof");
  }

  private Optional<Path> outputFor(Path file) {
    if (output == null || !Files.isDirectory(output)) {
      return Optional.ofNullable(output);
    }
    String stem =
        String.valueOf(file.getFileName()).replaceFirst("(?i)\\.\\w+(\\.(gz|bz2|xz))?$", "");
    return Optional.of(output.resolve(stem + ".json"));
  }

  private int solve(Path file) {
    Job job = run.job(file, Job.Detail.WHOLE);
    Input input = job.read();
    console.remark(input);
    outputFor(file).ifPresent(target -> AtomicFile.requireWritable(target, input.files()));
    if (duals && input.problem().planType() != Point.class) {
      throw new InvalidInputException("--duals needs a linear model; for an instance, add --relax");
    }
    Result result =
        solve(
            certificate == null ? job : certifying(job, input.problem(), certificate),
            input.problem());
    if (certificate != null) {
      uncertified(result.outcome())
          .ifPresent(why -> console.note(certificate + ": not written, since " + why));
    }
    sensitivity(result).flatMap(Sensitivity::lack).ifPresent(why -> console.warn(List.of(why)));
    if (!json || report.file != null) {
      show(input, result);
    }
    outputFor(file).ifPresent(target -> save(result, file, target));
    if (json) {
      console.printJson(fields(result, file, false));
    }
    return Exit.of(result.outcome());
  }

  /** A terminal shows its last lines and a page its first, so that is where the verdict goes. */
  private void show(Input input, Result result) {
    var decision = new ArrayList<>(SolutionView.decision(result));
    sensitivity(result).ifPresent(each -> decision.addAll(each.blocks()));
    List<Block> verdict = SolutionView.verdict(input.problem(), result.outcome(), run.relax);
    List<Text> description = input.description().map(Text::new).stream().toList();
    report.add(input.title(), Cells.after(description, Cells.after(verdict, decision)));
    if (!json) {
      console.print(
          (decision.isEmpty() ? "" : TextLayout.of(decision) + "\n") + TextLayout.of(verdict));
    }
  }

  private void save(Result result, Path file, Path target) {
    if (!Tables.isTable(target)) {
      Encoder.save(fields(result, file, true), target);
    } else if (result.plan().isPresent()) {
      result.save(null, target);
    } else {
      console.note(target + ": not written, since there is no plan");
    }
  }

  private Map<String, Object> fields(Result result, Path file, boolean whole) {
    Map<String, Object> fields = result.fields(file.toString(), whole);
    if (run.relax) {
      fields.put("relaxed", true);
    }
    sensitivity(result).ifPresent(each -> fields.putAll(each.fields()));
    return fields;
  }

  private Optional<Sensitivity> sensitivity(Result result) {
    return duals ? Sensitivity.of(result) : Optional.empty();
  }

  /**
   * Upkeep's own methods keep to a time limit, but the solver libraries may not. So under a limit
   * those run in a worker, which can be stopped.
   */
  private <P> Result solve(Job job, Problem<P> problem) {
    Request<P> request = job.request(problem);
    Optional<Request.Pair<P>> first =
        request.pairs().stream().filter(pair -> pair.formulation().refusal().isEmpty()).findFirst();
    if (job.timeLimit() == null || first.isEmpty() || !first.get().formulation().isLinear()) {
      Solution<P> solution = request.options(job.options().withProgress(console.bounds())).solve();
      job.saveCertificate(solution.outcome());
      return Result.of(problem, solution);
    }
    if (worker == null) {
      worker = new Worker();
    }
    return Result.of(problem, worker.run(job).solution(problem));
  }
}
