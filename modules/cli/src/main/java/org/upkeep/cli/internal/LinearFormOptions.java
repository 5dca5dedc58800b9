package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Formulation;
import org.upkeep.Problem;
import org.upkeep.Request;
import org.upkeep.Upkeep;
import org.upkeep.io.internal.Input;
import org.upkeep.io.internal.Inputs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which linear model of a file is meant, on the way out to another solver and on the way back. */
final class LinearFormOptions {
  @Mixin SetOption set = new SetOption();

  @Option(
      names = "--formulation",
      paramLabel = "NAME",
      description = "The exported formulation (default: the first that is linear).")
  @Nullable String formulation;

  @Option(names = "--relax", description = "The export is the LP relaxation.")
  boolean relax;

  Input read(Path file) {
    Input input = Inputs.read(file, set.settings());
    return relax ? input.relaxed() : input;
  }

  <P> Formulation<P> of(Problem<P> problem) {
    Request<P> request = Upkeep.of(problem);
    return (formulation == null ? request : request.formulations(formulation)).linearFormulation();
  }

  /** Returns the formulations that an exported file may have come from, the likeliest first. */
  <P> List<Formulation<P>> candidates(Problem<P> problem) {
    Formulation<P> first = of(problem);
    Stream<Formulation<P>> others =
        problem.formulations().stream()
            .filter(each -> formulation == null && each.isLinear())
            .filter(each -> !each.name().equals(first.name()));
    return Stream.concat(Stream.of(first), others).toList();
  }
}
