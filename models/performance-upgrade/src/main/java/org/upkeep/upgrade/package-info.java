/** Which system to buy, and when to upgrade or replace it, so that it keeps a performance floor. */
@NullMarked
package org.upkeep.upgrade;

import org.jspecify.annotations.NullMarked;
