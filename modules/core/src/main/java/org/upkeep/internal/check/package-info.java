/** What floating point can tell about a linear model, and about a claim on it. */
@NullMarked
package org.upkeep.internal.check;

import org.jspecify.annotations.NullMarked;
