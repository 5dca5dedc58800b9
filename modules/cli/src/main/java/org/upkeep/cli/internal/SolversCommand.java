package org.upkeep.cli.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.upkeep.Upkeep;
import org.upkeep.spi.Solver;
import org.upkeep.support.Words;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Warning;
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
      String description) {
    static Listed of(Solver solver) {
      Optional<String> reason = solver.unavailable();
      return new Listed(
          solver.name(),
          reason.isEmpty(),
          reason.orElse(null),
          solver.version(),
          solver.capabilities().stream().sorted().toList(),
          solver.description());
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
    List<Listed> solvers = Upkeep.solvers().stream().map(Listed::of).toList();
    if (json) {
      solvers.forEach(console::printJson);
      return Exit.OK;
    }
    var blocks = new ArrayList<Block>();
    var header = List.of("solver", "ready", "version", "takes and gives", "what it is");
    blocks.add(
        new Table(
            "Solvers, in order of preference", header, solvers.stream().map(Listed::row).toList()));
    solvers.stream()
        .map(Listed::message)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(reason -> blocks.add(new Warning(reason)));
    console.print(blocks);
    return Exit.OK;
  }
}
