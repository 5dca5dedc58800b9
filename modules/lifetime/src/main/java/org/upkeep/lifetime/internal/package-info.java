/** Numerical tools for the lifetime models, and fitting's inner parts. Not public API. */
@NullMarked
package org.upkeep.lifetime.internal;

import org.jspecify.annotations.NullMarked;
