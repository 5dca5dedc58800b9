/** MPS, LP and solution files, read and written as bytes. Not API. */
@NullMarked
package org.upkeep.io.internal.model;

import org.jspecify.annotations.NullMarked;
