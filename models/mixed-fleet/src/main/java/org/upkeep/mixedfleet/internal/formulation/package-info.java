/** The integer programs, and the search for a plan to start them from. */
@NullMarked
package org.upkeep.mixedfleet.internal.formulation;

import org.jspecify.annotations.NullMarked;
