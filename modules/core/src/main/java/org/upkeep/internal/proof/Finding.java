package org.upkeep.internal.proof;

import java.util.Optional;
import org.upkeep.internal.exact.TreeCertificate;
import org.upkeep.linear.Point;

/** What exact arithmetic has shown about a model. Each point is an exact one, rounded. */
sealed interface Finding {
  /** No point beats the bound, which is within the gap of this one. */
  record Optimal(Point point, double bound, Optional<TreeCertificate> certificate)
      implements Finding {}

  /** There is no point; the remark says how near one came, if that is very near. */
  record Infeasible(Optional<String> remark, Optional<TreeCertificate> certificate)
      implements Finding {}

  /** There is a point, and a ray. */
  record Unbounded() implements Finding {}

  /**
   * The work or the time ran out.
   *
   * @param startFails whether the solver's point was shown to be no exact point's rounding
   */
  record Unfinished(Optional<Point> best, boolean startFails) implements Finding {}
}
