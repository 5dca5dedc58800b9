/** What to implement for a new solver, formulation or problem family. */
@NullMarked
package org.upkeep.spi;

import org.jspecify.annotations.NullMarked;
