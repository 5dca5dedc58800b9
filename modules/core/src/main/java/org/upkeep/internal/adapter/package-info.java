/** What the adapters of solver libraries share, so that a status means the same on each. */
@NullMarked
package org.upkeep.internal.adapter;

import org.jspecify.annotations.NullMarked;
