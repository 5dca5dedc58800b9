package org.upkeep.support;

import org.upkeep.TooLargeException;

/** Refuses work that cannot fit in memory, before any of it is spent. */
public final class Heap {
  private static final double GIGABYTE = 1 << 30;

  /** The share of the heap that one piece of work may plan on. */
  private static final double USABLE = 0.9;

  private Heap() {}

  /**
   * Throws {@link TooLargeException} unless the heap can hold this many bytes.
   *
   * @param what the work and its size, such as "a space of 60,466,176 states"
   */
  public static void require(String what, double bytes) {
    double limit = (double) Runtime.getRuntime().maxMemory();
    if (bytes > USABLE * limit) {
      double needed = Math.ceil(bytes / USABLE / GIGABYTE);
      throw new TooLargeException(
          what
              + " needs about "
              + Numbers.rounded(bytes / GIGABYTE, 2)
              + " GB, but the heap holds "
              + Numbers.rounded(limit / GIGABYTE, 2)
              + " GB; make the problem smaller, or raise the limit with UPKEEP_OPTS=-Xmx"
              + Numbers.exact(needed + 1)
              + "g");
    }
  }
}
