package org.upkeep.dp.iteration;

import java.util.ArrayList;
import java.util.List;

/**
 * Anderson's extrapolation towards a fixed point, restarted when its memory is full: it finds the
 * combination of earlier points whose changes most nearly cancel. The differences between changes
 * are kept orthonormal, so a step takes O(depth * states).
 */
final class AndersonMixing {
  private static final int DEEPEST = 60;
  private static final int SHALLOWEST = 7;

  /** The share of the heap that the history may fill. */
  private static final double HEAP_SHARE = 0.25;

  private final int depth;
  private final List<double[]> changeSteps = new ArrayList<>();
  private final List<double[]> pointSteps = new ArrayList<>();
  private double[] lastPoint = {};
  private double[] lastChange = {};

  AndersonMixing(int states) {
    this.depth = depthFor(states);
  }

  static boolean hasRoomFor(int states) {
    return depthFor(states) >= SHALLOWEST;
  }

  private static int depthFor(int states) {
    double pairs = HEAP_SHARE * (double) Runtime.getRuntime().maxMemory() / (16.0 * states);
    return (int) Math.min(DEEPEST, pairs - 3);
  }

  /** Returns a better guess, given a point and its image. It keeps and overwrites the image. */
  double[] next(double[] point, double[] image) {
    double[] change = image;
    subtract(change, 1, point);
    if (changeSteps.size() == depth) {
      changeSteps.clear();
      pointSteps.clear();
    }
    if (lastPoint.length > 0) {
      subtract(lastChange, 1, change);
      double[] pointStep = lastPoint.clone();
      subtract(pointStep, 1, point);
      remember(lastChange, pointStep);
    }
    lastPoint = point;
    lastChange = change;
    double[] guess = point.clone();
    subtract(guess, -1, change);
    for (int k = 0; k < changeSteps.size(); k++) {
      subtract(guess, dot(changeSteps.get(k), change), pointSteps.get(k));
    }
    return guess;
  }

  void forget() {
    changeSteps.clear();
    pointSteps.clear();
    lastPoint = new double[0];
  }

  /** Orthogonalises a step by Gram and Schmidt's method, and drops it if nothing new is left. */
  private void remember(double[] changeStep, double[] pointStep) {
    double whole = Math.sqrt(dot(changeStep, changeStep));
    for (int k = 0; k < changeSteps.size(); k++) {
      double overlap = dot(changeSteps.get(k), changeStep);
      subtract(changeStep, overlap, changeSteps.get(k));
      subtract(pointStep, overlap, pointSteps.get(k));
    }
    double left = Math.sqrt(dot(changeStep, changeStep));
    if (left > 1e-8 * whole) {
      for (int i = 0; i < changeStep.length; i++) {
        changeStep[i] /= left;
        pointStep[i] /= left;
      }
      changeSteps.add(changeStep);
      pointSteps.add(pointStep);
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void subtract(double[] from, double times, double[] vector) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= times * vector[i];
    }
  }
}
