package org.upkeep.linear;

import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A linear expression. Every operation takes constant time and leaves its operands unchanged;
 * repeated terms are merged when the expression enters a model.
 */
public abstract sealed class Expression
    permits Variable, Sum, Expression.Constant, Expression.Scaled, Expression.Plus {

  Expression() {}

  /** Returns an expression with no variable. */
  public static Expression constant(double value) {
    return new Constant(value);
  }

  /** Returns {@code term(0) + ... + term(count - 1)}. */
  public static Expression sum(int count, IntFunction<? extends Expression> term) {
    Expression total = constant(0);
    for (int i = 0; i < count; i++) {
      total = total.plus(term.apply(i));
    }
    return total;
  }

  /** Returns the sum of a term for each key. */
  public static <K> Expression sum(
      Iterable<K> keys, Function<? super K, ? extends Expression> term) {
    var total = new Sum();
    keys.forEach(key -> total.add(term.apply(key)));
    return total;
  }

  /** Returns {@code this + other}. */
  public Expression plus(Expression other) {
    return new Plus(snapshot(), other.snapshot());
  }

  /** Returns {@code this + value}. */
  public Expression plus(double value) {
    return plus(constant(value));
  }

  /** Returns {@code this - other}. */
  public Expression minus(Expression other) {
    return plus(other.times(-1));
  }

  /** Returns {@code this - value}. */
  public Expression minus(double value) {
    return plus(-value);
  }

  /** Returns {@code factor * this}. */
  public Expression times(double factor) {
    return new Scaled(factor, snapshot());
  }

  /** Returns {@code lower <= this <= upper}. Either side may be infinite. */
  public Constraint between(double lower, double upper) {
    return new Constraint(snapshot(), lower, upper);
  }

  /** Returns {@code this <= upper}. */
  public Constraint atMost(double upper) {
    return between(Double.NEGATIVE_INFINITY, upper);
  }

  /** Returns {@code this <= other}. */
  public Constraint atMost(Expression other) {
    return minus(other).atMost(0);
  }

  /** Returns {@code this >= lower}. */
  public Constraint atLeast(double lower) {
    return between(lower, Double.POSITIVE_INFINITY);
  }

  /** Returns {@code this >= other}. */
  public Constraint atLeast(Expression other) {
    return minus(other).atLeast(0);
  }

  /** Returns {@code this = value}. */
  public Constraint equalTo(double value) {
    return between(value, value);
  }

  /** Returns {@code this = other}. */
  public Constraint equalTo(Expression other) {
    return minus(other).equalTo(0);
  }

  /** Returns an expression that keeps today's meaning, whatever happens to this one. */
  Expression snapshot() {
    return this;
  }

  /** Receives the terms of an expression. */
  interface TermSink {
    void accept(Scope owner, int column, double coefficient);
  }

  /**
   * Sends the terms to {@code sink} from left to right, and returns the constant. It keeps its own
   * stack, since a loop of {@code plus} makes a tree as deep as it is long.
   */
  final double expand(TermSink sink) {
    @Nullable Pending pending = null;
    Expression next = this;
    double factor = 1;
    double constant = 0;
    while (true) {
      if (next instanceof Plus plus) {
        pending = new Pending(plus.right, factor, pending);
        next = plus.left;
        continue;
      }
      if (next instanceof Scaled scaled) {
        factor *= scaled.factor;
        next = scaled.operand;
        continue;
      }
      if (next instanceof Variable variable) {
        sink.accept(variable.owner(), variable.column(), factor);
      } else if (next instanceof Sum sum) {
        constant += sum.emit(factor, sink);
      } else {
        constant += factor * ((Constant) next).value;
      }
      if (pending == null) {
        return constant;
      }
      next = pending.expression();
      factor = pending.factor();
      pending = pending.rest();
    }
  }

  private record Pending(Expression expression, double factor, @Nullable Pending rest) {}

  static final class Constant extends Expression {
    private final double value;

    Constant(double value) {
      this.value = value;
    }
  }

  static final class Scaled extends Expression {
    private final double factor;
    private final Expression operand;

    Scaled(double factor, Expression operand) {
      this.factor = factor;
      this.operand = operand;
    }
  }

  static final class Plus extends Expression {
    private final Expression left;
    private final Expression right;

    Plus(Expression left, Expression right) {
      this.left = left;
      this.right = right;
    }
  }
}
