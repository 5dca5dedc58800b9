/** A bare linear model as a problem of its own. */
@NullMarked
package org.upkeep.internal.model;

import org.jspecify.annotations.NullMarked;
