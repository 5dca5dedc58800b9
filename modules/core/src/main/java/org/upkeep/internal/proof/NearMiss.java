package org.upkeep.internal.proof;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.upkeep.internal.exact.ExactModel;
import org.upkeep.internal.exact.ExactPoint;
import org.upkeep.internal.exact.Fraction;
import org.upkeep.internal.exact.Interval;
import org.upkeep.linear.LinearModel;
import org.upkeep.support.Numbers;

/** Says how near a point comes to a model that has none, when a solver might take it for one. */
final class NearMiss {
  /** Relative to the terms of the row or bound that is missed. */
  private static final double VERY_NEAR = 1e-6;

  private double worst;
  private String remark = "";

  private NearMiss() {}

  static Optional<String> describe(ExactModel model, ExactPoint point) {
    LinearModel source = model.source();
    var miss = new NearMiss();
    double[] values = point.doubleValues(model.columnCount());
    var numerators = new BigDecimal[values.length];
    Arrays.setAll(numerators, point::numerator);
    for (int j = 0; j < values.length; j++) {
      if (model.isInteger(j) && !point.value(j).isWhole()) {
        return Optional.empty();
      }
      var bounds = Interval.asWritten(source.lower(j), source.upper(j));
      miss.note(
          "a bound of " + source.describeColumn(j), bounds, point.value(j), Math.abs(values[j]));
    }
    for (int i = 0; i < model.rowCount(); i++) {
      double size = 0;
      for (int k = source.rowStart(i); k < source.rowEnd(i); k++) {
        size += Math.abs(source.coefficient(k) * values[source.column(k)]);
      }
      var sides = Interval.asWritten(source.rowLower(i), source.rowUpper(i));
      var activity = new Fraction(model.activity(i, numerators), point.denominator());
      miss.note("row " + source.describeRow(i), sides, activity, size);
    }
    return miss.worst > 0 && miss.worst <= VERY_NEAR ? Optional.of(miss.remark) : Optional.empty();
  }

  private void note(String what, Interval allowed, Fraction value, double size) {
    int side = allowed.locate(value);
    if (side != 0) {
      BigDecimal end = Objects.requireNonNull(allowed.least(-side));
      double miss = Math.abs(value.plus(end.negate()).doubleValue());
      double relative = miss / Math.max(1, size);
      if (relative > worst) {
        worst = relative;
        remark = "it comes very near: a point misses " + what + " by only " + Numbers.brief(miss);
      }
    }
  }
}
