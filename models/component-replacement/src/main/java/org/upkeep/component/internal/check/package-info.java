/** What any plan costs, from the problem's definition and with no formulation's help. Not API. */
@NullMarked
package org.upkeep.component.internal.check;

import org.jspecify.annotations.NullMarked;
