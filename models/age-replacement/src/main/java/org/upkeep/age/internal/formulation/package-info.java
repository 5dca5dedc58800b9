/** The problem as the solvers take it, and the searches. Not API. */
@NullMarked
package org.upkeep.age.internal.formulation;

import org.jspecify.annotations.NullMarked;
