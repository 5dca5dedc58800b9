/** Roots, minima and integrals of functions of one variable, for families built on lifetimes. */
@NullMarked
package org.upkeep.lifetime.numerics;

import org.jspecify.annotations.NullMarked;
