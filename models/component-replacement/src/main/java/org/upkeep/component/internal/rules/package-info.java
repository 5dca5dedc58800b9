/** The searches for the best parameters of each simple rule. Not API. */
@NullMarked
package org.upkeep.component.internal.rules;

import org.jspecify.annotations.NullMarked;
