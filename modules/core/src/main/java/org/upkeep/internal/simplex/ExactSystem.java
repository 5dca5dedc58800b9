package org.upkeep.internal.simplex;

import static org.upkeep.internal.simplex.Field.BIG_PRIME;
import static org.upkeep.internal.simplex.Field.PRIME;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upkeep.internal.exact.ExactModel;
import org.upkeep.internal.exact.ExactPoint;
import org.upkeep.linear.LinearModel;

/**
 * Solves a square part of a model's matrix exactly, by p-adic lifting (Dixon, 1982). The matrix is
 * factored once modulo a prime, and each solve with those factors gives one more digit of the
 * answer in that base. So the work is in machine words, and in step with the answer's length.
 */
final class ExactSystem {
  private static final int FIRST_DIGITS = 4;

  private final Budget budget;
  private final int size;

  /** By row: the power of ten that makes its entries whole. */
  private final int[] scales;

  /** The whole matrix in base {@link Field#PRIME}: a matrix for each digit, by rows. */
  private final List<SparseVectors> layers = new ArrayList<>();

  private final Factorization factors;

  /** The column that gave each row's pivot, or -1 where the matrix is singular. */
  private final int[] pivots;

  /** Takes as many rows as columns. Both are known afterwards by their places in these arrays. */
  ExactSystem(ExactModel model, int[] rows, int[] columns, Budget budget) {
    this.budget = budget;
    this.size = rows.length;
    this.scales = new int[size];
    int[] place = new int[model.columnCount()];
    Arrays.fill(place, -1);
    for (int j = 0; j < size; j++) {
      place[columns[j]] = j;
    }
    layers.add(new SparseVectors());
    for (int i = 0; i < size; i++) {
      addRow(model, rows[i], i, place);
    }
    factors = new Factorization(Field.MODULAR, budget, size);
    pivots =
        factors.factor(layers.get(0).transposed(size), IntStream.range(0, size).toArray(), size);
  }

  private void addRow(ExactModel model, int row, int i, int[] place) {
    LinearModel pattern = model.source();
    for (int k = pattern.rowStart(row); k < pattern.rowEnd(row); k++) {
      if (place[pattern.column(k)] >= 0) {
        scales[i] = Math.max(scales[i], model.coefficient(k).scale());
      }
    }
    for (int k = pattern.rowStart(row); k < pattern.rowEnd(row); k++) {
      if (place[pattern.column(k)] >= 0) {
        int[] digits = digits(model.coefficient(k).movePointRight(scales[i]).toBigIntegerExact());
        for (int d = 0; d < digits.length; d++) {
          if (d == layers.size()) {
            layers.add(new SparseVectors());
            IntStream.range(0, i).forEach(unused -> layers.get(layers.size() - 1).finish());
          }
          layers.get(d).add(place[pattern.column(k)], digits[d]);
        }
        budget.spend(80);
      }
    }
    layers.forEach(SparseVectors::finish);
  }

  /** Returns the column that gave a row's pivot, or -1 if the row depends on the others. */
  int pivot(int row) {
    return pivots[row];
  }

  /** Returns the x, by column, for which {@code Ax = b}. */
  ExactPoint solve(BigDecimal[] b) {
    var scaled = new BigDecimal[size];
    Arrays.setAll(scaled, i -> b[i].scaleByPowerOfTen(scales[i]));
    return lift(scaled, false);
  }

  /** Returns the y, by row, for which {@code A'y = c}. */
  ExactPoint solveTransposed(BigDecimal[] c) {
    ExactPoint scaled = lift(c, true);
    var y = new BigDecimal[size];
    Arrays.setAll(y, i -> scaled.numerator(i).scaleByPowerOfTen(scales[i]));
    return new ExactPoint(y, scaled.denominator());
  }

  private ExactPoint lift(BigDecimal[] sides, boolean transposed) {
    int scale = Math.max(0, Arrays.stream(sides).mapToInt(BigDecimal::scale).max().orElse(0));
    var residual = new ArrayList<long[]>();
    for (int i = 0; i < size; i++) {
      int[] digits = digits(sides[i].movePointRight(scale).toBigIntegerExact());
      for (int d = 0; d < digits.length; d++) {
        digit(residual, d)[i] = digits[d];
      }
    }
    var answer = new ArrayList<int[]>();
    for (int wanted = FIRST_DIGITS; ; wanted += 1 + wanted / 3) {
      while (answer.size() < wanted) {
        answer.add(nextDigit(residual, transposed));
      }
      Optional<ExactPoint> whole = new Reconstruction(answer, budget).fractions();
      if (whole.isPresent()) {
        var x = new BigDecimal[size];
        Arrays.setAll(x, i -> whole.get().numerator(i).scaleByPowerOfTen(-scale));
        return new ExactPoint(x, whole.get().denominator());
      }
    }
  }

  /** Solves for the residual's lowest digit, takes that solution off, and divides by the prime. */
  private int[] nextDigit(List<long[]> residual, boolean transposed) {
    long[] lowest = digit(residual, 0);
    double[] work = new double[size];
    int[] x = new int[size];
    for (int i = 0; i < size; i++) {
      work[i] = Field.residue(lowest[transposed ? pivots[i] : i]);
    }
    if (transposed) {
      factors.solveTransposed(work);
    } else {
      factors.solve(work);
    }
    for (int i = 0; i < size; i++) {
      x[transposed ? i : pivots[i]] = (int) work[i];
    }
    for (int d = 0; d < layers.size(); d++) {
      subtractProduct(layers.get(d), x, transposed, digit(residual, d));
    }
    long[] next = digit(residual, 1);
    for (int i = 0; i < size; i++) {
      next[i] += lowest[i] / PRIME;
    }
    residual.remove(0);
    return x;
  }

  private void subtractProduct(SparseVectors matrix, int[] x, boolean transposed, long[] from) {
    for (int i = 0; i < size; i++) {
      for (int k = matrix.start(i); k < matrix.end(i); k++) {
        int j = matrix.index(k);
        from[transposed ? j : i] -= ((long) matrix.value(k)) * x[transposed ? i : j];
      }
    }
    budget.spend(2L * matrix.entries() + 8L * size);
  }

  private long[] digit(List<long[]> residual, int place) {
    while (residual.size() <= place) {
      residual.add(new long[size]);
    }
    return residual.get(place);
  }

  /** Returns a number's balanced digits, from the lowest up. */
  private static int[] digits(BigInteger value) {
    int[] digits = new int[value.bitLength() / (Integer.SIZE - 8) + 1];
    BigInteger rest = value;
    for (int d = 0; d < digits.length - 1; d++) {
      digits[d] = Field.residue(rest.remainder(BIG_PRIME).longValue());
      rest = rest.subtract(BigInteger.valueOf(digits[d])).divide(BIG_PRIME);
    }
    digits[digits.length - 1] = rest.intValueExact();
    return digits;
  }
}
