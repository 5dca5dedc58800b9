package org.upkeep;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.upkeep.linear.Certificate;
import org.upkeep.support.Numbers;

/** What one formulation on one solver came to, apart from the plan. Immutable. */
public final class Outcome {
  private final Builder fields;

  private Outcome(Builder fields) {
    this.fields = fields;
  }

  /** Starts an outcome, as for one that is read from a file. Its status starts as unknown. */
  public static Builder builder(String formulation, String solver) {
    return new Builder(formulation, solver);
  }

  /** Starts from a copy of this outcome. */
  public Builder toBuilder() {
    return fields.copy();
  }

  /** Returns the formulation's name. */
  public String formulation() {
    return fields.formulation;
  }

  /** Returns the solver's name. */
  public String solver() {
    return fields.solver;
  }

  /** Returns what is known. */
  public Status status() {
    return fields.status;
  }

  /** Returns what stands behind the status. */
  public Proof proof() {
    return fields.proof;
  }

  /** Returns what the solver itself said, if the proof found otherwise. */
  public Optional<Claim> overruled() {
    return Optional.ofNullable(fields.overruled);
  }

  /**
   * Returns the proof that {@link Options#withCertificate} asked for, if the status is optimal or
   * infeasible.
   */
  public Optional<Certificate> certificate() {
    return Optional.ofNullable(fields.certificate);
  }

  /** Returns how the formulation relates to the problem. */
  public Accuracy accuracy() {
    return fields.accuracy;
  }

  /** Returns the plan's cost by the problem's own evaluation, if there is a plan. */
  public OptionalDouble objective() {
    return fields.objective;
  }

  /** Returns the absolute error that the objective may have: see {@link Evaluation#error}. */
  public double error() {
    return fields.error;
  }

  /** Returns the solver's bound, which no plan can beat, if it gave one. */
  public OptionalDouble bound() {
    return fields.bound;
  }

  /** Returns the relative gap within which an optimal plan was proved, and otherwise 0. */
  public double gap() {
    return fields.gap;
  }

  /** Returns whether there is a plan, which then has passed the independent check. */
  public boolean verified() {
    return fields.status.hasPlan();
  }

  /** Returns whether the solver gave an answer that the check rejected. */
  public boolean failedCheck() {
    return fields.failedCheck;
  }

  /** Returns the limit that was hit, if any. */
  public Optional<Limit> stoppedBy() {
    return Optional.ofNullable(fields.stoppedBy);
  }

  /** Returns the reason for a run with no answer, or a remark on one with an answer. */
  public Optional<String> message() {
    return Optional.ofNullable(fields.message);
  }

  /** Returns the size of a linear form. */
  public Optional<Size> size() {
    return Optional.ofNullable(fields.size);
  }

  /** Returns the time to build and solve, without the proof and the check. */
  public double seconds() {
    return fields.seconds;
  }

  /** Returns the part of {@link #seconds} that building took. */
  public double buildSeconds() {
    return fields.buildSeconds;
  }

  /** Returns the time that the exact proof of a linear model took, whether or not it ended. */
  public double proofSeconds() {
    return fields.proofSeconds;
  }

  /** Returns the nodes that the solver searched, if it counts them. */
  public OptionalLong nodes() {
    return fields.nodes;
  }

  /** Returns the solver's simplex, barrier or first-order iterations, if it counts them. */
  public OptionalLong iterations() {
    return fields.iterations;
  }

  /**
   * Returns how the plan and the bound of a MILP moved, ending at the result. It is empty for a
   * search that finished within a second.
   */
  public List<Snapshot> trail() {
    return fields.trail;
  }

  @Override
  public String toString() {
    return formulation()
        + " on "
        + solver()
        + ": "
        + status()
        + (objective().isPresent() ? " " + Numbers.rounded(objective().getAsDouble(), 8) : "")
        + message().map(text -> " (" + text + ")").orElse("");
  }

  /** Gathers an outcome's fields; each method sets the field of the same name. */
  public static final class Builder {
    private String formulation;
    private String solver;
    private Status status = Status.UNKNOWN;
    private Accuracy accuracy = Accuracy.EXACT;
    private OptionalDouble objective = OptionalDouble.empty();
    private OptionalDouble bound = OptionalDouble.empty();
    private double error;
    private double gap;
    private boolean failedCheck;
    private @Nullable Limit stoppedBy;
    private @Nullable String message;
    private @Nullable Size size;
    private double seconds;
    private double buildSeconds;
    private double proofSeconds;
    private Proof proof = Proof.SOLVER;
    private @Nullable Claim overruled;
    private @Nullable Certificate certificate;
    private OptionalLong nodes = OptionalLong.empty();
    private OptionalLong iterations = OptionalLong.empty();
    private List<Snapshot> trail = List.of();

    private Builder(String formulation, String solver) {
      this.formulation = formulation;
      this.solver = solver;
    }

    public Builder pair(String formulation, String solver) {
      this.formulation = formulation;
      this.solver = solver;
      return this;
    }

    public Builder status(Status status) {
      this.status = status;
      return this;
    }

    public Builder accuracy(Accuracy accuracy) {
      this.accuracy = accuracy;
      return this;
    }

    public Builder objective(double objective, double error) {
      this.objective = OptionalDouble.of(objective + 0.0);
      this.error = error;
      return this;
    }

    public Builder bound(double bound) {
      this.bound = OptionalDouble.of(bound);
      return this;
    }

    public Builder gap(double gap) {
      this.gap = gap;
      return this;
    }

    public Builder failedCheck() {
      this.failedCheck = true;
      return this;
    }

    public Builder stoppedBy(Limit limit) {
      this.stoppedBy = limit;
      return this;
    }

    public Builder message(String message) {
      this.message = message;
      return this;
    }

    /** Adds a remark after any message. */
    public Builder note(String note) {
      return message(message == null ? note : message + "; " + note);
    }

    public Builder size(Size size) {
      this.size = size;
      return this;
    }

    public Builder seconds(double seconds) {
      this.seconds = seconds;
      return this;
    }

    public Builder buildSeconds(double buildSeconds) {
      this.buildSeconds = buildSeconds;
      return this;
    }

    public Builder proofSeconds(double proofSeconds) {
      this.proofSeconds = proofSeconds;
      return this;
    }

    public Builder proof(Proof proof) {
      this.proof = proof;
      return this;
    }

    public Builder overruled(Claim overruled) {
      this.overruled = overruled;
      return this;
    }

    public Builder certificate(Certificate certificate) {
      this.certificate = certificate;
      return this;
    }

    public Builder nodes(long nodes) {
      this.nodes = OptionalLong.of(nodes);
      return this;
    }

    public Builder iterations(long iterations) {
      this.iterations = OptionalLong.of(iterations);
      return this;
    }

    public Builder trail(List<Snapshot> trail) {
      this.trail = List.copyOf(trail);
      return this;
    }

    /** Returns the outcome, which has an objective exactly when its status has a plan. */
    public Outcome build() {
      if (status.hasPlan() != objective.isPresent()) {
        throw new IllegalStateException("a status of " + status + " with objective " + objective);
      }
      return new Outcome(copy());
    }

    private Builder copy() {
      var copy = new Builder(formulation, solver);
      copy.status = status;
      copy.accuracy = accuracy;
      copy.objective = objective;
      copy.bound = bound;
      copy.error = error;
      copy.gap = gap;
      copy.failedCheck = failedCheck;
      copy.stoppedBy = stoppedBy;
      copy.message = message;
      copy.size = size;
      copy.seconds = seconds;
      copy.buildSeconds = buildSeconds;
      copy.proofSeconds = proofSeconds;
      copy.proof = proof;
      copy.overruled = overruled;
      copy.certificate = certificate;
      copy.nodes = nodes;
      copy.iterations = iterations;
      copy.trail = trail;
      return copy;
    }
  }
}
