/** ojAlgo as a solver. Use it by name, through {@link org.upkeep.Upkeep}. */
@NullMarked
package org.upkeep.ojalgo.internal;

import org.jspecify.annotations.NullMarked;
