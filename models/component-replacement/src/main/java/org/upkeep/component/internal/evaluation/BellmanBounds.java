package org.upkeep.component.internal.evaluation;

import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Policy;
import org.upkeep.component.Timing;
import org.upkeep.component.internal.plan.Hint;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.dp.iteration.Convergence;
import org.upkeep.dp.iteration.Range;

/**
 * Bounds on the least cost of any policy, from the residuals of the optimality equations. A
 * solver's values usually make one pass enough, and cannot make the bounds wrong.
 */
public final class BellmanBounds extends Residuals {
  /** The multiplications that may be spent after the first pass: a fraction of a second. */
  private static final double MOST_WORK = 1e8;

  /** The relative error of one multiplication and one addition. */
  private static final double UNIT_ROUNDING = 0x1p-53;

  private static final int MOST_PASSES = 2_000;

  /** The lines that are minimised together. */
  private static final int BATCH = 256;

  private final ComponentReplacement system;
  private final Period period;
  private final DecisionSpace decisions;
  private final DecisionCosts costs;

  /** False for a sweep that only finds out where the states can go. */
  private final boolean charging;

  private double everything;

  private BellmanBounds(
      ComponentReplacement system, Wear wear, @Nullable BitSet scope, boolean charging) {
    super(system, wear, scope);
    this.system = system;
    this.period = new Period(system);
    this.decisions = wear.decisions;
    this.costs = new DecisionCosts(period, wear);
    this.charging = charging;
  }

  /** Returns bounds on the optimum, narrowed until they are enough or the work runs out. */
  public static Range of(ComponentReplacement system, Policy policy, Predicate<Range> enough) {
    PolicyTable table = PolicyTable.of(policy);
    if (!table.space().equals(StateSpace.of(system))) {
      return new Range(0, Double.POSITIVE_INFINITY);
    }
    Hint hint = table.hintFor(system);
    Wear wear = Wear.of(system, table);
    BitSet proposed = hint == null ? null : hint.scope();
    BitSet scope =
        proposed != null && isClosed(system, wear, proposed) ? proposed : reachableLevels(wear);
    var residuals = new BellmanBounds(system, wear, scope, true);
    if (hint != null) {
      residuals.restartFrom(hint.values());
    }
    long passes = (long) Math.min(MOST_PASSES, MOST_WORK / wear.work());
    Range bounds =
        new Convergence(residuals, wear.states.size())
            .run(passes, latest -> enough.test(latest) || Thread.currentThread().isInterrupted());
    return Double.isFinite(bounds.width()) ? bounds : new Range(0, Double.POSITIVE_INFINITY);
  }

  /** Allows for rounding, by which huge values could otherwise make any residual vanish. */
  @Override
  public Range sweep() {
    double rounding =
        UNIT_ROUNDING
            * magnitude()
            * wear.work()
            / decisions.size()
            / (discount == 1 ? 1 : 1 - discount);
    Range bounds = super.sweep();
    return new Range(bounds.lower() - rounding, bounds.upper() + rounding);
  }

  /** With a value of -1 outside the set, a state that has any way out has a negative residual. */
  private static boolean isClosed(ComponentReplacement system, Wear wear, BitSet states) {
    var leaving = new BellmanBounds(system, wear, states, false);
    leaving.restartFrom(
        IntStream.range(0, wear.states.size())
            .mapToDouble(state -> states.get(state) ? 0 : -1)
            .toArray());
    return states.get(0) && leaving.sweep().lower() == 0;
  }

  /** Returns the states whose every level its component can come to, or null if that is all. */
  private static @Nullable BitSet reachableLevels(Wear wear) {
    StateSpace space = wear.states;
    BitSet states = null;
    for (int i = 0; i < space.components(); i++) {
      BitSet levels = wear.components[i].reachable(wear.decisions.length(i) - 1);
      for (int level = levels.nextClearBit(1);
          level <= space.limit(i);
          level = levels.nextClearBit(level + 1)) {
        if (states == null) {
          states = new BitSet();
          states.set(0, space.size());
        }
        int stride = space.stride(i);
        for (long start = (level - 1L) * stride;
            start < space.size();
            start += (long) stride * space.limit(i)) {
          states.clear((int) start, (int) start + stride);
        }
      }
    }
    return states;
  }

  @Override
  void prepare() {
    if (charging) {
      costs.charge(byDecision, discount);
    }
    everything = byDecision[0];
    for (int i = 0; i < wear.components.length; i++) {
      int component = i;
      wear.threads.run(decisions.lines(i), (from, to) -> choose(component, from, to));
    }
  }

  /**
   * Lets one component be replaced wherever it may be. Afterwards its position is its level before
   * the decision, but for a limit at which it may not stay, which is at position 0.
   */
  private void choose(int component, int from, int to) {
    int limit = wear.states.limit(component);
    int stride = decisions.stride(component);
    int lowest = system.replace() == Timing.ANYTIME ? 1 : limit;
    double limitCost = charging ? system.components().get(component).limitCost() : 0;
    int[] starts = new int[Math.min(BATCH, to - from)];
    for (int line = from; line < to; line += starts.length) {
      int count = Math.min(starts.length, to - line);
      decisions.lineStarts(component, line, starts, count);
      for (int level = lowest; level < decisions.length(component); level++) {
        lower(starts, count, level * stride, level == limit ? limitCost : 0);
      }
      for (int k = 0; limitCost > 0 && k < count; k++) {
        byDecision[starts[k]] += limitCost;
      }
    }
  }

  private void lower(int[] starts, int count, int offset, double extra) {
    double[] least = byDecision;
    for (int k = 0; k < count; k++) {
      least[starts[k] + offset] = Math.min(least[starts[k] + offset], least[starts[k]] + extra);
    }
  }

  @Override
  double ahead(int state, int[] levels) {
    int due = wear.states.atLimit(levels);
    double least = byDecision[decisions.of(levels, system.mayStayAtLimit() ? 0 : due)];
    if (system.replace() == Timing.AT_LIMIT_OR_ALL) {
      least = Math.min(least, everything + (charging ? period.limitCosts(due) : 0));
    }
    return charging && period.isDown(due) ? least + system.downtimeCost() : least;
  }
}
