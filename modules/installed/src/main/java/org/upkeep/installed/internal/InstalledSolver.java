package org.upkeep.installed.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.upkeep.InvalidInputException;
import org.upkeep.Options;
import org.upkeep.adapter.Engine;
import org.upkeep.adapter.Program;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;
import org.upkeep.support.Suggestions;

/**
 * A program as a solver.
 *
 * @param name what {@code --solver} calls it
 * @param definition how to run it
 * @param home the folder from which a relative path to the program starts
 */
record InstalledSolver(String name, Definition definition, Path home) implements Engine {
  private static final Duration QUERY_TIME = Duration.ofSeconds(5);

  @Override
  public String description() {
    return definition.description();
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.copyOf(definition.capabilities());
  }

  @Override
  public String version() {
    return Stream.ofNullable(definition.version()).flatMap(this::ask).findFirst().orElse("unknown");
  }

  @Override
  public Optional<String> unavailable() {
    if (executable().isPresent()) {
      return Optional.empty();
    }
    String fault = isPath() ? "is not an executable file" : "is not on the PATH";
    return Optional.of(
        "%s needs the program %s, which %s".formatted(name, definition.program(), fault));
  }

  @Override
  public Answer<Point> run(Program program, Options options) {
    Optional<Path> executable = executable();
    if (executable.isEmpty()) {
      return Answer.unsupported(unavailable().orElse(name + " cannot be found"));
    }
    try (var workspace = new Workspace()) {
      return new Invocation(this, program, options).run(executable.get(), workspace);
    } catch (IOException e) {
      return Answer.error(name + " could not be run: " + e.getMessage());
    }
  }

  @Override
  public void checkParameter(String parameter, String value) {
    ParameterRules rules = definition.parameters();
    if (rules == null) {
      Engine.super.checkParameter(parameter, value);
      return;
    }
    rules.screen(name, parameter, value);
    Optional<String> complaint = trial(parameter, value).firstLine(rules.rejected());
    if (complaint.isPresent()) {
      List<String> known =
          Stream.concat(
                  rules.names().stream(), Stream.ofNullable(rules.listing()).flatMap(this::ask))
              .map(each -> each.replaceAll("[()]", ""))
              .distinct()
              .toList();
      String hint = known.contains(parameter) ? "" : Suggestions.hint(parameter, known);
      throw new InvalidInputException(
          "%s refuses %s=%s (%s)%s".formatted(name, parameter, value, complaint.get(), hint));
    }
  }

  /** Returns what the program prints when it solves a tiny model with this parameter. */
  private Transcript trial(String parameter, String value) {
    var model = LinearModel.builder("trial");
    var x =
        capabilities().contains(Capability.INTEGERS) ? model.integers("x", 2) : model.reals("x", 2);
    model.require("need", x.sum().atLeast(1));
    model.minimize(x.sum());
    var lines = new ArrayList<String>();
    run(
        Program.of(model.build()),
        Options.defaults()
            .withTimeLimit(QUERY_TIME)
            .withParameters(Map.of(parameter, value))
            .withLog(lines::add));
    return new Transcript(lines);
  }

  /** Returns the program's answers, or none if it cannot be run. */
  private Stream<String> ask(Definition.Query query) {
    Optional<Path> executable = executable();
    if (executable.isEmpty()) {
      return Stream.empty();
    }
    var clock = Deadline.start(Options.defaults().withTimeLimit(QUERY_TIME));
    try (var workspace = new Workspace()) {
      return workspace
          .run(executable.get(), Template.EMPTY.words(query.arguments()), clock::passed, line -> {})
          .output()
          .values(query.pattern());
    } catch (IOException e) {
      return Stream.empty();
    }
  }

  private boolean isPath() {
    return definition.program().contains("/") || definition.program().contains(File.separator);
  }

  /**
   * A relative entry of the PATH is passed over: it would find a program beside the user's data.
   */
  private Optional<Path> executable() {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    Stream<String> folders =
        isPath()
            ? Stream.of(home.toAbsolutePath().toString())
            : Arrays.stream(path.split(File.pathSeparator));
    return folders
        .flatMap(this::candidates)
        .filter(file -> file.isAbsolute() && Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  private Stream<Path> candidates(String folder) {
    try {
      Path file = Path.of(folder).resolve(definition.program());
      return Stream.of(file, Path.of(file + ".exe"));
    } catch (InvalidPathException e) {
      return Stream.empty();
    }
  }
}
