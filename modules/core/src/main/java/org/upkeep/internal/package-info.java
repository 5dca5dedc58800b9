/** Shared by Upkeep's own modules. Not API: anything here may change in any release. */
@NullMarked
package org.upkeep.internal;

import org.jspecify.annotations.NullMarked;
