package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.upkeep.Accuracy;
import org.upkeep.Formulation;
import org.upkeep.Size;
import org.upkeep.io.ModelFiles;
import org.upkeep.io.internal.Input;
import org.upkeep.io.internal.ResultJson;
import org.upkeep.io.internal.model.FileKind;
import org.upkeep.io.internal.text.AtomicFile;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Rewriting;
import org.upkeep.view.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code upkeep export}. */
@Command(
    description = "Write the linear model as MPS or LP, or convert between them.",
    sortOptions = false,
    footer = {"%nExample:", "  upkeep export fleet.yaml --formulation flow -o fleet.mps.gz"})
final class ExportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "An instance or a model.")
  Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The file to write (.mps, .lp, either with .gz).")
  Path output = Path.of("");

  @Mixin LinearFormOptions form = new LinearFormOptions();

  @Option(
      names = "--portable",
      description =
          "Write what glpsol and cbc can read: SOS, indicators and semi-continuous variables as rows, and in MPS a maximised objective negated.")
  boolean portable;

  @Option(names = "--json", description = "Print one line of JSON.")
  boolean json;

  @Mixin HelpOption help = new HelpOption();

  private final Console console;

  ExportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    AtomicFile.requireWritable(output, List.of(file));
    Outputs.requireEnding("-o", output, ".mps", ".lp", ".mps.gz", ".lp.gz");
    return EachFile.run(List.of(file), json, console, each -> export());
  }

  private int export() {
    Input input = form.read(file);
    console.remark(input);
    AtomicFile.requireWritable(output, input.files());
    Formulation<?> formulation = form.of(input.problem());
    LinearModel model = formulation.model();
    var notes =
        new ArrayList<>(
            portable ? ModelFiles.writePortable(model, output) : ModelFiles.write(model, output));
    if (formulation.accuracy() != Accuracy.EXACT) {
      notes.add(formulation + " is not exact, so its optimum may differ from the problem's");
    }
    console.warn(notes.stream().map(note -> output + ": " + note).toList());
    boolean rewritten = portable || model.rewriting() != Rewriting.NATIVE;
    Size size = (rewritten ? model.portable() : model).size().orElseThrow();
    if (json) {
      Map<String, Object> fields = ResultJson.head(file.toString());
      fields.put("output", output.toString());
      fields.put("formulation", formulation.name());
      fields.put("size", size);
      fields.put("notes", notes);
      console.printJson(fields);
    } else {
      String what = FileKind.of(file).isModel() ? "" : "the " + formulation + " formulation to ";
      console.print(List.of(new Text("Wrote " + what + output + ": " + size + ".")));
    }
    return Exit.OK;
  }
}
