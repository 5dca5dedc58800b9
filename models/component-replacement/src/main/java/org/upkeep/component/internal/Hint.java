package org.upkeep.component.internal;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What a solver knew when it stopped, which spares the check most of its iterations. The check
 * takes none of it on trust: a wrong hint costs time or accuracy, and never gives a wrong bound.
 *
 * @param values a relative value for each state
 * @param scope the states over which the solver took its bounds, if not all
 * @param sweeps the solver's effort, which the check keeps in proportion to
 */
@SuppressWarnings("ArrayRecordComponent") // Never copied, as it can fill much of the heap.
public record Hint(double[] values, @Nullable BitSet scope, long sweeps) {}
