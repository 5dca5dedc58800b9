package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.upkeep.InvalidInputException;
import org.upkeep.Problem;
import org.upkeep.io.internal.Input;
import org.upkeep.io.internal.ResultJson;
import org.upkeep.io.internal.StoredPlan;
import org.upkeep.io.internal.model.FileKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code upkeep check}. */
@Command(
    description =
        "Price and check a saved or hand-edited plan, or verify a certificate, with no solver.",
    sortOptions = false,
    footer = {"%nExample:", "  upkeep check fleet.yaml plan.json --set fixedCharge=500"})
final class CheckCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "FILE", description = "The instance or model.")
  Path file = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description =
          "A result from `solve -o`, just its plan, another solver's solution, or a VIPR certificate.")
  Path solution = Path.of("");

  @Mixin LinearFormOptions form = new LinearFormOptions();

  @Option(names = "--json", description = "Print one line of JSON.")
  boolean json;

  @Mixin HelpOption help = new HelpOption();

  private final Console console;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return EachFile.run(List.of(file), json, console, each -> check());
  }

  private int check() {
    Input input = form.read(file);
    console.remark(input);
    FileKind kind = FileKind.of(solution);
    if (kind == FileKind.SOLUTION) {
      return checkOutside(input.problem());
    }
    if (kind == FileKind.CERTIFICATE) {
      return show(CheckedCertificate.of(form.candidates(input.problem()), solution));
    }
    if (kind.isModel()) {
      throw new InvalidInputException(
          solution + ": this is a model; name the model first, and then its solution");
    }
    if (form.formulation != null) {
      throw new InvalidInputException(
          solution + ": --formulation is only for a solver's solution or a certificate");
    }
    StoredPlan stored = StoredPlan.read(solution);
    return check((stored.isRelaxed() ? input.relaxed() : input).problem(), stored);
  }

  private <P> int check(Problem<P> problem, StoredPlan stored) {
    return show(CheckedPlan.of(problem, stored.plan(problem), stored.statedObjective(), List.of()));
  }

  private <P> int checkOutside(Problem<P> problem) {
    return show(OutsideSolution.check(problem, form.candidates(problem), solution));
  }

  private int show(CheckedCertificate checked) {
    if (json) {
      console.printJson(ResultJson.fields(file.toString(), checked.outcome()));
    } else {
      console.print(checked.blocks());
    }
    return checked.outcome().status().isAnswer() ? Exit.OK : Exit.of(checked.outcome());
  }

  private int show(CheckedPlan checked) {
    if (json) {
      console.printJson(checked.fields(file.toString()));
    } else {
      console.print(checked.blocks());
    }
    return checked.evaluation().feasible() ? Exit.OK : Exit.FAILED_CHECK;
  }
}
