/** Lifetime distributions and their hazards, and fitting them to failure records. */
@NullMarked
package org.upkeep.lifetime;

import org.jspecify.annotations.NullMarked;
