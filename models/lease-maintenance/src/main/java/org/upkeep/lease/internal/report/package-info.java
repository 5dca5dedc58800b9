/** A plan's figures, and the plan as a person reads it. Not API. */
@NullMarked
package org.upkeep.lease.internal.report;

import org.jspecify.annotations.NullMarked;
