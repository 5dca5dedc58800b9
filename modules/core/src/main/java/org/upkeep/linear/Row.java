package org.upkeep.linear;

/** One row of a model, for reading its dual from a {@link Point}. */
public final class Row {
  private final Scope owner;
  private final int index;

  Row(Scope owner, int index) {
    this.owner = owner;
    this.index = index;
  }

  Scope owner() {
    return owner;
  }

  /** Returns this row's position in its model. */
  public int index() {
    return index;
  }
}
