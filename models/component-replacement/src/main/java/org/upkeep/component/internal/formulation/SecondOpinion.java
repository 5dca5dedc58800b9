package org.upkeep.component.internal.formulation;

import java.util.function.Predicate;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Policy;
import org.upkeep.dp.iteration.Range;

/** Bounds on the optimum that share no code with the formulations, by which claims are checked. */
@FunctionalInterface
public interface SecondOpinion {
  /**
   * Returns bounds that hold whatever the policy is, though a good one makes them close.
   *
   * @param enough whether bounds answer the question; they may not, as the work is limited
   */
  Range optimum(ComponentReplacement system, Policy policy, Predicate<Range> enough);
}
