package org.upkeep.age.internal.forecast;

import java.util.List;

/** The expected events of each kind, in each cell of a grid of time. */
final class Tally {
  final double[] repairs;
  final double[] failures;
  final double[] opportunities;
  final double[] planned;

  Tally(int cells) {
    repairs = new double[cells];
    failures = new double[cells];
    opportunities = new double[cells];
    planned = new double[cells];
  }

  List<double[]> kinds() {
    return List.of(repairs, failures, opportunities, planned);
  }
}
