/**
 * What every family and solver needs in order to behave like Upkeep's own: checks of input, the
 * wording of numbers and messages, deadlines, tolerances and the limit on memory.
 */
@NullMarked
package org.upkeep.support;

import org.jspecify.annotations.NullMarked;
