package org.upkeep.component.internal.formulation;

import static org.upkeep.support.Numbers.rounded;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.Component;
import org.upkeep.component.Rule;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/** What a calendar must keep to: lives of exactly 1 / decayRate, and a cycle of sane length. */
public final class CalendarLimits {
  /** The most base periods in any cycle. */
  public static final int LONGEST_CYCLE = 1 << 20;

  /** The common cycle is searched through every length up to this many base periods. */
  private static final int LONGEST_SEARCHED = 10_000;

  /** Lengths that agree to this fraction are equal: 1 / 0.05 must hold four periods of 5. */
  public static final double SLACK = 1e-9;

  private CalendarLimits() {}

  /** Returns whether a rule is a calendar. */
  public static boolean apply(@Nullable Rule rule) {
    return rule instanceof Rule.PowerOfTwo || rule instanceof Rule.CommonCycle;
  }

  /** Returns each component's life. */
  static double[] lives(List<Component> components) {
    return components.stream()
        .mapToDouble(each -> 1 / Objects.requireNonNull(each.decayRate()))
        .toArray();
  }

  /** Returns the whole base periods that fit in a length. */
  static int fit(double length, double base) {
    return (int) (length / base * (1 + SLACK));
  }

  /** Refuses a calendar rule that no calendar can follow. */
  public static void check(Rule rule, List<Component> components) {
    double[] lives = lives(components);
    for (int i = 0; i < lives.length; i++) {
      if (!(lives[i] > 0 && lives[i] < Double.POSITIVE_INFINITY)) {
        throw Require.invalid(
            "components[" + i + "].decayRate",
            "must be above 0, as a calendar needs a finite life");
      }
    }
    DoubleSummaryStatistics life = Arrays.stream(lives).summaryStatistics();
    if (rule instanceof Rule.PowerOfTwo powers) {
      checkCount(life.getMax(), base(powers.basePeriod(), life), LONGEST_CYCLE / 2);
    } else if (rule instanceof Rule.CommonCycle cycle) {
      double base = base(cycle.basePeriod(), life);
      Double length = cycle.cycleLength();
      if (length != null) {
        checkCycle(length, base, life.getMax());
      }
      checkCount(length != null ? length : life.getMax(), base, LONGEST_SEARCHED);
    }
  }

  private static double base(@Nullable Double stated, DoubleSummaryStatistics life) {
    if (stated != null && fit(life.getMin(), stated) < 1) {
      throw Require.invalid(
          "rule.basePeriod",
          "is "
              + Numbers.exact(stated)
              + ", but must be within the shortest life, "
              + rounded(life.getMin(), 10));
    }
    return stated != null ? stated : life.getMin();
  }

  private static void checkCycle(double length, double base, double longestLife) {
    String stated = "is " + Numbers.exact(length) + ", but must be ";
    if (fit(longestLife, length) < 1) {
      throw Require.invalid(
          "rule.cycleLength", stated + "within the longest life, " + rounded(longestLife, 10));
    }
    double periods = length / base;
    if (Math.abs(periods - Math.rint(periods)) > SLACK * periods) {
      throw Require.invalid(
          "rule.cycleLength",
          stated
              + "a whole multiple of the base period, "
              + rounded(base, 11)
              + "; change it, or state a basePeriod that divides it");
    }
  }

  private static void checkCount(double length, double base, int most) {
    if (fit(length, base) > most) {
      throw Require.invalid(
          "rule",
          "allows a cycle of "
              + Numbers.grouped(length / base)
              + " base periods, but at most "
              + Numbers.grouped(most)
              + " are searched; use a longer basePeriod, or leave out"
              + " the components that last longest");
    }
  }
}
