/** How plans are held in memory and in files. Nothing here knows of wear or cost. Not API. */
@NullMarked
package org.upkeep.component.internal.plan;

import org.jspecify.annotations.NullMarked;
