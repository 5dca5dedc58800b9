package org.upkeep.adapter;

import java.util.Optional;
import org.upkeep.Size;
import org.upkeep.support.Numbers;

/** The size beyond which a solver will plainly not finish within a comparison's time limit. */
public final class Reach {
  private Reach() {}

  /** Returns why a model is too large, if it has more rows or nonzeros than these. */
  public static Optional<String> beyond(String solver, Size size, long rows, long nonzeros) {
    if (size.rows() <= rows && size.nonzeros() <= nonzeros) {
      return Optional.empty();
    }
    String excess =
        size.rows() > rows
            ? Numbers.count(size.rows(), "row")
            : Numbers.count(size.nonzeros(), "nonzero");
    return Optional.of(excess + " are too many for " + solver + "; name it to run it anyway");
  }
}
