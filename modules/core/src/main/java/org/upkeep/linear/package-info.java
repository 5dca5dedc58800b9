/** Linear and mixed-integer models: a builder that reads like the mathematics, and its result. */
@NullMarked
package org.upkeep.linear;

import org.jspecify.annotations.NullMarked;
