/** One sweep of value iteration, without a list of transitions. Not API. */
@NullMarked
package org.upkeep.component.internal.formulation.kernel;

import org.jspecify.annotations.NullMarked;
