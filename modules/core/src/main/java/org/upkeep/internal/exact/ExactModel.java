package org.upkeep.internal.exact;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upkeep.Sense;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;

/**
 * A linear model in exact numbers, each as it was written, and always minimised.
 *
 * <p>Integrality is used in three ways, none of which loses a point: an integer column has whole
 * bounds; a row of integer columns has sides that are multiples of its {@linkplain #rowStep step};
 * and an objective of integer columns has a {@linkplain #objectiveStep step} too.
 */
public final class ExactModel {
  private static final double LARGEST_RESIDUE = 1e-9;

  private final LinearModel source;
  private final BigDecimal[] coefficients;
  private final BigDecimal[] costs;
  private final BigDecimal constant;
  private final Interval[] bounds;
  private final Interval[] sides;
  private final BigDecimal objectiveStep;

  private ExactModel(
      LinearModel source,
      BigDecimal[] coefficients,
      BigDecimal[] costs,
      BigDecimal constant,
      IntFunction<Interval> bounds,
      IntFunction<Interval> sides) {
    this.source = source;
    this.coefficients = coefficients;
    this.costs = costs;
    this.constant = constant;
    this.bounds = new Interval[source.columnCount()];
    for (int j = 0; j < this.bounds.length; j++) {
      this.bounds[j] = rounded(bounds.apply(j), isInteger(j) ? BigDecimal.ONE : BigDecimal.ZERO);
    }
    this.sides = new Interval[source.rowCount()];
    for (int i = 0; i < this.sides.length; i++) {
      this.sides[i] = rounded(sides.apply(i), rowStep(i));
    }
    boolean whole =
        IntStream.range(0, costs.length).allMatch(j -> isInteger(j) || costs[j].signum() == 0);
    this.objectiveStep = whole ? Decimals.commonStep(Arrays.asList(costs)) : BigDecimal.ZERO;
  }

  public static ExactModel of(LinearModel model) {
    double sign = model.sense() == Sense.MINIMIZE ? 1 : -1;
    var coefficients = new BigDecimal[model.nonzeroCount()];
    var known = new HashMap<Double, BigDecimal>();
    Arrays.setAll(
        coefficients, k -> known.computeIfAbsent(model.coefficient(k), Decimals::asWritten));
    var costs = new BigDecimal[model.columnCount()];
    Arrays.setAll(costs, j -> Decimals.asWritten(sign * model.cost(j)));
    return new ExactModel(
        model,
        coefficients,
        costs,
        Decimals.asWritten(sign * model.constant()),
        j -> Interval.asWritten(model.lower(j), model.upper(j)),
        i -> Interval.asWritten(model.rowLower(i), model.rowUpper(i)));
  }

  /** Returns the model in which every point is as good as any other. */
  public ExactModel withoutObjective() {
    var zeros = new BigDecimal[costs.length];
    Arrays.fill(zeros, BigDecimal.ZERO);
    return new ExactModel(source, coefficients, zeros, BigDecimal.ZERO, this::bounds, this::sides);
  }

  /** Returns the model that allows, around a point, any miss that rounded numbers can explain. */
  public ExactModel forgivingRounding(Point around) {
    return new ExactModel(
        source,
        coefficients,
        costs,
        constant,
        j -> Interval.asWritten(source.lower(j), source.upper(j)).widened(BigDecimal.ZERO),
        i -> {
          BigDecimal margin = BigDecimal.ZERO;
          for (int k = source.rowStart(i); k < source.rowEnd(i); k++) {
            BigDecimal size = Decimals.asWritten(Math.abs(around.value(source.column(k))));
            margin = margin.add(Decimals.roundingError(coefficients[k]).multiply(size));
          }
          return Interval.asWritten(source.rowLower(i), source.rowUpper(i))
              .widened(margin.add(residue(i)));
        });
  }

  /**
   * A row with no variable has had its constants moved to one side, and their last digits may be
   * all that is left, as in 0.1 + 0.2 - 0.3.
   */
  private BigDecimal residue(int row) {
    double miss = Math.max(source.rowLower(row), -source.rowUpper(row));
    if (source.rowStart(row) < source.rowEnd(row) || !(miss > 0 && miss <= LARGEST_RESIDUE)) {
      return BigDecimal.ZERO;
    }
    BigDecimal written = Decimals.asWritten(miss);
    return Decimals.roundingError(written).signum() > 0 ? written : BigDecimal.ZERO;
  }

  /** Returns the model in floating point, for its counts, its names and its matrix's pattern. */
  public LinearModel source() {
    return source;
  }

  public int columnCount() {
    return costs.length;
  }

  public int rowCount() {
    return source.rowCount();
  }

  public boolean isInteger(int column) {
    return source.isInteger(column);
  }

  public BigDecimal coefficient(int entry) {
    return coefficients[entry];
  }

  /** Returns a column's cost, negated if the source is maximised. */
  public BigDecimal cost(int column) {
    return costs[column];
  }

  /** Returns the objective's constant, negated if the source is maximised. */
  public BigDecimal constant() {
    return constant;
  }

  public Interval bounds(int column) {
    return bounds[column];
  }

  public Interval sides(int row) {
    return sides[row];
  }

  /** Returns a number of which the objective, less its constant, is always a multiple, or 0. */
  public BigDecimal objectiveStep() {
    return objectiveStep;
  }

  /** Returns a number of which a row's value is always a multiple, or 0. */
  public BigDecimal rowStep(int row) {
    for (int k = source.rowStart(row); k < source.rowEnd(row); k++) {
      if (!isInteger(source.column(k))) {
        return BigDecimal.ZERO;
      }
    }
    List<BigDecimal> all = Arrays.asList(coefficients);
    return Decimals.commonStep(all.subList(source.rowStart(row), source.rowEnd(row)));
  }

  /** Returns the sum of a row's coefficients times these values, by column. */
  public BigDecimal activity(int row, BigDecimal[] values) {
    BigDecimal total = BigDecimal.ZERO;
    for (int k = source.rowStart(row); k < source.rowEnd(row); k++) {
      BigDecimal value = values[source.column(k)];
      total = value.signum() == 0 ? total : total.add(coefficients[k].multiply(value));
    }
    return total;
  }

  /** Subtracts a multiple of a row from these values, by column. */
  public void subtractRow(int row, BigDecimal multiplier, BigDecimal[] values) {
    for (int k = source.rowStart(row); k < source.rowEnd(row); k++) {
      int j = source.column(k);
      values[j] = values[j].subtract(coefficients[k].multiply(multiplier));
    }
  }

  /** Returns the objective at a point, less its constant. */
  public Fraction cost(ExactPoint point) {
    BigDecimal total = BigDecimal.ZERO;
    for (int j = 0; j < costs.length; j++) {
      total = costs[j].signum() == 0 ? total : total.add(costs[j].multiply(point.numerators[j]));
    }
    return new Fraction(total, point.denominator);
  }

  /** Returns a {@link #cost(ExactPoint)} as a value of the source's own objective. */
  public double objective(Fraction cost) {
    return source.sense().sign() * cost.plus(constant).doubleValue() + 0.0;
  }

  private static Interval rounded(Interval interval, BigDecimal step) {
    return step.signum() == 0 ? interval : interval.roundedTo(step);
  }

  /** Returns whether any number in a bound or a row was rounded by the program that wrote it. */
  public boolean hasRoundedNumbers() {
    Stream<Double> ends =
        Stream.concat(
            IntStream.range(0, columnCount())
                .boxed()
                .flatMap(j -> Stream.of(source.lower(j), source.upper(j))),
            IntStream.range(0, rowCount())
                .boxed()
                .flatMap(i -> Stream.of(source.rowLower(i), source.rowUpper(i))));
    return Stream.concat(
            Arrays.stream(coefficients), ends.filter(Double::isFinite).map(Decimals::asWritten))
        .anyMatch(number -> Decimals.roundingError(number).signum() > 0);
  }
}
