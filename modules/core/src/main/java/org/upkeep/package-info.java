/**
 * Solve a problem, compare formulations and solvers, and read the checked results. Start at {@link
 * org.upkeep.Upkeep}.
 */
@NullMarked
package org.upkeep;

import org.jspecify.annotations.NullMarked;
