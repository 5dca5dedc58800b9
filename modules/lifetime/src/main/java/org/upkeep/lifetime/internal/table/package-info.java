/** Failure records in tables, with a class for each layout that people keep them in. */
@NullMarked
package org.upkeep.lifetime.internal.table;

import org.jspecify.annotations.NullMarked;
