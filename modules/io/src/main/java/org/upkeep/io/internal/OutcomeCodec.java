package org.upkeep.io.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.upkeep.Accuracy;
import org.upkeep.Claim;
import org.upkeep.Limit;
import org.upkeep.Outcome;
import org.upkeep.Proof;
import org.upkeep.Size;
import org.upkeep.Snapshot;
import org.upkeep.Status;
import org.upkeep.fields.Codec;
import org.upkeep.fields.Default;
import org.upkeep.support.Require;

/** How files and messages hold an {@link Outcome}. */
final class OutcomeCodec implements Codec<Outcome, OutcomeCodec.Fields> {
  /** These names are part of the format. */
  record Fields(
      Status status,
      @Nullable Double objective,
      @Nullable Double bound,
      @Nullable String formulation,
      @Nullable String solver,
      @Nullable Boolean exact,
      @Nullable Boolean rule,
      boolean verified,
      @Default("solver") Proof proof,
      @Nullable StoredClaim overruled,
      @Nullable Boolean failedCheck,
      @Nullable Double gapLimit,
      @Nullable Double objectiveError,
      @Nullable Limit stoppedBy,
      @Nullable String message,
      @Nullable Size size,
      double seconds,
      @Default("0") double buildSeconds,
      @Nullable Double proofSeconds,
      @Nullable Long nodes,
      @Nullable Long iterations,
      @Nullable List<StoredSnapshot> trail) {
    Fields {
      if (status.hasPlan() != (objective != null)) {
        throw Require.invalid("objective", "does not go with the status " + status);
      }
    }

    Outcome outcome() {
      var outcome =
          Outcome.builder(
                  Objects.requireNonNullElse(formulation, ""),
                  Objects.requireNonNullElse(solver, ""))
              .status(status)
              .accuracy(accuracy())
              .gap(Objects.requireNonNullElse(gapLimit, 0.0))
              .seconds(seconds)
              .buildSeconds(buildSeconds)
              .proof(proof)
              .proofSeconds(Objects.requireNonNullElse(proofSeconds, 0.0));
      Optional.ofNullable(overruled).map(StoredClaim::claim).ifPresent(outcome::overruled);
      Optional.ofNullable(objective)
          .ifPresent(
              value -> outcome.objective(value, Objects.requireNonNullElse(objectiveError, 0.0)));
      Optional.ofNullable(bound).ifPresent(outcome::bound);
      Optional.ofNullable(stoppedBy).ifPresent(outcome::stoppedBy);
      Optional.ofNullable(message).ifPresent(outcome::message);
      Optional.ofNullable(size).ifPresent(outcome::size);
      Optional.ofNullable(nodes).ifPresent(outcome::nodes);
      Optional.ofNullable(iterations).ifPresent(outcome::iterations);
      if (trail != null) {
        outcome.trail(trail.stream().map(StoredSnapshot::snapshot).toList());
      }
      return (Boolean.TRUE.equals(failedCheck) ? outcome.failedCheck() : outcome).build();
    }

    private Accuracy accuracy() {
      if (Boolean.TRUE.equals(rule)) {
        return Accuracy.RULE;
      }
      return Boolean.FALSE.equals(exact) ? Accuracy.APPROXIMATE : Accuracy.EXACT;
    }
  }

  /** What a solver said, where the proof found otherwise. */
  record StoredClaim(Status status, @Nullable Double objective) {
    static StoredClaim of(Claim claim) {
      return new StoredClaim(claim.status(), boxed(claim.objective()));
    }

    Claim claim() {
      return new Claim(status, optional(objective));
    }
  }

  /** The plan and the bound at one moment of a search. */
  record StoredSnapshot(double seconds, @Nullable Double objective, @Nullable Double bound) {
    static StoredSnapshot of(Snapshot at) {
      return new StoredSnapshot(at.seconds(), boxed(at.objective()), boxed(at.bound()));
    }

    Snapshot snapshot() {
      return new Snapshot(seconds, optional(objective), optional(bound));
    }
  }

  @Override
  public Class<Fields> storedType() {
    return Fields.class;
  }

  @Override
  public Outcome read(Fields stored) {
    return stored.outcome();
  }

  @Override
  public Fields write(Outcome outcome) {
    boolean ran = !outcome.solver().isEmpty();
    return new Fields(
        outcome.status(),
        boxed(outcome.objective()),
        boxed(outcome.bound()),
        outcome.formulation().isEmpty() ? null : outcome.formulation(),
        ran ? outcome.solver() : null,
        ran ? outcome.accuracy() == Accuracy.EXACT : null,
        outcome.accuracy() == Accuracy.RULE ? true : null,
        outcome.verified(),
        outcome.proof(),
        outcome.overruled().map(StoredClaim::of).orElse(null),
        outcome.failedCheck() ? true : null,
        outcome.status() == Status.OPTIMAL ? outcome.gap() : null,
        outcome.verified() ? outcome.error() : null,
        outcome.stoppedBy().orElse(null),
        outcome.message().orElse(null),
        outcome.size().orElse(null),
        outcome.seconds(),
        outcome.buildSeconds(),
        outcome.proofSeconds() > 0 ? outcome.proofSeconds() : null,
        boxed(outcome.nodes()),
        boxed(outcome.iterations()),
        outcome.trail().isEmpty()
            ? null
            : outcome.trail().stream().map(StoredSnapshot::of).toList());
  }

  private static @Nullable Double boxed(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  private static @Nullable Long boxed(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : null;
  }

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
