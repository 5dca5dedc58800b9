/** Prices and checks plans and claims, from the problem's definition alone. Not API. */
@NullMarked
package org.upkeep.component.internal.evaluation;

import org.jspecify.annotations.NullMarked;
