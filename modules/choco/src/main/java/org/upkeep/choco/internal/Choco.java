package org.upkeep.choco.internal;

import java.util.Optional;
import org.upkeep.Size;
import org.upkeep.adapter.DomainSolver;
import org.upkeep.adapter.IntegerProgram;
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
    return new ChocoRun(domains, clock).solve();
  }
}
