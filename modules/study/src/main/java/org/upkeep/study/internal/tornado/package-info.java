/** Inputs ranked by their effect, and how far each may move. Not API. */
@NullMarked
package org.upkeep.study.internal.tornado;

import org.jspecify.annotations.NullMarked;
