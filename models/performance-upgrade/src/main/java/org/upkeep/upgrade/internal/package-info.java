/** The formulations, the evaluation and the analysis of performance upgrades. Not API. */
@NullMarked
package org.upkeep.upgrade.internal;

import org.jspecify.annotations.NullMarked;
