package org.upkeep.choco.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upkeep.Size;
import org.upkeep.adapter.DomainSolver;
import org.upkeep.adapter.IntegerProgram;
import org.upkeep.adapter.Parameters;
import org.upkeep.adapter.Reach;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/** Choco, for small bounded integer programs. */
public final class Choco extends DomainSolver {
  /** Takes values up to a size at which the width of a domain still fits an {@code int}. */
  public Choco() {
    super(1e9);
  }

  @Override
  public String name() {
    return "choco";
  }

  @Override
  public String description() {
    return "constraint programming, in pure Java (IMT Atlantique)";
  }

  @Override
  public String version() {
    return "6.0.2";
  }

  @Override
  public int rank() {
    return 80;
  }

  @Override
  public Optional<String> impractical(Size size) {
    return Reach.beyond(name(), size, 1_000, 5_000);
  }

  @Override
  protected Answer<Point> search(IntegerProgram domains, Deadline clock) {
    return new ChocoRun(domains, clock, searchesItself(clock.remaining().parameters())).solve();
  }

  @Override
  public void checkParameter(String name, String value) {
    Parameters.checkChoice(name(), Map.of("search", List.of("upkeep", "library")), name, value);
  }

  @Override
  public Optional<String> caveat(Size size, Map<String, String> parameters) {
    return Optional.of(
        searchesItself(parameters)
            ? "the search is Choco's, over Upkeep's propagators for the rows and the cost"
            : "under choco the branching and the LP bounds are Upkeep's; choco[search=library] runs Choco's own search");
  }

  private static boolean searchesItself(Map<String, String> parameters) {
    return "library".equals(parameters.get("search"));
  }
}
