package org.upkeep.installed.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.upkeep.InvalidInputException;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.adapter.Program;
import org.upkeep.installed.internal.LogPatterns.Verdict;
import org.upkeep.io.ModelFiles;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Solver.Capability;
import org.upkeep.support.Deadline;

/** One run of a program on one model: writes its files, and turns what comes back into a claim. */
final class Invocation {
  private static final String MODEL = "model.mps";
  private static final String SETTINGS = "settings.txt";
  private static final String SOLUTION = "solution.sol";

  /** How far a program may overrun its own time limit before it is stopped. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  /** The relative error of a number that is printed with ten digits. */
  private static final double PRINTING_ERROR = 1e-9;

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
    Template template = template();
    Files.write(workspace.file(SETTINGS), template.lines(definition.settings()));
    Workspace.Exit exit =
        workspace.run(executable, template.words(definition.arguments()), this::isOverdue);
    return answer(exit, workspace.file(SOLUTION));
  }

  private boolean isOverdue() {
    return options
        .timeLimit()
        .filter(limit -> clock.elapsedSeconds() > seconds(limit.plus(GRACE)))
        .isPresent();
  }

  private Template template() {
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
    return new Template(values, Map.of());
  }

  private Answer<Point> answer(Workspace.Exit exit, Path solution) throws IOException {
    Transcript output = exit.output();
    return switch (exit.stopped() ? Verdict.TIME_LIMIT : definition.log().verdict(output)) {
      case OPTIMAL -> claim(solution, output, true).orElseGet(() -> failure(exit));
      case INFEASIBLE -> Answer.infeasible();
      case UNBOUNDED -> Answer.unbounded();
      case TIME_LIMIT ->
          claim(solution, output, false)
              .orElseGet(() -> Answer.<Point>outOfTime().withBound(bound(output)))
              .stoppedBy(Limit.TIME_LIMIT);
      case OTHER_LIMIT, NONE -> claim(solution, output, false).orElseGet(() -> failure(exit));
    };
  }

  private Optional<Answer<Point>> claim(Path solution, Transcript output, boolean proved)
      throws IOException {
    Optional<Point> read =
        Files.exists(solution)
            ? definition.format().point(solution, standard.model())
            : Optional.empty();
    if (read.isEmpty()) {
      return Optional.empty();
    }
    Point point = read.get();
    if (proved && isLinearProgram() && gives(Capability.DUALS)) {
      point = point.withDuals(definition.format().duals(solution, output, point));
    }
    Answer<Point> claim = program.claim(standard.restore(point), point.objective(), proved);
    boolean closed = proved && gives(Capability.BOUNDS) && !leavesGap(output, point.objective());
    return Optional.of(
        claim.withBound(closed ? program.modelObjective(point.objective()) : bound(output)));
  }

  /** A search that runs to its end prints no bound, or its objective once more. */
  private boolean leavesGap(Transcript output, double objective) {
    OptionalDouble printed = printedBound(output);
    return printed.isPresent() && objective - printed.getAsDouble() > error(printed.getAsDouble());
  }

  /** Returns the log's bound in the user's terms, less what printing may have added; or NaN. */
  private double bound(Transcript output) {
    double printed = printedBound(output).orElse(Double.NaN);
    return program.modelObjective(printed - error(printed));
  }

  private OptionalDouble printedBound(Transcript output) {
    return isLinearProgram() || !gives(Capability.BOUNDS)
        ? OptionalDouble.empty()
        : output.figure(definition.log().bound()).stream()
            .filter(value -> Math.abs(value) < 1e20)
            .findFirst();
  }

  private double error(double printed) {
    return definition.log().boundError() + PRINTING_ERROR * Math.abs(printed);
  }

  private Answer<Point> failure(Workspace.Exit exit) {
    return Answer.error(
        "%s ended with %s and no solution%s"
            .formatted(
                name,
                exit.status() == 0 ? "no verdict" : "exit status " + exit.status(),
                exit.output().complaint().map(line -> ": " + line).orElse("")));
  }

  private boolean isLinearProgram() {
    return program.model().integerCount() == 0;
  }

  private boolean gives(Capability capability) {
    return definition.capabilities().contains(capability);
  }

  private static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }

  /** Returns a number as every program reads it: with no exponent, and no ".0". */
  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
