/** The formulations, evaluation and analysis behind {@code org.upkeep.mdp}. Not API. */
@NullMarked
package org.upkeep.mdp.internal;

import org.jspecify.annotations.NullMarked;
