/** Prices a plan from the process's definition. Not API. */
@NullMarked
package org.upkeep.mdp.internal.evaluation;

import org.jspecify.annotations.NullMarked;
