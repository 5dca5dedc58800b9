package org.upkeep.study.internal.bench;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upkeep.ProofMode;
import org.upkeep.Sense;
import org.upkeep.fields.Default;
import org.upkeep.study.internal.Job;

/**
 * What one row of a results file measures. Its field names are part of that format.
 *
 * @param instance the file, as it was named
 * @param kind the problem's family, or {@code model} for an MPS or LP file
 * @param hash the SHA-256 of the file and of the files that it refers to
 * @param repeat which of the repeated runs, from 1
 */
public record Trial(
    String instance,
    String kind,
    Sense sense,
    String hash,
    String formulation,
    String solver,
    String solverVersion,
    Conditions options,
    int repeat) {

  /** The options that bear on a measurement. */
  public record Conditions(
      List<String> set,
      boolean relax,
      double timeLimit,
      double gap,
      int threads,
      int warmUps,
      @Default("auto") ProofMode proof,
      @Nullable Integer seed) {
    static Conditions of(Job job) {
      return new Conditions(
          job.settings(),
          job.relax(),
          Objects.requireNonNull(job.timeLimit()),
          job.stored().gap(),
          job.stored().threads(),
          job.warmUps(),
          job.stored().proof(),
          job.stored().seed());
    }
  }

  /** Returns the trial that settles a dispute over this one: a single run, with an exact proof. */
  Trial exactly() {
    var exact =
        new Conditions(
            options.set,
            options.relax,
            options.timeLimit,
            options.gap,
            options.threads,
            options.warmUps,
            ProofMode.EXACT,
            options.seed);
    return new Trial(instance, kind, sense, hash, formulation, solver, solverVersion, exact, 1);
  }

  /** Returns what the trials whose answers must agree have in common. */
  String problem() {
    // Relaxations of different formulations are different problems.
    return options.relax ? instance + "\n" + formulation : instance;
  }

  /** Returns what a row must match to count as done. The file's folder may have moved. */
  List<Object> key() {
    String name =
        instance.substring(Math.max(instance.lastIndexOf('/'), instance.lastIndexOf('\\')) + 1);
    return List.of(name, hash, formulation, solver, solverVersion, options, repeat);
  }

  /** Returns the pair's name in a table or a legend. */
  String pair() {
    return formulation + " on " + solver;
  }
}
