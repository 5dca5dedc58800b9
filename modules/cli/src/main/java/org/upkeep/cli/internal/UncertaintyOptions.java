package org.upkeep.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.Options;
import org.upkeep.Problem;
import org.upkeep.ProofMode;
import org.upkeep.Solution;
import org.upkeep.lifetime.Bootstrap;
import org.upkeep.study.internal.Job;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --uncertainty}, and the options of its bootstrap. */
final class UncertaintyOptions {
  private static final int USUAL_REPLICATES = 500;

  @Option(
      names = "--uncertainty",
      description =
          "For fitTo lifetimes: intervals for the best plan, and what this one may cost over it.")
  boolean wanted;

  @Option(
      names = "--replicates",
      paramLabel = "N",
      description = "How often --uncertainty refits and solves (default 500).")
  @Nullable Integer replicates;

  @Mixin ConfidenceOption confidence = new ConfidenceOption();

  /** Refuses a bad option once, before any file is read. */
  void validate() {
    if (!wanted && (replicates != null || confidence.text != null)) {
      throw new InvalidInputException("--replicates and --confidence need --uncertainty");
    }
    bootstrap(0);
  }

  /** Refuses a problem with nothing to refit, before it is solved. */
  void requireFit(Problem<?> problem) {
    if (wanted && !Bootstrap.appliesTo(problem)) {
      throw new InvalidInputException(
          "--uncertainty needs a lifetime that is fitted to records with fitTo, and no --relax");
    }
  }

  /** Runs the bootstrap if it is wanted. If that fails, the plan still stands, so it only warns. */
  <P> Optional<UncertaintyView> measure(
      Problem<P> problem, P plan, Job job, @Nullable Integer seed, Console console) {
    if (!wanted) {
      return Optional.empty();
    }
    Bootstrap bootstrap = bootstrap(seed == null ? 1 : seed);
    // An exact proof for each refit would add much time, and nothing that a percentile could show.
    Options quick = job.options().withProof(ProofMode.NONE);
    Function<Problem<P>, Solution<P>> solver = each -> job.request(each).options(quick).solve();
    try {
      var found =
          bootstrap.run(
              problem, plan, solver, done -> console.progress(done, bootstrap.replicates()));
      return Optional.of(
          new UncertaintyView(
              found, bootstrap.seed(), problem.objectiveName(), problem.evaluate(plan).cost()));
    } catch (InvalidInputException e) {
      console.warn(List.of(e.getMessage()));
      return Optional.empty();
    }
  }

  private Bootstrap bootstrap(long seed) {
    return new Bootstrap(
        replicates == null ? USUAL_REPLICATES : replicates, seed, confidence.level());
  }
}
