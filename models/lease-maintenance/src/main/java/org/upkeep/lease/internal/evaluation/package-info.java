/** Prices a plan from the problem's definition. Not API. */
@NullMarked
package org.upkeep.lease.internal.evaluation;

import org.jspecify.annotations.NullMarked;
