/**
 * Tables in CSV files and workbooks. A {@code Sheet} gives rows of text, a {@code Header} ties its
 * headings to a reader's columns, and {@code TableRows} is the cursor that the reader is given.
 */
@NullMarked
package org.upkeep.io.internal.table;

import org.jspecify.annotations.NullMarked;
