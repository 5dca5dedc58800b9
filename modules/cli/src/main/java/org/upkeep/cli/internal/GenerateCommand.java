package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.upkeep.Problem;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.InstanceDocument;
import org.upkeep.spi.Family;
import org.upkeep.support.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code upkeep generate}. */
@Command(
    description = "Print a random instance, the same for the same seed.",
    sortOptions = false,
    footer = {
      "%nExample:",
      "  upkeep generate fleet-replacement --size 12 --seed 1 -o fleet-12-1.json"
    })
final class GenerateCommand implements Callable<Integer> {
  @Mixin KindParameter kind = new KindParameter();

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "How large; each kind's page says what it counts (default 4).")
  int size = 4;

  @Option(names = "--seed", paramLabel = "S", description = "Which one (default 1).")
  long seed = 1;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write it to a file (.json, .yaml).")
  @Nullable Path output;

  @Option(names = "--json", description = "Print it on one line.")
  boolean json;

  @Mixin HelpOption help = new HelpOption();

  private final Console console;

  GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Family family = kind.family();
    Problem<?> problem = family.generate(Require.atLeast("--size", size, 1), seed);
    Map<String, Object> fields =
        InstanceDocument.fields(
            problem,
            Map.of("name", "Random " + family.kind() + ", size " + size + ", seed " + seed));
    if (output != null) {
      Outputs.requireEnding("-o", output, ".json", ".yaml", ".yml");
      Encoder.save(fields, output);
    } else if (json) {
      console.printJson(fields);
    } else {
      console.print(Encoder.document(fields, false));
    }
    return Exit.OK;
  }
}
