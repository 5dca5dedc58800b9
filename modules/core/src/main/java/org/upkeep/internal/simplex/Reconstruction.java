package org.upkeep.internal.simplex;

import static org.upkeep.internal.simplex.Field.BIG_PRIME;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.upkeep.internal.exact.ExactPoint;

/** Recovers a vector of fractions from its first p-adic digits (Wang, 1981). */
final class Reconstruction {
  /** Bits to spare, which make it all but impossible for too few digits to give a fraction. */
  private static final int MARGIN = 48;

  /** The leading bits on which Lehmer's steps are worked out. */
  private static final int LEADING = 61;

  private final Budget budget;
  private final int size;
  private final int length;
  private final Expansion all;

  /** The most bits of a numerator or a denominator that these digits can settle. */
  private final int mostBits;

  /** Just over half of the digits: enough for a numerator, once its denominator is known. */
  private final Expansion lower;

  /** Takes the digits from the lowest up, each as a vector. */
  Reconstruction(List<int[]> digits, Budget budget) {
    this.budget = budget;
    this.size = digits.get(0).length;
    this.length = digits.size();
    this.all = new Expansion(digits, budget);
    this.mostBits = (all.modulus().bitLength() - MARGIN) / 2;
    int enough = (mostBits + MARGIN) / BIG_PRIME.bitLength() + 1;
    this.lower = new Expansion(digits.subList(0, Math.min(enough, length)), budget);
  }

  /** Returns the fractions, or nothing if they need more digits. */
  Optional<ExactPoint> fractions() {
    var numerators = new BigInteger[size];
    var gained = new BigInteger[size];
    BigInteger denominator = BigInteger.ONE;
    for (int i = 0; i < size; i++) {
      gained[i] = BigInteger.ONE;
      numerators[i] = lower.residue(i, denominator);
      if (numerators[i].bitLength() > mostBits) {
        gained[i] = denominator(all.residue(i, denominator).mod(all.modulus()));
        denominator = denominator.multiply(gained[i]);
        if (denominator.bitLength() > mostBits) {
          return Optional.empty();
        }
        numerators[i] = lower.residue(i, denominator);
      }
    }
    var common = new BigDecimal[size];
    BigInteger gainedLater = BigInteger.ONE;
    for (int i = size - 1; i >= 0; i--) {
      common[i] = new BigDecimal(numerators[i].multiply(gainedLater));
      gainedLater = gainedLater.multiply(gained[i]);
    }
    budget.spend(size * (20L + length));
    return Optional.of(new ExactPoint(common, new BigDecimal(denominator)));
  }

  /** Runs Euclid's algorithm until the remainder is small enough to be a numerator. */
  private BigInteger denominator(BigInteger residue) {
    var remainders = new Pair(all.modulus(), residue);
    var cofactors = new Pair(BigInteger.ZERO, BigInteger.ONE);
    while (remainders.second.bitLength() > mostBits) {
      budget.spend(400 + 8L * length);
      long[] steps =
          remainders.second.bitLength() > mostBits + LEADING ? lehmer(remainders) : new long[4];
      if (steps[1] != 0) {
        remainders = remainders.after(steps);
        cofactors = cofactors.after(steps);
      } else {
        BigInteger quotient = remainders.first.divide(remainders.second);
        remainders = remainders.after(quotient);
        cofactors = cofactors.after(quotient);
      }
    }
    return cofactors.second.abs();
  }

  /** Returns the matrix of as many of Euclid's steps as the leading bits settle (Lehmer, 1938). */
  private static long[] lehmer(Pair remainders) {
    int shift = Math.max(0, remainders.first.bitLength() - LEADING);
    long x = remainders.first.shiftRight(shift).longValue();
    long y = remainders.second.shiftRight(shift).longValue();
    long[] m = {1, 0, 0, 1};
    while (y + m[2] != 0 && y + m[3] != 0 && (x + m[0]) / (y + m[2]) == (x + m[1]) / (y + m[3])) {
      long quotient = (x + m[0]) / (y + m[2]);
      m = new long[] {m[2], m[3], m[0] - quotient * m[2], m[1] - quotient * m[3]};
      long remainder = x - quotient * y;
      x = y;
      y = remainder;
    }
    return m;
  }

  private record Pair(BigInteger first, BigInteger second) {
    Pair after(BigInteger quotient) {
      return new Pair(second, first.subtract(quotient.multiply(second)));
    }

    Pair after(long[] matrix) {
      return new Pair(combined(matrix[0], matrix[1]), combined(matrix[2], matrix[3]));
    }

    private BigInteger combined(long a, long b) {
      return first.multiply(BigInteger.valueOf(a)).add(second.multiply(BigInteger.valueOf(b)));
    }
  }
}
