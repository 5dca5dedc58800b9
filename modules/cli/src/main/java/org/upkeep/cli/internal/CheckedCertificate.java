package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.upkeep.Accuracy;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Outcome;
import org.upkeep.io.CertificateFiles;
import org.upkeep.io.internal.vipr.ViprVerifier;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Text;

/** What a certificate proves about one of a problem's linear formulations. */
record CheckedCertificate(Outcome outcome) {
  /** Verifies the file against the formulation that it is about, or else against the first. */
  static CheckedCertificate of(List<? extends Formulation<?>> candidates, Path file) {
    var exact =
        candidates.stream()
            .filter(each -> each.accuracy() == Accuracy.EXACT && each.refusal().isEmpty())
            .toList();
    if (exact.isEmpty()) {
      throw new InvalidInputException(
          candidates.get(0).name()
              + " is not an exact formulation, so no certificate speaks for the problem");
    }
    int position =
        IntStream.range(0, exact.size())
            .filter(k -> exact.size() == 1 || ViprVerifier.isAbout(exact.get(k).model(), file))
            .findFirst()
            .orElse(0);
    Formulation<?> meant = exact.get(position);
    return new CheckedCertificate(
        CertificateFiles.verify(meant.model(), file).toBuilder().pair(meant.name(), "").build());
  }

  List<Block> blocks() {
    if (outcome.failedCheck()) {
      return List.of(new Text(outcome.message().orElseThrow() + "."));
    }
    String bound =
        outcome.bound().isEmpty()
            ? ""
            : ", and none beats " + Numbers.cost(outcome.bound().getAsDouble());
    String claim =
        switch (outcome.status()) {
          case OPTIMAL -> "the optimum is " + Numbers.cost(outcome.objective().orElseThrow());
          case FEASIBLE ->
              "there is a plan at " + Numbers.cost(outcome.objective().orElseThrow()) + bound;
          case INFEASIBLE -> "there is no plan";
          default -> "it holds no plan" + bound;
        };
    return List.of(
        new Text("The certificate is valid: " + claim + "."),
        new Text(
            "Every step was verified in rational arithmetic, on the "
                + outcome.formulation()
                + " formulation, with no solver."));
  }
}
