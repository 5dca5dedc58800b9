/** The engines in OR-Tools, as solvers. Use them by name, through {@link org.upkeep.Upkeep}. */
@NullMarked
package org.upkeep.ortools.internal;

import org.jspecify.annotations.NullMarked;
