package org.upkeep.linear;

import org.jspecify.annotations.Nullable;

/**
 * One column of a model. It can be used only in the model that made it, and in extensions of it.
 */
public final class Variable extends Expression {
  private final Scope owner;
  private final int column;

  Variable(Scope owner, int column) {
    this.owner = owner;
    this.column = column;
  }

  Scope owner() {
    return owner;
  }

  /** Returns this variable's position in its model. */
  public int column() {
    return column;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variable that && owner == that.owner && column == that.column;
  }

  @Override
  public int hashCode() {
    return column;
  }

  @Override
  public String toString() {
    return "column " + column;
  }
}
