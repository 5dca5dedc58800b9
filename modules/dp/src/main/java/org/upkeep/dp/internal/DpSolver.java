package org.upkeep.dp.internal;

import java.util.Set;
import org.upkeep.Options;
import org.upkeep.dp.DynamicProgram;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Form;
import org.upkeep.spi.Solver;

/** The solver {@code dp}: it runs the recursion that a {@link DynamicProgram} carries. */
public final class DpSolver implements Solver {
  @Override
  public String name() {
    return "dp";
  }

  @Override
  public String description() {
    return "Upkeep's exact dynamic programming";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.BOUNDS);
  }

  @Override
  public int rank() {
    return 0;
  }

  @Override
  public boolean takes(Class<?> formType) {
    return DynamicProgram.class.isAssignableFrom(formType);
  }

  @Override
  public <X> Answer<X> solve(Form<X> form, Options options) {
    return ((DynamicProgram<X>) form).optimize(options);
  }
}
