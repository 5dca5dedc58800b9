/** Rewrites a model's constructs as plain rows and binaries, with bounds that the model implies. */
@NullMarked
package org.upkeep.internal.rewrite;

import org.jspecify.annotations.NullMarked;
