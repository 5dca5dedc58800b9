/** Solvers that the user has installed, run as child processes by a {@link Definition}. */
@NullMarked
package org.upkeep.installed.internal;

import org.jspecify.annotations.NullMarked;
