/** The process as the solvers take it. Not API. */
@NullMarked
package org.upkeep.mdp.internal.formulation;

import org.jspecify.annotations.NullMarked;
