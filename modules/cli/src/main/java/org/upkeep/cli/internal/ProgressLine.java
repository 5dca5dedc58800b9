package org.upkeep.cli.internal;

import java.util.concurrent.TimeUnit;
import org.upkeep.Progress;
import org.upkeep.Sense;
import org.upkeep.support.Numbers;

/** Shows a long run's best plan, bound and gap as they move, on one line of a terminal. */
final class ProgressLine implements Progress {
  private final Console console;
  private final Sense sense;
  private final long began = System.nanoTime();

  private ProgressLine(Console console, Sense sense) {
    this.console = console;
    this.sense = sense;
  }

  static Progress on(Console console, Sense sense) {
    return console.isTerminal() ? new ProgressLine(console, sense) : Progress.NONE;
  }

  @Override
  public void report(long steps, double lower, double upper) {
    long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began);
    console.progress(
        () ->
            sense == Sense.MINIMIZE
                ? text(seconds, steps, upper, lower)
                : text(seconds, steps, lower, upper));
  }

  @Override
  public void checking() {
    console.replaceProgress("checking the answer");
  }

  private static String text(long seconds, long steps, double plan, double bound) {
    double gap = Math.abs(plan - bound) / Math.abs(plan);
    return seconds
        + " s, step "
        + Numbers.grouped((double) steps)
        + ": "
        + (Double.isFinite(plan) ? "best " + Numbers.cost(plan) : "no plan yet")
        + (Double.isFinite(bound) ? ", bound " + Numbers.cost(bound) : "")
        + (Double.isFinite(gap) ? ", gap " + Numbers.percent(gap) : "");
  }
}
