/** Plans, explained for a person. Not API. */
@NullMarked
package org.upkeep.component.internal.report;

import org.jspecify.annotations.NullMarked;
