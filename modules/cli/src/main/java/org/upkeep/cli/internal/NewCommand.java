package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code upkeep new}. */
@Command(
    description = "Print a commented instance to start from.",
    footer = {"%nExample:", "  upkeep new fleet-replacement -o fleet.yaml"})
final class NewCommand implements Callable<Integer> {
  @Mixin KindParameter kind = new KindParameter();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.yaml",
      description = "Write it to a new file.")
  @Nullable Path output;

  @Mixin HelpOption help = new HelpOption();

  private final Console console;

  NewCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (output != null) {
      Outputs.requireEnding("-o", output, ".yaml", ".yml");
    }
    Outputs.printOrCreate(kind.family().starter(), output, console);
    return Exit.OK;
  }
}
