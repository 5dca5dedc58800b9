package org.upkeep.internal.simplex;

import java.math.BigInteger;

/** The arithmetic of a {@link Factorization}. Both kinds of number fit in a double. */
enum Field {
  /** Floating point, where a small pivot loses digits. */
  REAL {
    @Override
    double minusProduct(double a, double b, double c) {
      return a - b * c;
    }

    @Override
    double inverse(double a) {
      return 1 / a;
    }

    @Override
    double leastPivot(double largest) {
      return Math.max(1e-11, 0.1 * largest);
    }
  },

  /** Whole numbers modulo {@link #PRIME}, from -PRIME/2 to PRIME/2, where nothing is lost. */
  MODULAR {
    @Override
    double minusProduct(double a, double b, double c) {
      double whole = a - b * c;
      return whole - PRIME * Math.rint(whole * (1.0 / PRIME));
    }

    @Override
    double inverse(double a) {
      return Math.abs(a) == 1
          ? a
          : residue(BigInteger.valueOf((long) a).modInverse(BIG_PRIME).longValue());
    }

    @Override
    double leastPivot(double largest) {
      return 1;
    }
  };

  /** The last prime below 2^25, so that a product of residues is exact, and so are long sums. */
  static final int PRIME = 33_554_393;

  static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);

  /** Returns {@code a - b * c}. */
  abstract double minusProduct(double a, double b, double c);

  abstract double inverse(double a);

  /** Returns the size that a pivot must have in a column with this largest entry. */
  abstract double leastPivot(double largest);

  double product(double a, double b) {
    return minusProduct(0, -a, b);
  }

  /** Returns the residue of least size. */
  static int residue(long value) {
    int positive = Math.floorMod(value, PRIME);
    return positive > PRIME / 2 ? positive - PRIME : positive;
  }
}
