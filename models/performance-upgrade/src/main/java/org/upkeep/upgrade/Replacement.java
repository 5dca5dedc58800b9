package org.upkeep.upgrade;

import java.util.List;
import org.upkeep.fields.Inline;

/** What one action replaces. In files it is a list of component names, or the word "system". */
public sealed interface Replacement {
  /** Returns the replacement of the named components together. */
  static Replacement of(String... components) {
    return new Components(List.of(components));
  }

  /** Returns the replacement of the whole system by a new one of the same model. */
  static Replacement system() {
    return Whole.SYSTEM;
  }

  /**
   * Some priced components.
   *
   * @param names their names
   */
  @Inline
  record Components(List<String> names) implements Replacement {
    /** Copies the names. */
    public Components {
      names = List.copyOf(names);
    }

    @Override
    public String toString() {
      return String.join(" + ", names);
    }
  }

  /** The whole system. */
  enum Whole implements Replacement {
    /** Every component, priced or not, at the system's price of the day. */
    SYSTEM;

    @Override
    public String toString() {
      return "the whole system";
    }
  }
}
