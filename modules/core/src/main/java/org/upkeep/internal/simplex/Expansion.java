package org.upkeep.internal.simplex;

import static org.upkeep.internal.simplex.Field.BIG_PRIME;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The first p-adic digits of a vector, which give each entry modulo a power of the prime. */
final class Expansion {
  private final List<int[]> digits;
  private final Budget budget;
  private final BigInteger modulus;
  private final BigInteger reciprocal;

  /** The prime to the powers 1, 2, 4 and so on. */
  private final List<BigInteger> powers = new ArrayList<>(List.of(BIG_PRIME));

  /** Takes the digits from the lowest up, each as a vector. */
  Expansion(List<int[]> digits, Budget budget) {
    this.digits = digits;
    this.budget = budget;
    this.modulus = BIG_PRIME.pow(digits.size());
    this.reciprocal = BigInteger.ONE.shiftLeft(2 * modulus.bitLength()).divide(modulus);
    while (1 << powers.size() < digits.size()) {
      powers.add(powers.get(powers.size() - 1).pow(2));
    }
  }

  BigInteger modulus() {
    return modulus;
  }

  /** Returns the residue of least size of an entry times a factor that is below the modulus. */
  BigInteger residue(int index, BigInteger factor) {
    budget.spend(150 + digits.size() * (60L + digits.size() / 2));
    return reduced(sum(index, 0, digits.size()).multiply(factor));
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

  /** Divides by multiplying (Barrett, 1986), which the JDK does several times as fast. */
  private BigInteger reduced(BigInteger value) {
    int bits = modulus.bitLength();
    BigInteger quotient = value.shiftRight(bits - 1).multiply(reciprocal).shiftRight(bits + 1);
    BigInteger residue = value.subtract(quotient.multiply(modulus));
    while (residue.shiftLeft(1).abs().compareTo(modulus) > 0) {
      residue = residue.signum() > 0 ? residue.subtract(modulus) : residue.add(modulus);
    }
    return residue;
  }
}
