/** Value iteration that never lists a transition. Not API. */
@NullMarked
package org.upkeep.component.internal.kernel;

import org.jspecify.annotations.NullMarked;
