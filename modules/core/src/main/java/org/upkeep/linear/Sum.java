package org.upkeep.linear;

import java.util.Arrays;

/**
 * An expression that grows in place, for loops. Expressions and constraints made from it keep the
 * terms that it had at that moment.
 */
public final class Sum extends Expression {
  private Scope[] owners;
  private int[] columns;
  private double[] coefficients;
  private int size;
  private double constant;

  /** Starts at zero. */
  public Sum() {
    this(new Scope[8], new int[8], new double[8], 0, 0);
  }

  private Sum(Scope[] owners, int[] columns, double[] coefficients, int size, double constant) {
    this.owners = owners;
    this.columns = columns;
    this.coefficients = coefficients;
    this.size = size;
    this.constant = constant;
  }

  /** Adds {@code coefficient * term}, and returns this sum. */
  public Sum add(double coefficient, Expression term) {
    if (term instanceof Variable variable) {
      append(variable.owner(), variable.column(), coefficient);
    } else {
      constant += term.times(coefficient).expand(this::append);
    }
    return this;
  }

  /** Adds {@code term}, and returns this sum. */
  public Sum add(Expression term) {
    return add(1, term);
  }

  /** Adds a constant, and returns this sum. */
  public Sum add(double value) {
    constant += value;
    return this;
  }

  private void append(Scope owner, int column, double coefficient) {
    if (size == columns.length) {
      owners = Arrays.copyOf(owners, 2 * size);
      columns = Arrays.copyOf(columns, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
    }
    owners[size] = owner;
    columns[size] = column;
    coefficients[size++] = coefficient;
  }

  /** Terms are only ever appended, so a snapshot can share the arrays. */
  @Override
  Expression snapshot() {
    return new Sum(owners, columns, coefficients, size, constant);
  }

  double emit(double factor, TermSink sink) {
    for (int k = 0; k < size; k++) {
      sink.accept(owners[k], columns[k], factor * coefficients[k]);
    }
    return factor * constant;
  }
}
