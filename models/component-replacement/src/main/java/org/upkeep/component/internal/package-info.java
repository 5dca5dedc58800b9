/** States, policies and their files, and the list of formulations. Not API. */
@NullMarked
package org.upkeep.component.internal;

import org.jspecify.annotations.NullMarked;
