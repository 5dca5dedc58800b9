/** Prices any plan from the problem's definition. It shares no code with the formulations. */
@NullMarked
package org.upkeep.mixedfleet.internal.evaluation;

import org.jspecify.annotations.NullMarked;
