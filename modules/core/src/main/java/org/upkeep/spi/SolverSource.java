package org.upkeep.spi;

import java.util.List;
import java.util.Optional;

/**
 * Solvers that run only when they are asked for by name, such as programs on the PATH. A source is
 * found by {@link java.util.ServiceLoader}, and is not even loaded until a name matches no {@link
 * Solver} on the class path.
 */
public interface SolverSource {
  /** Returns the names that it knows of, whether or not those solvers can run here. */
  List<String> names();

  /**
   * Returns the solver of this name, if it is this source's.
   *
   * @throws org.upkeep.InvalidInputException if the name is this source's, but badly defined
   */
  Optional<Solver> find(String name);
}
