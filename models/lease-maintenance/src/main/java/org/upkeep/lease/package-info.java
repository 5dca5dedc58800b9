/** Maintenance and upgrade of leased equipment. Start at {@link org.upkeep.lease.Lease}. */
@NullMarked
package org.upkeep.lease;

import org.jspecify.annotations.NullMarked;
