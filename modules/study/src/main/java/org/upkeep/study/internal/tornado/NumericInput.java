package org.upkeep.study.internal.tornado;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.upkeep.io.internal.FieldPath;
import org.upkeep.io.internal.Setting;
import org.upkeep.io.internal.text.Node;
import org.upkeep.support.Numbers;

/**
 * A number in an instance, or several that move together. Changes to it are in percent.
 *
 * @param value the number, if there is only one
 * @param whole whether it must stay a whole number
 */
public record NumericInput(FieldPath path, OptionalDouble value, boolean whole) {
  private static final int STEPS_A_PERCENT = 10;

  /** Returns the nearest change that can be made: a whole step, or else a tenth of a percent. */
  double nearest(double change) {
    return whole && value.isPresent()
        ? 100 * Math.rint(value.getAsDouble() * change / 100) / value.getAsDouble()
        : Math.rint(STEPS_A_PERCENT * change) / STEPS_A_PERCENT;
  }

  /** Returns the same, but at least the least change in that direction. */
  double nearestAway(double change) {
    double least =
        whole && value.isPresent() ? 100 / Math.abs(value.getAsDouble()) : 1.0 / STEPS_A_PERCENT;
    return nearest(Math.copySign(Math.max(least, Math.abs(change)), change));
  }

  /** Returns the number after a change, if there is only one. */
  OptionalDouble after(double change) {
    return value.stream()
        .map(
            old ->
                whole
                    ? Math.rint(old * (1 + change / 100))
                    : Double.parseDouble(Numbers.rounded(old * (1 + change / 100), 14)))
        .findFirst();
  }

  Setting setting(double change) {
    OptionalDouble changed = after(change);
    String text =
        changed.isPresent()
            ? Numbers.exact(changed.getAsDouble())
            : (change < 0 ? "" : "+") + BigDecimal.valueOf(change).toPlainString() + "%";
    return new Setting(path, new Node.Scalar(text, 0));
  }
}
