package org.upkeep.ortools.internal;

import com.google.ortools.sat.SatParameters;
import java.util.Optional;
import org.upkeep.Size;
import org.upkeep.adapter.DomainSolver;
import org.upkeep.adapter.IntegerProgram;
import org.upkeep.adapter.Parameters;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.support.Deadline;

/** CP-SAT, for bounded integer programs. */
public final class CpSat extends DomainSolver {
  /** Takes values up to a size that leaves room for coefficients in 64 bits. */
  public CpSat() {
    super(1e12);
  }

  @Override
  public String name() {
    return "cp-sat";
  }

  @Override
  public String description() {
    return "clause learning with LP bounds (Google)";
  }

  @Override
  public String version() {
    return NativeEngine.OR_TOOLS;
  }

  @Override
  public int rank() {
    return 50;
  }

  @Override
  public Optional<String> impractical(Size size) {
    return NativeEngine.beyondSimplex(name(), size);
  }

  @Override
  public Optional<String> unavailable() {
    return Natives.BRIDGE.failure();
  }

  @Override
  protected Answer<Point> search(IntegerProgram domains, Deadline clock) {
    return unavailable()
        .map(Answer::<Point>unsupported)
        .orElseGet(() -> new SatRun(domains).solve(clock));
  }

  @Override
  public boolean races() {
    return true;
  }

  @Override
  public void checkParameter(String name, String value) {
    if (name.equals("absolute_gap_limit")) {
      throw Parameters.withheld(name(), name, NativeEngine.SCALED);
    }
    ProtoParameters.set(name(), SatParameters.newBuilder(), name, value);
  }
}
