package org.upkeep.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Stream;
import org.upkeep.Problem;
import org.upkeep.spi.Family;
import org.upkeep.spi.Solver;
import org.upkeep.spi.SolverSource;
import org.upkeep.support.Suggestions;

/** The solvers and problem families on the class path. Listing them loads no solver library. */
public final class Installed {
  private Installed() {}

  private static final class Solvers {
    static final List<Solver> ALL = load(Solver.class, Comparator.comparingInt(Solver::rank));
  }

  private static final class Sources {
    static final List<SolverSource> ALL =
        load(SolverSource.class, Comparator.comparing(each -> each.getClass().getName()));
  }

  private static final class Families {
    static final List<Family> ALL = load(Family.class, Comparator.comparing(Family::kind));
  }

  public static List<Solver> solvers() {
    return Solvers.ALL;
  }

  public static List<Family> families() {
    return Families.ALL;
  }

  /** Finds a solver by its name, which may end in parameters: {@code scip[limits/nodes=9]}. */
  public static Solver solver(String name) {
    return Variant.parse(name.strip(), Installed::plainSolver);
  }

  private static Solver plainSolver(String name) {
    for (Solver each : solvers()) {
      if (each.name().equalsIgnoreCase(name)) {
        return each;
      }
    }
    return Sources.ALL.stream()
        .flatMap(source -> source.find(name).stream())
        .findFirst()
        .orElseThrow(() -> Suggestions.unknown("solver", name, solverNames()));
  }

  /** Returns every name that {@link #solver} knows of: the class path's, then the sources'. */
  public static List<String> solverNames() {
    return Stream.concat(
            solvers().stream().map(Solver::name),
            Sources.ALL.stream().flatMap(source -> source.names().stream()))
        .distinct()
        .toList();
  }

  public static Family family(String kind) {
    return find("kind", kind, families(), Family::kind);
  }

  /** Returns the family that a problem belongs to. A bare linear model has none. */
  public static Optional<Family> familyOf(Problem<?> problem) {
    return families().stream().filter(each -> each.problemType().isInstance(problem)).findFirst();
  }

  private static <T> T find(String what, String name, List<T> all, Function<T, String> nameOf) {
    for (T each : all) {
      if (nameOf.apply(each).equalsIgnoreCase(name)) {
        return each;
      }
    }
    throw Suggestions.unknown(what, name, all.stream().map(nameOf).toList());
  }

  private static <T> List<T> load(Class<T> service, Comparator<T> order) {
    var all = new ArrayList<T>();
    for (T each : ServiceLoader.load(service, Installed.class.getClassLoader())) {
      all.add(each);
    }
    all.sort(order);
    return List.copyOf(all);
  }
}
