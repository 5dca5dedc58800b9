/** The entry point of the {@code upkeep} command. */
@NullMarked
package org.upkeep.cli;

import org.jspecify.annotations.NullMarked;
