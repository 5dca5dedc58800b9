/** When to replace the assets of a fleet that share a fixed charge for each order. */
@NullMarked
package org.upkeep.fleet;

import org.jspecify.annotations.NullMarked;
