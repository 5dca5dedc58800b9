package org.upkeep.ortools.internal;

/** Spaces out the reports of a library that calls back at every node. */
final class Throttle {
  private static final long SPACING_NANOS = 20_000_000;

  private long last = System.nanoTime();

  /** Returns whether it is time for another report. */
  boolean due() {
    long now = System.nanoTime();
    boolean due = now - last >= SPACING_NANOS;
    last = due ? now : last;
    return due;
  }
}
