/** Runs formulations on solvers, and turns their claims into statuses. */
@NullMarked
package org.upkeep.internal.run;

import org.jspecify.annotations.NullMarked;
