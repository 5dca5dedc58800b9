/** The formulations, evaluation and analysis behind {@code org.upkeep.lease}. Not API. */
@NullMarked
package org.upkeep.lease.internal;

import org.jspecify.annotations.NullMarked;
