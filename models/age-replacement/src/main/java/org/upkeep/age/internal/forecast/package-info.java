/** What a policy brings to the units that are in service today. Not API. */
@NullMarked
package org.upkeep.age.internal.forecast;

import org.jspecify.annotations.NullMarked;
