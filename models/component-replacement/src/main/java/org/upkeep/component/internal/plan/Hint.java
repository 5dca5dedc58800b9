package org.upkeep.component.internal.plan;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.ComponentReplacement;

/**
 * What a solver knew when it stopped, which spares the check most of its iterations. The check
 * takes none of it on trust: a wrong hint costs time or accuracy, and never gives a wrong bound.
 *
 * @param system what was solved
 * @param values a relative value for each state
 * @param scope the states over which the solver took its bounds, if not all
 * @param sweeps the solver's effort, which the check keeps in proportion to; 0 if it ran out of
 *     time
 * @param threads the most threads that the solver was allowed, and so the check is
 */
@SuppressWarnings("ArrayRecordComponent") // Never copied, as it can fill much of the heap.
public record Hint(
    ComponentReplacement system,
    double[] values,
    @Nullable BitSet scope,
    long sweeps,
    int threads) {
  /** A plan may be priced under other data, and there the check needs all its iterations. */
  public boolean isFor(ComponentReplacement priced) {
    return system.equals(priced);
  }
}
