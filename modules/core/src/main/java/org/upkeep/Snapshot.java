package org.upkeep;

import java.util.OptionalDouble;

/**
 * What a search had reached at one moment.
 *
 * @param seconds the time since the run began
 * @param objective the value of the best checked plan so far, if there was one
 * @param bound the solver's best bound so far, if there was one
 */
public record Snapshot(double seconds, OptionalDouble objective, OptionalDouble bound) {}
