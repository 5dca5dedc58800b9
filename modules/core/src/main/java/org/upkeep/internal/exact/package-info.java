/**
 * The part of a proof that must be trusted: a linear model in exact numbers, and the verifier of
 * points, rays and bounds. Nothing here searches, and nothing here rounds.
 */
@NullMarked
package org.upkeep.internal.exact;

import org.jspecify.annotations.NullMarked;
