/** Instance, solution and model files. */
@NullMarked
package org.upkeep.io;

import org.jspecify.annotations.NullMarked;
