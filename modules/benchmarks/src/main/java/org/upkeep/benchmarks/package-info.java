/** Speed, measured as ratios within one run. Not API. */
@NullMarked
package org.upkeep.benchmarks;

import org.jspecify.annotations.NullMarked;
