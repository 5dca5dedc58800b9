/** Replacement of several types of asset, under one budget and a cap on emissions. */
@NullMarked
package org.upkeep.mixedfleet;

import org.jspecify.annotations.NullMarked;
