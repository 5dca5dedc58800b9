/** The family and its generator. Not public API. */
@NullMarked
package org.upkeep.mixedfleet.internal;

import org.jspecify.annotations.NullMarked;
