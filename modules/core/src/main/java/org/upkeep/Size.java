package org.upkeep;

import org.upkeep.support.Numbers;

/**
 * The size of a linear model.
 *
 * @param rows the rows, not counting the objective
 * @param columns the variables
 * @param nonzeros the entries of the matrix
 * @param integers the integer variables
 */
public record Size(long rows, long columns, long nonzeros, long integers) {
  @Override
  public String toString() {
    return Numbers.count(rows, "row")
        + ", "
        + Numbers.count(columns, "column")
        + ", "
        + Numbers.count(nonzeros, "nonzero");
  }
}
