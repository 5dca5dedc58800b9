package org.upkeep.internal.simplex;

import static org.upkeep.internal.simplex.Field.BIG_PRIME;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.upkeep.internal.exact.ExactPoint;

/** Recovers a vector of fractions from its first p-adic digits (Wang, 1981). */
final class Reconstruction {
  /** Bits to spare, which make it all but impossible for too few digits to give a fraction. */
  private static final int MARGIN = 48;

  /** The leading bits on which Lehmer's steps are worked out. */
  private static final int LEADING = 61;

  private final List<int[]> digits;
  private final Budget budget;
  private final BigInteger modulus;
  private final int mostBits;

  /** The prime to the powers 1, 2, 4 and so on. */
  private final List<BigInteger> powers = new ArrayList<>(List.of(BIG_PRIME));

  /** Takes the digits from the lowest up, each as a vector. */
  Reconstruction(List<int[]> digits, Budget budget) {
    this.digits = digits;
    this.budget = budget;
    this.modulus = BIG_PRIME.pow(digits.size());
    this.mostBits = (modulus.bitLength() - MARGIN) / 2;
    while (1 << powers.size() < digits.size()) {
      powers.add(powers.get(powers.size() - 1).pow(2));
    }
  }

  /** Returns the fractions, or nothing if they need more digits. */
  Optional<ExactPoint> fractions() {
    int size = digits.get(0).length;
    var numerators = new BigInteger[size];
    BigInteger denominator = BigInteger.ONE;
    for (int i = 0; i < size; i++) {
      budget.spend(150 + digits.size() * (60L + digits.size()));
      BigInteger residue = balanced(sum(i, 0, digits.size()).multiply(denominator));
      if (residue.bitLength() > mostBits) {
        BigInteger more = denominator(residue.mod(modulus));
        denominator = denominator.multiply(more);
        if (denominator.bitLength() > mostBits) {
          return Optional.empty();
        }
        residue = balanced(residue.multiply(more));
        for (int earlier = 0; earlier < i; earlier++) {
          numerators[earlier] = numerators[earlier].multiply(more);
        }
        budget.spend(i * (20L + digits.size()));
      }
      numerators[i] = residue;
    }
    return Optional.of(
        new ExactPoint(
            Arrays.stream(numerators).map(BigDecimal::new).toArray(BigDecimal[]::new),
            new BigDecimal(denominator)));
  }

  private BigInteger sum(int index, int from, int to) {
    if (to - from <= 2) {
      long high = to - from == 2 ? digits.get(from + 1)[index] : 0;
      return BigInteger.valueOf(high * Field.PRIME + digits.get(from)[index]);
    }
    int half = Integer.highestOneBit(to - from - 1);
    BigInteger shift = powers.get(Integer.numberOfTrailingZeros(half));
    return sum(index, from + half, to).multiply(shift).add(sum(index, from, from + half));
  }

  private BigInteger balanced(BigInteger value) {
    BigInteger residue = value.remainder(modulus);
    return residue.bitLength() < modulus.bitLength() - 1
        ? residue
        : residue.signum() > 0 ? residue.subtract(modulus) : residue.add(modulus);
  }

  /** Runs Euclid's algorithm until the remainder is small enough to be a numerator. */
  private BigInteger denominator(BigInteger residue) {
    var remainders = new Pair(modulus, residue);
    var cofactors = new Pair(BigInteger.ZERO, BigInteger.ONE);
    while (remainders.second.bitLength() > mostBits) {
      budget.spend(400 + 8L * digits.size());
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
