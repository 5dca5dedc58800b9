package org.upkeep.adapter;

import java.math.BigInteger;
import java.util.Arrays;

/** Finds the short decimals behind doubles, such as 0.35 and 1.4. */
public final class Decimals {
  /** A product within this share of a whole number is that number, but for the last bit or two. */
  private static final double LAST_BITS = 0x1p-51;

  /** Beyond this size too many products would pass for whole by chance. */
  private static final double LARGEST_WHOLE = 1e12;

  private Decimals() {}

  /** Returns the least power of ten that makes every value whole, or 0 if none of any use does. */
  public static double commonScale(double[] values) {
    double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
    double scale = 1;
    for (double value : values) {
      while (!isWhole(scale * value)) {
        scale *= 10;
        if (scale * largest > LARGEST_WHOLE || scale > 1e22) {
          return 0;
        }
      }
    }
    return scale;
  }

  /** Returns the largest step of which every value is a multiple, or 0 if there is none. */
  static double commonStep(double[] values) {
    double scale = commonScale(values);
    BigInteger divisor = BigInteger.ZERO;
    for (double value : values) {
      if (scale == 0 || Math.abs(scale * value) > 0x1p53) {
        return 0;
      }
      divisor = divisor.gcd(BigInteger.valueOf(Math.round(scale * value)));
    }
    return scale == 0 ? 0 : divisor.doubleValue() / scale;
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= LAST_BITS * Math.abs(value);
  }
}
