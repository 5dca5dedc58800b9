package org.upkeep.io.internal.model;

import java.util.BitSet;
import java.util.OptionalDouble;
import org.upkeep.linear.Point;

/**
 * What another solver's solution file says.
 *
 * @param point the values, with zero for each that is left out
 * @param given the columns that the file lists
 * @param digits the significant digits that the file's style rounds to, or 0 if it keeps them all
 * @param objective the objective that the file states, if it states one
 */
public record SolverPoint(Point point, BitSet given, int digits, OptionalDouble objective) {
  /** Returns how far a column's value may be from the solver's own, through rounding. */
  public double rounding(int column) {
    double size = Math.abs(point.value(column));
    return digits == 0 || size == 0 ? 0 : 5 * Math.pow(10, Math.floor(Math.log10(size)) - digits);
  }
}
