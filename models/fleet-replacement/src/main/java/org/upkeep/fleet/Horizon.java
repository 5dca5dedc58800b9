package org.upkeep.fleet;

import org.upkeep.fields.Inline;

/** How long a fleet is run: a number of periods, or for ever. */
public sealed interface Horizon {
  /**
   * A horizon at whose end every asset is sold.
   *
   * @param periods how many periods the fleet is operated for
   */
  @Inline
  record Finite(int periods) implements Horizon {}

  /** A horizon with no end. */
  enum Endless implements Horizon {
    /** The fleet is operated for ever, at costs that never change. */
    INFINITE
  }
}
