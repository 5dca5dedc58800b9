/** The commands, and how their results are shown. Not API. */
@NullMarked
package org.upkeep.cli.internal;

import org.jspecify.annotations.NullMarked;
