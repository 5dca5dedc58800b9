/**
 * Age replacement: at what age to replace a working unit, and from what age to take a chance to.
 */
@NullMarked
package org.upkeep.age;

import org.jspecify.annotations.NullMarked;
