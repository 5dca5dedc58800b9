/**
 * Any finite Markov decision process, listed state by state. Start at {@link org.upkeep.mdp.Mdp}.
 */
@NullMarked
package org.upkeep.mdp;

import org.jspecify.annotations.NullMarked;
