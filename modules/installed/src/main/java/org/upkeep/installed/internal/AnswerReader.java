package org.upkeep.installed.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.upkeep.Limit;
import org.upkeep.adapter.Program;
import org.upkeep.installed.internal.LogPatterns.Verdict;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Solver.Capability;

/** Turns what a program left, its log and its solution file, into a claim in the user's terms. */
record AnswerReader(
    String name,
    Definition definition,
    Program program,
    StandardModel standard,
    Workspace.Exit exit,
    Path solution) {
  /** The relative error of a number that is printed with ten digits. */
  private static final double PRINTING_ERROR = 1e-9;

  Answer<Point> answer() throws IOException {
    return switch (exit.stopped() ? Verdict.TIME_LIMIT : definition.log().verdict(exit.output())) {
      case OPTIMAL -> claim(true).orElseGet(this::failure);
      case INFEASIBLE -> Answer.infeasible();
      case UNBOUNDED -> Answer.unbounded();
      case TIME_LIMIT -> stopped(Limit.TIME_LIMIT);
      case NODE_LIMIT -> stopped(Limit.NODE_LIMIT);
      case OTHER_LIMIT -> stopped(Limit.SOLVER_LIMIT);
      case NONE -> claim(false).orElseGet(this::failure);
    };
  }

  private Answer<Point> stopped(Limit limit) throws IOException {
    Answer<Point> nothing =
        limit == Limit.TIME_LIMIT
            ? Answer.outOfTime()
            : Answer.unknown("no plan within " + name + "'s limit");
    return claim(false).orElse(nothing.withBound(bound())).stoppedBy(limit);
  }

  private Optional<Answer<Point>> claim(boolean proved) throws IOException {
    Optional<Point> read =
        Files.exists(solution)
            ? definition.format().point(solution, standard.model())
            : Optional.empty();
    if (read.isEmpty()) {
      return Optional.empty();
    }
    Point point = read.get();
    if (proved && isLinearProgram() && definition.has(Capability.DUALS)) {
      point = point.withDuals(definition.format().duals(solution, exit.output(), point));
    }
    Answer<Point> claim = program.claim(standard.restore(point), point.objective(), proved);
    boolean closed = proved && definition.has(Capability.BOUNDS) && !leavesGap(point.objective());
    return Optional.of(
        claim.withBound(closed ? program.modelObjective(point.objective()) : bound()));
  }

  /** A search that runs to its end prints no bound, or its objective once more. */
  private boolean leavesGap(double objective) {
    OptionalDouble printed = printedBound();
    return printed.isPresent() && objective - printed.getAsDouble() > error(printed.getAsDouble());
  }

  /** Returns the log's bound in the user's terms, less what printing may have added; or NaN. */
  private double bound() {
    double printed = printedBound().orElse(Double.NaN);
    return program.modelObjective(printed - error(printed));
  }

  private OptionalDouble printedBound() {
    return isLinearProgram() || !definition.has(Capability.BOUNDS)
        ? OptionalDouble.empty()
        : exit.output().figure(definition.log().bound()).stream()
            .filter(value -> Math.abs(value) < 1e20)
            .findFirst();
  }

  private double error(double printed) {
    return definition.log().boundError() + PRINTING_ERROR * Math.abs(printed);
  }

  private Answer<Point> failure() {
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
}
