package org.upkeep.ojalgo.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.upkeep.Options;
import org.upkeep.Size;
import org.upkeep.adapter.Engine;
import org.upkeep.adapter.Parameters;
import org.upkeep.adapter.Program;
import org.upkeep.adapter.Reach;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/** ojAlgo, which needs no native library. Its presolve drops some duals, so it declares none. */
public final class OjAlgo implements Engine {
  /** Without this property, ojAlgo prints a notice on hardware that it does not know. */
  private static final String QUIET = "shut.up.ojAlgo";

  @Override
  public String name() {
    return "ojalgo";
  }

  @Override
  public String description() {
    return "simplex in pure Java (Optimatika), under our branch and bound";
  }

  @Override
  public String version() {
    return "57.1.0";
  }

  @Override
  public int rank() {
    return 70;
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.CONTINUOUS, Capability.INTEGERS, Capability.BOUNDS, Capability.STARTS);
  }

  @Override
  public Optional<String> impractical(Size size) {
    return Reach.beyond(name(), size, 3_000, 100_000);
  }

  @Override
  public Answer<Point> run(Program program, Options options) {
    System.getProperties().putIfAbsent(QUIET, "true");
    var clock = Deadline.start(options);
    return program.model().integerCount() > 0 && searchesItself(options.parameters())
        ? new Relaxation(program, clock).searchByLibrary()
        : new SimplexTree(program, clock).solve();
  }

  @Override
  public void checkParameter(String name, String value) {
    Parameters.checkChoice(name(), Map.of("search", List.of("upkeep", "library")), name, value);
  }

  @Override
  public Optional<String> caveat(Size size, Map<String, String> parameters) {
    return size.integers() == 0 || searchesItself(parameters)
        ? Optional.empty()
        : Optional.of(
            "under ojalgo the branch and bound is Upkeep's, and only the simplex is ojAlgo's; ojalgo[search=library] runs its own");
  }

  private static boolean searchesItself(Map<String, String> parameters) {
    return "library".equals(parameters.get("search"));
  }
}
