package org.upkeep.dp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;

/** Shares a pass over the states between the caller and the common pool's threads. */
final class Blocks {
  /** With fewer transitions than this, a thread takes longer to wake than to do its share. */
  private static final int LEAST_WORK = 40_000;

  private Blocks() {}

  /** Work on the states from one number up to another. */
  interface Pass<T> {
    T over(int from, int to);
  }

  /** Returns the result of each block. A pass may write only to its own states. */
  static <T> List<T> map(int states, long transitions, RunLimits limits, Pass<T> pass) {
    limits.check();
    long blocks = Math.max(1, Math.min(limits.threads(), transitions / LEAST_WORK));
    var forked = new ArrayList<ForkJoinTask<T>>();
    for (long block = 1; block < blocks; block++) {
      int from = (int) (states * block / blocks);
      int to = (int) (states * (block + 1) / blocks);
      forked.add(ForkJoinTask.adapt(() -> pass.over(from, to)).fork());
    }
    var results = new ArrayList<T>();
    results.add(pass.over(0, (int) (states / blocks)));
    for (int k = forked.size() - 1; k >= 0; k--) {
      results.add(forked.get(k).join());
    }
    return results;
  }
}
