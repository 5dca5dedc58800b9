/** The search for an exact proof about a linear model, starting from what a solver said. */
@NullMarked
package org.upkeep.internal.proof;

import org.jspecify.annotations.NullMarked;
