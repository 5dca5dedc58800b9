package org.upkeep.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Wall-clock timing of work that takes milliseconds or more. */
public final class Timing {
  /** Keeps a result reachable, so that the compiler cannot drop the work. */
  @SuppressWarnings("UnusedVariable")
  private static volatile @Nullable Object sink;

  private Timing() {}

  /** Returns the seconds that one call takes. */
  public static double once(Callable<?> work) throws Exception {
    long start = System.nanoTime();
    sink = work.call();
    double seconds = (System.nanoTime() - start) / 1e9;
    sink = null;
    return seconds;
  }

  /** Returns the median seconds of {@code runs} calls, after {@code warmUps} untimed ones. */
  public static double median(int warmUps, int runs, Callable<?> work) throws Exception {
    for (int i = 0; i < warmUps; i++) {
      once(work);
    }
    double[] seconds = new double[runs];
    for (int i = 0; i < runs; i++) {
      seconds[i] = once(work);
    }
    Arrays.sort(seconds);
    return seconds[runs / 2];
  }

  /**
   * Returns the {@link #median} of each rival. Taking turns spreads any other load over all alike.
   */
  public static double[] inTurns(int warmUps, int runs, List<Callable<?>> rivals) throws Exception {
    double[][] seconds = new double[rivals.size()][runs];
    for (int run = -warmUps; run < runs; run++) {
      for (int rival = 0; rival < rivals.size(); rival++) {
        seconds[rival][Math.max(0, run)] = once(rivals.get(rival));
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[runs / 2])
        .toArray();
  }
}
