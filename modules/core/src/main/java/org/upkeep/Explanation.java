package org.upkeep;

import java.util.List;
import org.upkeep.support.Words;

/**
 * Why a problem has no feasible plan, or the news that it has one.
 *
 * @param outcome whether there is a plan, and who found that out. It has a message if the problem
 *     is infeasible and the conflict is missing or may not be minimal.
 * @param conflict rows and bounds of a linear formulation that cannot all hold, while integer
 *     variables stay whole; empty unless the status is {@link Status#INFEASIBLE}
 * @param minimal whether the conflict is irreducible: without any one member, the rest can hold
 */
public record Explanation(Outcome outcome, List<Member> conflict, boolean minimal) {
  /** What a member of a conflict is. */
  public enum Kind {
    /** A row, with both its sides. */
    ROW,
    /** A variable's lower bound. */
    LOWER,
    /** A variable's upper bound. */
    UPPER,

    /** An SOS set, an indicator row or a semi-continuous range. */
    CONSTRUCT;

    /** Returns the name in lower case, as files have it. */
    @Override
    public String toString() {
      return Words.of(this);
    }
  }

  /**
   * A row or a bound.
   *
   * @param kind which of them it is
   * @param index the position of the row, column or construct in the formulation's model
   * @param name its name, such as {@code budget(3)}
   * @param description what it means, such as "budget in period 3", or else its name
   * @param condition what it demands, such as {@code 40 buy(3) <= 100}; a long row is cut short
   */
  public record Member(Kind kind, int index, String name, String description, String condition) {}

  /** Copies the conflict. */
  public Explanation {
    conflict = List.copyOf(conflict);
  }

  /** Returns what is known about the problem. */
  public Status status() {
    return outcome.status();
  }
}
