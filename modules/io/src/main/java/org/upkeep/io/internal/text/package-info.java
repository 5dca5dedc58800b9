/**
 * What every format shares: reading and writing text, its numbers, and where in it a fault lies.
 */
@NullMarked
package org.upkeep.io.internal.text;

import org.jspecify.annotations.NullMarked;
