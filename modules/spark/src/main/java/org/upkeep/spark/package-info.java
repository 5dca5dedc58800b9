/** The {@code upkeep} command as a Spark application. */
@NullMarked
package org.upkeep.spark;

import org.jspecify.annotations.NullMarked;
