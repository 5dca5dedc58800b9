package org.upkeep.upgrade.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds whether a stored label is no dearer than a given one, with chosen components no older.
 *
 * <p>A label is a point: minus its cost, its reach, and the step at which each component was
 * replaced. The question is then whether any point is at least a given one on every axis. The
 * points lie in static k-d trees, whose nodes know their upper corners. Trees of like size are
 * merged, by Bentley and Saxe's logarithmic method, and a merge drops the labels that are out of
 * reach. Adding a label takes O(log² N) amortised time, and a query searches O(log N) trees.
 */
final class DominanceIndex {
  private static final int LEAF_SIZE = 12;
  private static final int COST = 0;
  private static final int REACH = 1;
  private static final int FIRST_PART = 2;

  private final int axes;
  private final double[] query;
  private final List<Tree> trees = new ArrayList<>();

  DominanceIndex(int parts) {
    axes = FIRST_PART + parts;
    query = new double[axes];
  }

  /** Stores labels, and may forget any whose reach is not past the given step. */
  void add(List<Label> labels, int step) {
    var merged = new ArrayList<>(labels);
    while (!trees.isEmpty()
        && trees.get(trees.size() - 1).labels.length <= Math.max(LEAF_SIZE, 2 * merged.size())) {
      for (Label label : trees.remove(trees.size() - 1).labels) {
        if (label.reach > step) {
          merged.add(label);
        }
      }
    }
    if (!merged.isEmpty()) {
      trees.add(new Tree(merged.toArray(Label[]::new)));
    }
  }

  /**
   * Returns whether a label has a rival that could take the same action at the label's reach, and
   * come out no dearer with no component older. A rival reaches further, or has an earlier turn, so
   * no two labels rule each other out.
   *
   * @param after the label's state after the action; what that replaces is not compared
   */
  boolean dominates(Label label, int[] after) {
    query[COST] = -label.roundedCost();
    query[REACH] = label.reach;
    for (int axis = FIRST_PART; axis < axes; axis++) {
      int since = after[axis - FIRST_PART];
      query[axis] = since == label.reach ? 0 : since;
    }
    for (int i = trees.size() - 1; i >= 0; i--) {
      Tree tree = trees.get(i);
      if (tree.holdsRival(tree.root, label)) {
        return true;
      }
    }
    return false;
  }

  private boolean coversQuery(double[] points, int offset) {
    for (int axis = 0; axis < axes; axis++) {
      if (points[offset + axis] < query[axis]) {
        return false;
      }
    }
    return true;
  }

  /** The rows {@code from} to {@code to} of a tree. A leaf has no halves. */
  private static final class Node {
    final int from;
    final int to;
    final double[] corner;
    @Nullable Node low;
    @Nullable Node high;

    Node(int from, int to, double[] corner) {
      this.from = from;
      this.to = to;
      this.corner = corner;
    }
  }

  private final class Tree {
    final Label[] labels;
    final double[] points;
    final Node root;

    Tree(Label[] labels) {
      this.labels = labels;
      points = new double[labels.length * axes];
      for (int row = 0; row < labels.length; row++) {
        points[row * axes + COST] = -labels[row].roundedCost();
        points[row * axes + REACH] = labels[row].reach;
        for (int axis = FIRST_PART; axis < axes; axis++) {
          points[row * axes + axis] = labels[row].since[axis - FIRST_PART];
        }
      }
      root = build(0, labels.length, COST);
    }

    boolean holdsRival(Node node, Label label) {
      if (!coversQuery(node.corner, 0)) {
        return false;
      }
      if (node.low != null && node.high != null) {
        return holdsRival(node.high, label) || holdsRival(node.low, label);
      }
      for (int row = node.from; row < node.to; row++) {
        if (coversQuery(points, row * axes)
            && (labels[row].reach > label.reach || labels[row].turn < label.turn)) {
          return true;
        }
      }
      return false;
    }

    /** Splits at the mean of the next axis on which the rows differ. */
    private Node build(int from, int to, int firstAxis) {
      var node = new Node(from, to, new double[axes]);
      for (int k = 0; k < axes && to - from > LEAF_SIZE; k++) {
        int axis = (firstAxis + k) % axes;
        int middle = axis == REACH ? from : partition(from, to, axis);
        if (middle > from && middle < to) {
          Node low = build(from, middle, axis + 1);
          Node high = build(middle, to, axis + 1);
          Arrays.setAll(node.corner, each -> Math.max(low.corner[each], high.corner[each]));
          node.low = low;
          node.high = high;
          return node;
        }
      }
      System.arraycopy(points, from * axes, node.corner, 0, axes);
      for (int row = from + 1; row < to; row++) {
        for (int axis = 0; axis < axes; axis++) {
          node.corner[axis] = Math.max(node.corner[axis], points[row * axes + axis]);
        }
      }
      return node;
    }

    private int partition(int from, int to, int axis) {
      double total = 0;
      for (int row = from; row < to; row++) {
        total += points[row * axes + axis];
      }
      double mean = total / (to - from);
      int middle = from;
      for (int row = from; row < to; row++) {
        if (points[row * axes + axis] < mean) {
          swap(row, middle++);
        }
      }
      return middle;
    }

    private void swap(int a, int b) {
      Label label = labels[a];
      labels[a] = labels[b];
      labels[b] = label;
      for (int axis = 0; axis < axes; axis++) {
        double value = points[a * axes + axis];
        points[a * axes + axis] = points[b * axes + axis];
        points[b * axes + axis] = value;
      }
    }
  }
}
