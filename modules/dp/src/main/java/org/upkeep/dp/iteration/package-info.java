/** Runs any iteration on a vector of values to its fixed point, and speeds up a slow one. */
@NullMarked
package org.upkeep.dp.iteration;

import org.jspecify.annotations.NullMarked;
