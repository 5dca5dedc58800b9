package org.upkeep.component.internal.kernel;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Dependence;
import org.upkeep.component.Timing;
import org.upkeep.component.internal.StateSpace;

/** One sweep straight from the definition: every state, every set, every outcome of wear. */
record ReferenceKernel(ComponentReplacement system, StateSpace space, List<Double> values) {
  /** Returns a set's cost now and its expected value next period, or infinity if it is barred. */
  double cost(int state, int set) {
    int[] levels = space.levels(state);
    int due = space.atLimit(levels);
    if ((set & due) != due || (system.replace() == Timing.AT_LIMIT && set != due)) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = set == 0 ? 0 : system.setupCost();
    double surplus = 0;
    for (int i = 0; i < levels.length; i++) {
      Component component = system.components().get(i);
      if (StateSpace.contains(set, i)) {
        cost += component.price() * system.bundleFactor().of(Integer.bitCount(set), levels.length);
        cost += component.co2() * system.co2Price();
        cost += StateSpace.contains(due, i) ? component.limitCost() : 0;
        levels[i] = 0;
      }
      cost += component.operatingCost() == null ? 0 : component.operatingCost().get(levels[i]);
      cost += isStranded(i, levels[i]) ? Double.POSITIVE_INFINITY : 0;
      double floor = Objects.requireNonNullElse(system.minPerformance(), 0.0);
      surplus += component.weight() * (Math.exp(-component.decayRate() * levels[i]) - floor);
    }
    double discount = Objects.requireNonNullElse(system.discountFactor(), 1.0);
    return surplus < 0 ? Double.POSITIVE_INFINITY : cost + discount * expectation(levels);
  }

  double least(int state) {
    return IntStream.rangeClosed(0, space.everything())
        .mapToDouble(set -> cost(state, set))
        .min()
        .orElseThrow();
  }

  /** The optimum never keeps a part that cannot wear at a level that it cannot have reached. */
  private boolean isStranded(int i, int level) {
    return level > 1
        && system.wearProbabilityOf(i) == 0
        && system.replace() == Timing.ANYTIME
        && system.rule() == null;
  }

  private double expectation(int[] after) {
    double expectation = 0;
    for (int worn = 0; worn <= space.everything(); worn++) {
      int[] next = new int[after.length];
      double product = 1;
      double lowestDraw = 0;
      double highestDraw = 1;
      for (int i = 0; i < after.length; i++) {
        double q = system.wearProbabilityOf(i);
        boolean wears = StateSpace.contains(worn, i);
        next[i] = after[i] == 0 || wears ? after[i] + 1 : after[i];
        product *= wears ? q : 1 - q;
        highestDraw = wears ? Math.min(highestDraw, q) : highestDraw;
        lowestDraw = wears ? lowestDraw : Math.max(lowestDraw, q);
      }
      double chance =
          system.dependence() == Dependence.NESTED
              ? Math.max(0, highestDraw - lowestDraw)
              : product;
      expectation += chance * values.get(space.state(next));
    }
    return expectation;
  }
}
