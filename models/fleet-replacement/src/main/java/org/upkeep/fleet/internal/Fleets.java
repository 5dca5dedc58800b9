package org.upkeep.fleet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.fleet.Cluster;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.Horizon;

/** Plain facts about a problem's fleet and horizon. The evaluation works out its own. */
public final class Fleets {
  private Fleets() {}

  public static boolean endless(FleetReplacement problem) {
    return problem.horizon() instanceof Horizon.Endless;
  }

  /** Returns the length of a finite horizon. */
  public static int periods(FleetReplacement problem) {
    return ((Horizon.Finite) problem.horizon()).periods();
  }

  /** Returns the starting assets at each age from 0 to the greatest. */
  public static long[] countByAge(FleetReplacement problem) {
    long[] counts = new long[problem.maxAge() + 1];
    for (Cluster cluster : problem.fleet()) {
      counts[Math.min(cluster.age(), problem.maxAge())] += cluster.count();
    }
    return counts;
  }

  /** Returns the starting clusters, youngest first: one for each age that has any assets. */
  public static List<Cluster> clusters(FleetReplacement problem) {
    return clusters(countByAge(problem));
  }

  public static List<Cluster> clusters(long[] countByAge) {
    var clusters = new ArrayList<Cluster>();
    for (int age = 0; age < countByAge.length; age++) {
      if (countByAge[age] > 0) {
        clusters.add(new Cluster(age, countByAge[age]));
      }
    }
    return clusters;
  }

  public static long size(FleetReplacement problem) {
    return Arrays.stream(countByAge(problem)).sum();
  }

  /** Returns the peak demand, or the size of a fleet that keeps its size. */
  public static long peak(FleetReplacement problem) {
    ByPeriod demand = problem.demand();
    return demand == null
        ? size(problem)
        : (long) IntStream.range(0, periods(problem)).mapToDouble(demand::at).max().orElseThrow();
  }

  /** Moves every asset on by one period. None may be at the greatest age. */
  public static void growOlder(long[] countByAge) {
    System.arraycopy(countByAge, 0, countByAge, 1, countByAge.length - 1);
    countByAge[0] = 0;
  }
}
