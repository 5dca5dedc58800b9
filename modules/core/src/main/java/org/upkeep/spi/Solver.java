package org.upkeep.spi;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.upkeep.Options;
import org.upkeep.Size;

/**
 * Solves forms. Implementations are stateless, safe to share between threads, silent on standard
 * output, and found by {@link java.util.ServiceLoader}, so constructing one must load no library.
 *
 * <p>A solver never solves a different problem from the one asked: it refuses, and says why.
 */
public interface Solver {
  /** What a solver of linear models can take and give. */
  enum Capability {
    /** Takes continuous variables. */
    CONTINUOUS,
    /** Takes integer variables. */
    INTEGERS,
    /** Gives duals for an LP. */
    DUALS,
    /** Gives a bound on the optimum. */
    BOUNDS
  }

  /** Returns the name that {@code --solver} takes. */
  String name();

  /** Returns a few words on the method and whose it is. */
  String description();

  /** Returns whether this solver works on forms of this type at all. */
  boolean takes(Class<?> formType);

  /** Solves a form whose type it takes, and which it does not refuse. */
  <X> Answer<X> solve(Form<X> form, Options options);

  /** Returns the version of the code that does the solving. */
  default String version() {
    return Objects.requireNonNullElse(
        getClass().getPackage().getImplementationVersion(), "unknown");
  }

  /** Returns what it can take and give. */
  default Set<Capability> capabilities() {
    return Set.of();
  }

  /** Returns its place in the order of preference, lowest first. Upkeep's own are below 100. */
  default int rank() {
    return 100;
  }

  /** Returns why it cannot run on this machine, if it cannot. This may load its library. */
  default Optional<String> unavailable() {
    return Optional.empty();
  }

  /** Returns why it cannot take this particular form, if it cannot. */
  default Optional<String> refusal(Form<?> form) {
    return Optional.empty();
  }

  /** Returns why a model of this size is not worth trying in a comparison, if it is not. */
  default Optional<String> impractical(Size size) {
    return Optional.empty();
  }
}
