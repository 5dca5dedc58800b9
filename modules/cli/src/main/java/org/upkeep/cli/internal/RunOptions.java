package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Stack;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.Options;
import org.upkeep.ProofMode;
import org.upkeep.internal.run.Installed;
import org.upkeep.io.internal.text.Decimals;
import org.upkeep.spi.Solver;
import org.upkeep.study.internal.Job;
import org.upkeep.study.internal.LogFile;
import org.upkeep.study.internal.StoredOptions;
import org.upkeep.support.Require;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What to solve with, and for how long. */
final class RunOptions {
  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  @Mixin SetOption set = new SetOption();

  @Option(
      names = "--solver",
      split = ",(?![^\\[]*\\])", // Not the commas between a solver's parameters.
      splitSynopsisLabel = ",",
      paramLabel = "NAME",
      completionCandidates = SolverNames.class,
      description =
          "Use only these solvers; `upkeep solvers` lists them. Each may have parameters of its own: 'scip[limits/nodes=1000]'.")
  List<String> solvers = new ArrayList<>();

  @Option(
      names = "--formulation",
      split = ",",
      paramLabel = "NAME",
      description = "Use only these formulations.")
  List<String> formulations = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop each run after this long, with what it has.")
  @Nullable String timeLimit;

  @Option(
      names = "--gap",
      paramLabel = "FRACTION",
      description = "The relative gap that counts as optimal (default 1e-7).")
  @Nullable String gap;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use (default: all cores).")
  int threads = Options.defaults().threads();

  @Option(names = "--seed", paramLabel = "N", description = "Seed the solvers' random choices.")
  @Nullable Integer seed;

  @Option(
      names = "--log",
      arity = "0..1",
      fallbackValue = LogFile.STANDARD_ERROR,
      preprocessor = BareLog.class,
      paramLabel = "FILE.log",
      description = "Write the solver's own log to standard error, or to a file.")
  @Nullable String log;

  @Option(
      names = "--proof",
      paramLabel = "auto|exact|none",
      description =
          "How hard to try for a proof in exact arithmetic: with bounded work (default), up to the time limit, or not at all.")
  @Nullable String proof;

  @Option(names = "--relax", description = "Solve the LP relaxation instead.")
  boolean relax;

  /** Refuses a bad option once, before any file is read. */
  void validate() {
    solvers.forEach(Installed::solver);
    set.settings();
    options();
    if (log != null) {
      new LogFile(log).begin(filesNamed());
    }
  }

  /** Returns every file that the command line names as a parameter or by another option. */
  private List<Path> filesNamed() {
    return Objects.requireNonNull(command).args().stream()
        .map(arg -> arg.<Object>getValue())
        .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
        .filter(Path.class::isInstance)
        .map(Path.class::cast)
        .toList();
  }

  Job job(Path file, Job.Detail detail) {
    return job(file, detail, threads, 0);
  }

  Job job(Path file, Job.Detail detail, int threadsEach, int warmUps) {
    return new Job(
        file.toString(),
        set.texts,
        relax,
        formulations,
        solvers,
        StoredOptions.of(options().withThreads(threadsEach)),
        warmUps,
        Job.Task.SOLVE,
        detail);
  }

  Options options() {
    Options options = Options.defaults().withThreads(threads);
    if (gap != null) {
      options = options.withGap(Decimals.parse("--gap", gap));
    }
    if (timeLimit != null) {
      double seconds = Decimals.parse("--time-limit", timeLimit);
      Require.positive("the time limit", seconds);
      options = options.withTimeLimit(StoredOptions.duration(seconds));
    }
    options = seed == null ? options : options.withSeed(seed);
    options = log == null ? options : options.withLog(new LogFile(log));
    return proof == null ? options : options.withProof(proofMode(proof));
  }

  private static ProofMode proofMode(String word) {
    List<ProofMode> modes = List.of(ProofMode.values());
    return modes.stream()
        .filter(mode -> mode.toString().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "--proof is \"" + word + "\", but must be auto, exact or none"));
  }

  /** The solvers' names, for shell completion. */
  static final class SolverNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Installed.solvers().stream().map(Solver::name).iterator();
    }
  }

  /** Keeps {@code --log model.mps} from taking the model for the log: only a .log may follow. */
  static final class BareLog implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // Picocli's own signature.
    public boolean preprocess(
        Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      if (" ".equals(info.get("separator"))
          && (rest.isEmpty() || !rest.peek().matches("-|[^-].*\\.log"))) {
        rest.push(LogFile.STANDARD_ERROR);
      }
      return false;
    }
  }
}
