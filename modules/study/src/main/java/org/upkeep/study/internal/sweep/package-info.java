/** Sensitivity sweeps: one instance, solved over a grid of changes. Not API. */
@NullMarked
package org.upkeep.study.internal.sweep;

import org.jspecify.annotations.NullMarked;
