package org.upkeep.benchmarks;

import java.io.PrintStream;
import org.upkeep.support.Numbers;

/**
 * Prints timings, and ratios beside their targets. A missed target is printed, and fails nothing.
 */
public final class Scorecard {
  private final PrintStream out;

  Scorecard(PrintStream out) {
    this.out = out;
  }

  /** Prints a time. */
  public void seconds(String what, double seconds) {
    note(what + ": " + Numbers.rounded(seconds, 3) + " s");
  }

  /** Prints a ratio that should reach a target. */
  public void atLeast(String what, double ratio, double target) {
    judge(what, ratio, "at least", target, ratio >= target);
  }

  /** Prints a ratio that should stay within a target. */
  public void atMost(String what, double ratio, double target) {
    judge(what, ratio, "at most", target, ratio <= target);
  }

  /** Prints anything else. */
  public void note(String text) {
    out.println("  " + text);
  }

  private void judge(String what, double ratio, String side, double target, boolean met) {
    out.printf(
        "  %s %s: %s (target: %s %s)%n",
        met ? "[met]" : "[MISSED]", what, Numbers.rounded(ratio, 3), side, Numbers.exact(target));
  }
}
