/** The kind {@code mdp}, and its random instances. Not API. */
@NullMarked
package org.upkeep.mdp.internal;

import org.jspecify.annotations.NullMarked;
