/** Isolated runs, sweeps and benchmark campaigns, as the command line uses them. Not API. */
@NullMarked
package org.upkeep.study.internal;

import org.jspecify.annotations.NullMarked;
