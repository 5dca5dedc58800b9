package org.upkeep.linear;

import org.jspecify.annotations.Nullable;

/**
 * The identity of a builder, which lets a model refuse another's variables and rows. A builder made
 * by {@link LinearModel#toBuilder} also accepts those that it inherited.
 */
final class Scope {
  private final @Nullable Scope parent;
  private final int inheritedColumns;
  private final int inheritedRows;

  Scope(@Nullable Scope parent, int inheritedColumns, int inheritedRows) {
    this.parent = parent;
    this.inheritedColumns = inheritedColumns;
    this.inheritedRows = inheritedRows;
  }

  int column(Scope owner, int column) {
    if (owner == this) {
      return column;
    }
    if (parent == null || column >= inheritedColumns) {
      throw new IllegalArgumentException("a variable belongs to another model");
    }
    return parent.column(owner, column);
  }

  int row(Scope owner, int row) {
    if (owner == this) {
      return row;
    }
    if (parent == null || row >= inheritedRows) {
      throw new IllegalArgumentException("a row belongs to another model");
    }
    return parent.row(owner, row);
  }
}
