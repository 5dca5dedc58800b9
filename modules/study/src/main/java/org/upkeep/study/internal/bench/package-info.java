/** Benchmark campaigns: many files on many pairs, resumable, with a summary. Not API. */
@NullMarked
package org.upkeep.study.internal.bench;

import org.jspecify.annotations.NullMarked;
