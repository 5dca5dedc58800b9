/** The machinery behind {@code org.upkeep.io}, shared with the command line. Not API. */
@NullMarked
package org.upkeep.io.internal;

import org.jspecify.annotations.NullMarked;
