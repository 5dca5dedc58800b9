package org.upkeep.linear;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An expression that grows in place, for loops. Expressions and constraints made from it keep the
 * terms that it had at that moment.
 */
public final class Sum extends Expression {
  private static final int FIRST_CAPACITY = 12;

  /** The owner of the first term, and of every term until {@link #owners} is needed. */
  private @Nullable Scope owner;

  private Scope @Nullable [] owners;
  private int[] columns;
  private double[] coefficients;
  private int size;
  private double constant;

  /** Starts at zero. */
  public Sum() {
    columns = new int[FIRST_CAPACITY];
    coefficients = new double[FIRST_CAPACITY];
  }

  private Sum(Sum original) {
    owner = original.owner;
    owners = original.owners;
    columns = original.columns;
    coefficients = original.coefficients;
    size = original.size;
    constant = original.constant;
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

  private void append(Scope scope, int column, double coefficient) {
    if (size == columns.length) {
      columns = Arrays.copyOf(columns, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
    }
    if (size == 0) {
      owner = scope;
    } else if (scope != owner || owners != null) {
      recordOwner(scope);
    }
    columns[size] = column;
    coefficients[size++] = coefficient;
  }

  private void recordOwner(Scope scope) {
    if (owners == null) {
      owners = new Scope[columns.length];
      Arrays.fill(owners, owner);
    } else if (owners.length < columns.length) {
      owners = Arrays.copyOf(owners, columns.length);
    }
    owners[size] = scope;
  }

  /** Terms are only ever appended, so a snapshot can share the arrays. */
  @Override
  Expression snapshot() {
    return new Sum(this);
  }

  double emit(double factor, TermSink sink) {
    for (int k = 0; k < size; k++) {
      sink.accept(
          owners == null ? Objects.requireNonNull(owner) : owners[k],
          columns[k],
          factor * coefficients[k]);
    }
    return factor * constant;
  }
}
