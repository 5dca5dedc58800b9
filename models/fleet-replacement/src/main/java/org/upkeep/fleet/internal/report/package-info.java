/** A plan's figures, words and charts. */
@NullMarked
package org.upkeep.fleet.internal.report;

import org.jspecify.annotations.NullMarked;
