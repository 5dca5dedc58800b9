package org.upkeep.ojalgo.internal;

import java.util.BitSet;
import org.upkeep.adapter.Program;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;

/** Rounds a relaxation's integers, each in a direction that no row objects to if there is one. */
final class Rounding {
  /** A value this near a whole number is simply taken for it. */
  static final double NEARLY_WHOLE = 1e-6;

  private final Program program;
  private final LinearModel model;
  private final BitSet lockedUp = new BitSet();
  private final BitSet lockedDown = new BitSet();

  Rounding(Program program) {
    this.program = program;
    this.model = program.model();
    for (int i = 0; i < model.rowCount(); i++) {
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        boolean positive = model.coefficient(k) > 0;
        if (Double.isFinite(model.rowUpper(i))) {
          (positive ? lockedUp : lockedDown).set(model.column(k));
        }
        if (Double.isFinite(model.rowLower(i))) {
          (positive ? lockedDown : lockedUp).set(model.column(k));
        }
      }
    }
  }

  /** Returns the rounded point, which may break rows. */
  Point of(double[] values) {
    double[] rounded = values.clone();
    for (int j = 0; j < values.length; j++) {
      if (model.isInteger(j)) {
        rounded[j] = round(j, values[j]);
      }
    }
    return program.point(rounded);
  }

  private double round(int column, double value) {
    double nearest = Math.rint(value);
    if (Math.abs(value - nearest) <= NEARLY_WHOLE
        || lockedUp.get(column) == lockedDown.get(column)) {
      return nearest;
    }
    return lockedUp.get(column) ? Math.floor(value) : Math.ceil(value);
  }
}
