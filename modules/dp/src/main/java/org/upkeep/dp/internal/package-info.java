/** The algorithms behind {@code org.upkeep.dp}. Not API. */
@NullMarked
package org.upkeep.dp.internal;

import org.jspecify.annotations.NullMarked;
