/** Plans, explained for a person. Not API. */
@NullMarked
package org.upkeep.upgrade.internal.report;

import org.jspecify.annotations.NullMarked;
