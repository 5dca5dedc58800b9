package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upkeep.Accuracy;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Proof;
import org.upkeep.ProofMode;
import org.upkeep.Request;
import org.upkeep.Status;
import org.upkeep.io.internal.text.AtomicFile;
import org.upkeep.study.internal.Job;
import picocli.CommandLine.Option;

/** {@code --certificate}, which does nothing unless it is given. */
final class CertificateOption {
  @Option(
      names = "--certificate",
      paramLabel = "FILE.vipr",
      description =
          "Save an exact proof (.vipr, .vipr.gz) that `check` or another tool can verify. Implies --proof exact.")
  @Nullable Path file;

  /** Refuses, before any work is done, a certificate that could not be written. */
  void validate(RunOptions run, int inputs, List<Path> inUse) {
    if (file == null) {
      return;
    }
    if (inputs > 1) {
      throw new InvalidInputException("--certificate names one file, so solve one file at a time");
    }
    if (run.proof != null && run.options().proof() != ProofMode.EXACT) {
      throw new InvalidInputException(
          "--certificate needs an exact proof; leave out --proof " + run.proof);
    }
    AtomicFile.requireWritable(file, inUse);
    Outputs.requireEnding("--certificate", file, ".vipr", ".vipr.gz");
  }

  /** Keeps a job to the formulations whose proof a certificate can state, and has it write one. */
  Job applyTo(Job job, Problem<?> problem) {
    if (file == null) {
      return job;
    }
    List<String> linear =
        job.request(problem).pairs().stream()
            .filter(pair -> pair.solver().takes(pair.formulation().formType()))
            .map(Request.Pair::formulation)
            .filter(
                each ->
                    each.isLinear()
                        && each.accuracy() == Accuracy.EXACT
                        && each.refusal().isEmpty())
            .map(Formulation::name)
            .distinct()
            .toList();
    if (linear.isEmpty()) {
      throw new InvalidInputException(
          "--certificate needs an exact linear formulation and a linear solver, and there is no such pair here");
    }
    return job.certifying(linear, file);
  }

  /** Returns the note that the file was not written, if that is so. */
  Optional<String> lack(Outcome outcome) {
    boolean settled = outcome.status() == Status.OPTIMAL || outcome.status() == Status.INFEASIBLE;
    if (file == null || (settled && outcome.proof() == Proof.EXACT)) {
      return Optional.empty();
    }
    String why =
        outcome.status() == Status.UNBOUNDED
            ? "VIPR cannot state that a model is unbounded"
            : "there is no exact proof";
    return Optional.of(file + ": not written, since " + why);
  }
}
