package org.upkeep.cli.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.Upkeep;
import org.upkeep.internal.run.Installed;
import org.upkeep.spi.Solver;
import org.upkeep.support.Words;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code upkeep solvers}. */
@Command(
    description = "List the solvers, and what each can do here.",
    footer = {"%nExample:", "  upkeep solvers --json"})
final class SolversCommand implements Callable<Integer> {
  @Option(names = "--json", description = "Print one line of JSON for each solver.")
  boolean json;

  @Mixin HelpOption help = new HelpOption();

  private final Console console;

  SolversCommand(Console console) {
    this.console = console;
  }

  /** A line of {@code --json}. */
  record Listed(
      String name,
      boolean available,
      @Nullable String message,
      String version,
      List<Solver.Capability> capabilities,
      String description,
      boolean bundled) {
    static Listed of(Solver solver) {
      Optional<String> reason = solver.unavailable();
      return new Listed(
          solver.name(),
          reason.isEmpty(),
          reason.orElse(null),
          solver.version(),
          solver.capabilities().stream().sorted().toList(),
          solver.description(),
          Upkeep.solvers().contains(solver));
    }

    /** A badly defined solver is listed with its fault, so that it does not hide the others. */
    static Listed named(String name) {
      try {
        return of(Installed.solver(name));
      } catch (InvalidInputException e) {
        return new Listed(name, false, e.getMessage(), "unknown", List.of(), "", false);
      }
    }

    List<String> row() {
      return List.of(
          name,
          available ? "yes" : "no",
          version,
          capabilities.stream().map(Words::of).collect(joining(", ")),
          description);
    }
  }

  @Override
  public Integer call() {
    List<Listed> solvers = Installed.solverNames().stream().map(Listed::named).toList();
    if (json) {
      solvers.forEach(console::printJson);
      return Exit.OK;
    }
    var blocks = new ArrayList<Block>();
    blocks.add(table("Solvers, in order of preference", solvers.stream().filter(Listed::bundled)));
    blocks.add(
        table(
            "Installed programs, which run only when named",
            solvers.stream().filter(each -> !each.bundled())));
    solvers.stream()
        .map(Listed::message)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(reason -> blocks.add(new Text(reason)));
    console.print(blocks);
    return Exit.OK;
  }

  private static Table table(String title, Stream<Listed> solvers) {
    var header = List.of("solver", "ready", "version", "takes and gives", "what it is");
    return new Table(title, header, solvers.map(Listed::row).toList());
  }
}
