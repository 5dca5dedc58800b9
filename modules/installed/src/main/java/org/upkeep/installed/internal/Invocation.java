package org.upkeep.installed.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.upkeep.InvalidInputException;
import org.upkeep.Options;
import org.upkeep.adapter.Program;
import org.upkeep.io.ModelFiles;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Solver.Capability;
import org.upkeep.support.Deadline;

/** One run of a program on one model: writes its files, starts it, and follows its log. */
final class Invocation {
  private static final String MODEL = "model.mps";
  private static final String SETTINGS = "settings.txt";
  private static final String SOLUTION = "solution.sol";

  /** How far a program may overrun its own time limit before it is stopped. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  /** The relative error of a bound in the course of a search, which has seven digits. */
  private static final double PROGRESS_ERROR = 1e-6;

  private final String name;
  private final Definition definition;
  private final Program program;
  private final Options options;
  private final Deadline clock;
  private final StandardModel standard;

  Invocation(InstalledSolver solver, Program program, Options options) {
    this.name = solver.name();
    this.definition = solver.definition();
    this.program = program;
    this.options = options;
    this.clock = Deadline.start(options);
    this.standard = new StandardModel(program);
  }

  Answer<Point> run(Path executable, Workspace workspace) throws IOException {
    try {
      ModelFiles.write(standard.model(), workspace.file(MODEL));
    } catch (InvalidInputException e) {
      return Answer.unsupported(name + " needs the model as an MPS file, but " + e.getMessage());
    }
    Optional<StartFile> start =
        options
            .start()
            .filter(any -> definition.has(Capability.STARTS) && !isLinearProgram())
            .flatMap(
                given ->
                    StartFile.of(definition.format(), standard.model(), standard.values(given)));
    if (start.isPresent()) {
      Files.write(workspace.file(start.get().name()), start.get().lines());
    }
    Template template = template(start);
    Files.write(workspace.file(SETTINGS), template.lines(definition.settings()));
    Workspace.Exit exit =
        workspace.run(
            executable, template.words(definition.arguments()), this::isOverdue, listener());
    count(exit.output());
    Answer<Point> answer =
        new AnswerReader(name, definition, program, standard, exit, workspace.file(SOLUTION))
            .answer();
    boolean unused =
        options.start().isPresent() && definition.has(Capability.STARTS) && start.isEmpty();
    return unused && answer.message().isEmpty()
        ? answer.withMessage(
            name
                + (isLinearProgram()
                    ? " takes no start for an LP"
                    : " takes only a start that is whole and feasible"))
        : answer;
  }

  /** Passes the program's lines to the log, and the bound of its search to the progress. */
  private Consumer<String> listener() {
    Consumer<String> log = options.log().orElse(line -> {});
    String progress = definition.log().progress();
    if (progress == null || isLinearProgram()) {
      return log;
    }
    var pattern = Pattern.compile(progress);
    return log.andThen(
        line -> {
          Matcher state = pattern.matcher(line);
          if (state.find()) {
            double bound = figure(state, "bound", Double.NEGATIVE_INFINITY);
            program.report(
                options.progress(),
                (long) figure(state, "nodes", 0),
                bound - PROGRESS_ERROR * Math.abs(bound),
                Double.POSITIVE_INFINITY);
          }
        });
  }

  private static double figure(Matcher state, String group, double fallback) {
    double value = Transcript.number(Objects.requireNonNullElse(state.group(group), ""));
    return Double.isNaN(value) ? fallback : value;
  }

  private void count(Transcript output) {
    LogPatterns log = definition.log();
    output
        .figure(log.iterations())
        .ifPresent(count -> options.progress().addIterations((long) count));
    if (!isLinearProgram()) {
      output.figure(log.nodes()).ifPresent(count -> options.progress().addNodes((long) count));
    }
  }

  private boolean isOverdue() {
    return options
        .timeLimit()
        .filter(limit -> clock.elapsedSeconds() > seconds(limit.plus(GRACE)))
        .isPresent();
  }

  private Template template(Optional<StartFile> start) {
    var values = new EnumMap<Placeholder, String>(Placeholder.class);
    clock
        .remaining()
        .timeLimit()
        .map(Invocation::seconds)
        .ifPresent(
            left -> {
              values.put(Placeholder.SECONDS, plain(left));
              values.put(Placeholder.WHOLE_SECONDS, plain(Math.max(1, Math.rint(left))));
            });
    // Some programs divide the gap by the larger of the objective and the bound.
    values.put(Placeholder.GAP, plain(options.gap() / (1 + options.gap())));
    values.put(Placeholder.THREADS, plain(options.threads()));
    values.put(isLinearProgram() ? Placeholder.LP : Placeholder.MILP, "");
    options.seed().ifPresent(seed -> values.put(Placeholder.SEED, plain(seed)));
    start.ifPresent(file -> values.put(Placeholder.START, file.name()));
    var parameters = new LinkedHashMap<>(options.parameters());
    ParameterRules rules = definition.parameters();
    if (rules != null) {
      parameters.replaceAll((parameter, value) -> rules.written(value));
    }
    return new Template(values, parameters);
  }

  private boolean isLinearProgram() {
    return program.model().integerCount() == 0;
  }

  private static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }

  /** Returns a number as every program reads it: with no exponent, and no ".0". */
  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
