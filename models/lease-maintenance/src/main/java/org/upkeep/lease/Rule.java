package org.upkeep.lease;

import org.upkeep.fields.Tagged;

/** A simple kind of schedule, in place of the optimum. */
@Tagged("name")
public sealed interface Rule {
  /**
   * Visits at μ, 2μ, ..., kμ, each removing all the rise in the failure rate, with the best μ, k
   * and upgrade.
   */
  record Periodic() implements Rule {}
}
