package org.upkeep.study.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Progress;
import org.upkeep.ProofMode;
import org.upkeep.Request;
import org.upkeep.Upkeep;
import org.upkeep.io.CertificateFiles;
import org.upkeep.io.internal.Binder;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.Input;
import org.upkeep.io.internal.Inputs;
import org.upkeep.io.internal.Setting;
import org.upkeep.io.internal.Trees;
import org.upkeep.io.internal.text.Origin;

/**
 * A run, described so that another process can do it.
 *
 * @param file the instance or model file
 * @param settings changes to it, as {@code --set} takes them
 * @param formulations the names to choose from, or none for any
 * @param solvers the names to choose from, or none for any
 * @param warmUps untimed runs to do first, unless the runner's last job was this one
 * @param certificate the file to write the exact proof to; a job that is made from this one has
 *     none
 */
public record Job(
    String file,
    List<String> settings,
    boolean relax,
    List<String> formulations,
    List<String> solvers,
    StoredOptions stored,
    int warmUps,
    Task task,
    Detail detail,
    @Nullable String certificate) {

  /** Makes a job that writes no certificate. */
  public Job(
      String file,
      List<String> settings,
      boolean relax,
      List<String> formulations,
      List<String> solvers,
      StoredOptions stored,
      int warmUps,
      Task task,
      Detail detail) {
    this(file, settings, relax, formulations, solvers, stored, warmUps, task, detail, null);
  }

  /** What to do with the formulations and solvers. */
  public enum Task {
    /** Solve with the first pair that fits. */
    SOLVE,
    /** Run the one named pair, if it can be run at all. */
    RUN,
    /** Run the one named pair, unless the model is plainly too large for the solver. */
    RUN_IF_PRACTICAL
  }

  /** How much of the plan to send back. */
  public enum Detail {
    /** Its few words only. */
    DECISION,
    /** Its summary too. */
    SUMMARY,
    /** Its summary, and the plan and its figures as they go to the screen. */
    SCREEN,
    /** The whole plan, without figures. */
    WHOLE
  }

  /** Returns this job for one pair; {@code sparing} skips what is plainly too large. */
  public Job on(Request.Pair<?> pair, boolean sparing) {
    return new Job(
        file,
        settings,
        relax,
        List.of(pair.formulation().name()),
        List.of(pair.solver().name()),
        stored,
        warmUps,
        sparing ? Task.RUN_IF_PRACTICAL : Task.RUN,
        detail);
  }

  /** Returns the job that solves one formulation's LP relaxation on any solver. */
  public Job relaxing(String formulation) {
    return new Job(
        file,
        settings,
        true,
        List.of(formulation),
        List.of(),
        stored,
        warmUps,
        Task.SOLVE,
        Detail.DECISION);
  }

  /** Returns this job with further settings. */
  public Job with(List<Setting> more) {
    List<String> all =
        Stream.concat(settings.stream(), more.stream().map(Setting::toString)).toList();
    return new Job(file, all, relax, formulations, solvers, stored, warmUps, task, detail);
  }

  /** Returns this job with other options. */
  public Job with(Options options) {
    return with(StoredOptions.of(options).startingFrom(stored.start()));
  }

  /** Returns this job, starting from a saved result or a solver's solution file. */
  public Job startingFrom(Path start) {
    return with(stored.startingFrom(start.toString()));
  }

  private Job with(StoredOptions other) {
    return new Job(file, settings, relax, formulations, solvers, other, warmUps, task, detail);
  }

  /** Returns the job that solves with one of these formulations, and writes the proof to a file. */
  public Job certifying(List<String> linear, Path target) {
    return new Job(
        file,
        settings,
        relax,
        linear,
        solvers,
        exactly().stored,
        warmUps,
        task,
        detail,
        target.toString());
  }

  /** Returns this job with an exact proof, to settle a dispute. */
  public Job exactly() {
    return with(options().withProof(ProofMode.EXACT));
  }

  /** Returns this job, with a time limit if it has none. */
  public Job limitedTo(Duration fallback) {
    return timeLimit() != null ? this : with(options().withTimeLimit(fallback));
  }

  /** Returns the time limit in seconds, if there is one. */
  public @Nullable Double timeLimit() {
    return stored.timeLimit();
  }

  /** Reads the file, with the settings and the relaxation. */
  public Input read() {
    Input input = Inputs.read(Path.of(file), Setting.parseAll(settings));
    return relax ? input.relaxed() : input;
  }

  public Options options() {
    return certificate == null ? stored.options() : stored.options().withCertificate();
  }

  /** Writes the outcome's certificate, if this job asked for one and there is one. */
  public void saveCertificate(Outcome outcome) {
    if (certificate != null) {
      outcome.certificate().ifPresent(proof -> CertificateFiles.write(proof, Path.of(certificate)));
    }
  }

  public <P> Request<P> request(Problem<P> problem) {
    return Upkeep.of(problem)
        .formulations(formulations.toArray(String[]::new))
        .solvers(solvers.toArray(String[]::new))
        .options(options());
  }

  /** Returns the request to run: with its start, if it has one, and with a listener. */
  public <P> Request<P> request(Problem<P> problem, Progress progress) {
    Options options = options().withProgress(progress);
    String start = stored.start();
    return start == null
        ? request(problem).options(options)
        : StartFile.applyTo(request(problem), options, problem, Path.of(start));
  }

  public String toJson() {
    return Encoder.line(this);
  }

  public static Job fromJson(String json) {
    Origin origin = Origin.named("a job");
    return new Binder(origin).bind(Trees.json(json, origin), Job.class, "");
  }
}
