/** Results as data: text, tables and charts, for a terminal, a CSV file or a page to lay out. */
@NullMarked
package org.upkeep.view;

import org.jspecify.annotations.NullMarked;
