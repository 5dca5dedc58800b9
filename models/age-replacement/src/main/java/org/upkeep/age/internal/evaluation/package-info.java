/** Prices a plan from the problem's definition. Not API. */
@NullMarked
package org.upkeep.age.internal.evaluation;

import org.jspecify.annotations.NullMarked;
