/** A plan's figures, words and charts. */
@NullMarked
package org.upkeep.mixedfleet.internal.report;

import org.jspecify.annotations.NullMarked;
