/** The formulations, the evaluation and the analysis of a fleet. Not public API. */
@NullMarked
package org.upkeep.fleet.internal;

import org.jspecify.annotations.NullMarked;
