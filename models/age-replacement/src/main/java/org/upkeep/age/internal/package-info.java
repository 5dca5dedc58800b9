/** The search, the grid, the evaluation and the analysis of age replacement. Not public API. */
@NullMarked
package org.upkeep.age.internal;

import org.jspecify.annotations.NullMarked;
