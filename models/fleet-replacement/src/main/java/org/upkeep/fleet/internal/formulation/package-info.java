/** The integer programs and the recursions. */
@NullMarked
package org.upkeep.fleet.internal.formulation;

import org.jspecify.annotations.NullMarked;
