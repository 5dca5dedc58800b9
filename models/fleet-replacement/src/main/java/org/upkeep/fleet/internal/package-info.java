/** The family, its limits, and what the formulations and the report share. Not public API. */
@NullMarked
package org.upkeep.fleet.internal;

import org.jspecify.annotations.NullMarked;
