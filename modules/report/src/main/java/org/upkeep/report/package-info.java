/** Results as one self-contained HTML page. */
@NullMarked
package org.upkeep.report;

import org.jspecify.annotations.NullMarked;
