/** Markov decision processes and staged dynamic programs, for the solver {@code dp}. */
@NullMarked
package org.upkeep.dp;

import org.jspecify.annotations.NullMarked;
