package org.upkeep.spi;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.upkeep.InvalidInputException;
import org.upkeep.Options;
import org.upkeep.Size;
import org.upkeep.linear.Construct;
import org.upkeep.support.Suggestions;

/**
 * Solves forms. Implementations are stateless, safe to share between threads, silent on standard
 * output, and found by {@link java.util.ServiceLoader}, so constructing one must load no library.
 *
 * <p>A solver never solves a different problem from the one asked: it refuses, and says why. It
 * should return what it has soon after its thread is interrupted, as at its time limit.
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
    BOUNDS,
    /** Begins from {@link Options#start}. */
    STARTS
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

  /**
   * Checks one of its own parameters, as in {@code scip[limits/nodes=1000]}. Those that pass come
   * back in {@link Options#parameters}. This may load its library.
   *
   * @throws InvalidInputException if the name is unknown or the value is bad
   */
  default void checkParameter(String name, String value) {
    throw new InvalidInputException(
        name() + " takes no parameters, so cannot set " + Suggestions.quote(name));
  }

  /** Returns what a run on a model of this size owes to other code than its name suggests. */
  default Optional<String> caveat(Size size, Map<String, String> parameters) {
    return Optional.empty();
  }

  /**
   * Returns whether it should run beside the first choice when no solver is named. Such a solver is
   * among the fastest on some models, and stops soon after an interrupt.
   */
  default boolean races() {
    return false;
  }

  /**
   * Returns the parameters, in order, that it runs with when no solver is named.
   *
   * @param options those of the whole race, whose threads the racers share
   */
  default Map<String, String> raceParameters(Size size, Options options) {
    return Map.of();
  }

  /** Returns whether it takes a linear model's construct as it is. Any other comes rewritten. */
  default boolean handles(Construct construct) {
    return false;
  }
}
