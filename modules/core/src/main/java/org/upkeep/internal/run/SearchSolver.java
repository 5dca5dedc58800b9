package org.upkeep.internal.run;

import org.upkeep.Options;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Form;
import org.upkeep.spi.Search;
import org.upkeep.spi.Solver;

/** The solver {@code search}: it runs the method that a {@link Search} form carries. */
public final class SearchSolver implements Solver {
  @Override
  public String name() {
    return "search";
  }

  @Override
  public String description() {
    return "Upkeep's own searches, for nonlinear models and simple rules";
  }

  @Override
  public int rank() {
    return 1;
  }

  @Override
  public boolean takes(Class<?> formType) {
    return Search.class.isAssignableFrom(formType);
  }

  @Override
  public <X> Answer<X> solve(Form<X> form, Options options) {
    return ((Search<X>) form).search(options);
  }
}
