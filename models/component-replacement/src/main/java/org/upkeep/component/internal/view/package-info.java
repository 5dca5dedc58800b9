/** Plans, explained for a person. Not API. */
@NullMarked
package org.upkeep.component.internal.view;

import org.jspecify.annotations.NullMarked;
