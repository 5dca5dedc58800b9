/**
 * The simplex method, in floating point and in exact numbers. It finds what the verifier is then
 * shown, so a fault here can lose a proof but cannot forge one.
 */
@NullMarked
package org.upkeep.internal.simplex;

import org.jspecify.annotations.NullMarked;
