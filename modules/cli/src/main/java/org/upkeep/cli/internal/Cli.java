package org.upkeep.cli.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.study.internal.Scheduler;
import org.upkeep.support.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the command line, and turns every failure into one line and an exit status. */
@Command(
    name = "upkeep",
    description =
        "Decide when to maintain, upgrade or replace equipment, with every answer checked.",
    mixinStandardHelpOptions = true,
    versionProvider = Cli.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExample:",
      "  upkeep new fleet-replacement > fleet.yaml",
      "  upkeep solve fleet.yaml",
      "%nExit status: 0 a checked plan, or agreement; 1 disagreement or a failed check;",
      "2 bad input; 3 infeasible or unbounded; 4 no answer."
    })
public final class Cli {
  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "compare",
          "check",
          "export",
          "explain",
          "sweep",
          "tornado",
          "frontier",
          "bench",
          "generate",
          "fit",
          "new",
          "schema",
          "solvers",
          "completion");

  private final Console console;
  private final @Nullable Scheduler cluster;

  /**
   * Makes a command line; a {@code cluster} does the jobs of bench, sweep and tornado in place of
   * this machine.
   */
  public Cli(Console console, @Nullable Scheduler cluster) {
    this.console = console;
    this.cluster = cluster;
  }

  private Object command(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand(console);
      case "compare" -> new CompareCommand(console);
      case "check" -> new CheckCommand(console);
      case "export" -> new ExportCommand(console);
      case "explain" -> new ExplainCommand(console);

      case "sweep" -> new SweepCommand(console, cluster);
      case "tornado" -> new TornadoCommand(console, cluster);
      case "frontier" -> new FrontierCommand(console);
      case "bench" -> new BenchCommand(console, cluster);
      case "generate" -> new GenerateCommand(console);
      case "fit" -> new FitCommand(console);
      case "new" -> new NewCommand(console);
      case "schema" -> new SchemaCommand(console);
      case "solvers" -> new SolversCommand(console);
      case "completion" -> new CompletionCommand(console, this::all);
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Runs a command line, and returns its exit status. */
  public int run(String... args) {
    try {
      // Describing a command to picocli takes time, so only the one that is asked for is described.
      boolean named = args.length > 0 && COMMANDS.contains(args[0]);
      CommandLine parser = named ? alone(args[0]) : all();
      parser
          .setExpandAtFiles(false)
          .setOut(console.out())
          .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
          .setParameterExceptionHandler((e, given) -> usageError(e))
          .setExecutionExceptionHandler((e, command, parsed) -> console.fail(e));
      if (args.length == 0) {
        parser.usage(console.err());
        return Exit.BAD_INPUT;
      }
      return console.finish(
          parser.execute(named ? Arrays.copyOfRange(args, 1, args.length) : args));
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      return console.fail(e);
    }
  }

  private CommandLine all() {
    var parser = new CommandLine(this);
    for (String name : COMMANDS) {
      parser.addSubcommand(name, command(name));
    }
    return parser;
  }

  private CommandLine alone(String name) {
    return new CommandLine(command(name)).setCommandName("upkeep " + name);
  }

  private int usageError(ParameterException e) {
    var command = e.getCommandLine().getCommandSpec();
    String message = e.getMessage() + "; see `" + command.qualifiedName() + " --help`";
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        String option = word.replaceFirst("=.*", "");
        message = Suggestions.unknown("option", option, command.optionsMap().keySet()).problem();
      } else if (!command.subcommands().isEmpty()) {
        message = Suggestions.unknown("command", word, COMMANDS).problem();
      }
    }
    return console.fail(new InvalidInputException(message.replaceFirst(" \\(java\\.[^)]*\\)", "")));
  }

  /** Reads the version from the jar. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "upkeep "
            + Objects.requireNonNullElse(
                Cli.class.getPackage().getImplementationVersion(), "unknown")
      };
    }
  }
}
