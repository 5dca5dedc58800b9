package org.upkeep.component.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/** Checks the lists of probabilities in a wear law, and returns immutable copies. */
public final class Probabilities {
  /** However few its digits, a list that misses 1 by more than this is a mistake. */
  private static final double MOST_ROUNDING = 0.01;

  /** A sum that is this near 1 is not worth a word. */
  private static final double NOISE = 1e-9;

  private Probabilities() {}

  public static List<Double> each(String field, List<Double> probabilities) {
    for (int i = 0; i < probabilities.size(); i++) {
      Require.probability(field + "[" + i + "]", probabilities.get(i));
    }
    return List.copyOf(probabilities);
  }

  public static List<Double> distribution(String field, List<Double> probabilities) {
    List<Double> checked = each(field, Require.nonEmpty(field, probabilities));
    int decimals =
        checked.stream().mapToInt(p -> BigDecimal.valueOf(p).scale()).max().orElseThrow();
    double rounding = Math.min(MOST_ROUNDING, checked.size() * Math.pow(10, -decimals) / 2);
    if (Math.abs(sum(checked) - 1) > rounding + NOISE) {
      throw Require.invalid(
          field,
          "sums to "
              + Numbers.rounded(sum(checked), 10)
              + ", but must sum to 1; give the chance of every outcome, that of no wear too");
    }
    return checked;
  }

  public static List<List<Double>> matrix(String field, List<List<Double>> rows) {
    var checked = new ArrayList<List<Double>>();
    for (List<Double> row : Require.nonEmpty(field, rows)) {
      String place = field + "[" + checked.size() + "]";
      if (row.size() != rows.size()) {
        throw Require.invalid(
            place,
            "has %s, but the matrix has %s; it needs a row and a column for each level"
                .formatted(Numbers.count(row.size(), "column"), Numbers.count(rows.size(), "row")));
      }
      checked.add(distribution(place, row));
    }
    return List.copyOf(checked);
  }

  /** Returns whether a list that has passed needs scaling to sum to 1. */
  static boolean isRounded(List<Double> probabilities) {
    return Math.abs(sum(probabilities) - 1) > NOISE;
  }

  private static double sum(List<Double> probabilities) {
    return probabilities.stream().mapToDouble(p -> p).sum();
  }
}
