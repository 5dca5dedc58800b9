package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.JsonSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code upkeep schema}. */
@Command(
    description = "Print a kind's JSON Schema, for an editor.",
    footer = {"%nExample:", "  upkeep schema fleet-replacement -o fleet.schema.json"})
final class SchemaCommand implements Callable<Integer> {
  @Mixin KindParameter kind = new KindParameter();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.json",
      description = "Write it to a new file.")
  @Nullable Path output;

  @Mixin HelpOption help = new HelpOption();

  private final Console console;

  SchemaCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Outputs.printOrCreate(Encoder.document(JsonSchema.of(kind.family()), false), output, console);
    return Exit.OK;
  }
}
