/** Finds the rows and bounds that make a linear model infeasible. Not API. */
@NullMarked
package org.upkeep.internal.conflict;

import org.jspecify.annotations.NullMarked;
