package org.upkeep.linear;

import java.util.Arrays;

/** An array of variables with one name, in any number of dimensions. Indices start at 0. */
public final class Variables {
  private final ModelBuilder model;
  private final String name;
  private final int first;
  private final int count;
  private final int[] shape;

  Variables(ModelBuilder model, String name, int first, int count, int[] shape) {
    this.model = model;
    this.name = name;
    this.first = first;
    this.count = count;
    this.shape = shape;
  }

  /** Sets the bounds of all these variables, and returns them. */
  public Variables between(double lower, double upper) {
    for (int k = 0; k < count; k++) {
      model.bound(member(k), lower, upper);
    }
    return this;
  }

  /** Returns the variable at an index of a one-dimensional array. */
  public Variable at(int index) {
    requireDimensions(1);
    return member(checked(0, index));
  }

  /** Returns the variable at these indices, one for each dimension. */
  public Variable at(int... indices) {
    requireDimensions(indices.length);
    int offset = 0;
    for (int axis = 0; axis < shape.length; axis++) {
      offset = offset * shape[axis] + checked(axis, indices[axis]);
    }
    return member(offset);
  }

  /** Returns the sum of all these variables. */
  public Expression sum() {
    var sum = new Sum();
    for (int k = 0; k < count; k++) {
      sum.add(member(k));
    }
    return sum;
  }

  /** Returns how many variables there are. */
  public int size() {
    return count;
  }

  private Variable member(int offset) {
    return new Variable(model.scope(), first + offset);
  }

  private void requireDimensions(int given) {
    if (given != shape.length) {
      throw new IllegalArgumentException(
          name + " takes " + shape.length + " indices, but got " + given);
    }
  }

  private int checked(int axis, int index) {
    if (index < 0 || index >= shape[axis]) {
      throw new IndexOutOfBoundsException(
          name + " has no index " + index + "; its shape is " + Arrays.toString(shape));
    }
    return index;
  }
}
