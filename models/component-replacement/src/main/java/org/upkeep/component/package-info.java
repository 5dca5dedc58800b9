/** Joint replacement of components that wear at random. Start at {@link ComponentReplacement}. */
@NullMarked
package org.upkeep.component;

import org.jspecify.annotations.NullMarked;
