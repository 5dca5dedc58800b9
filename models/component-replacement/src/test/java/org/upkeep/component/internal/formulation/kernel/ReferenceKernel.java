package org.upkeep.component.internal.formulation.kernel;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Dependence;
import org.upkeep.component.Timing;
import org.upkeep.component.WearLaw;
import org.upkeep.component.internal.plan.StateSpace;

/** One sweep straight from the definition: every state, every set, every outcome of wear. */
record ReferenceKernel(ComponentReplacement system, StateSpace space, List<Double> values) {
  /** Returns a set's cost now and its expected value next period, or infinity if it is barred. */
  double cost(int state, int set) {
    int[] levels = space.levels(state);
    int due = space.atLimit(levels);
    boolean whole = system.replace() == Timing.AT_LIMIT_OR_ALL && set == space.everything();
    boolean mayBeEarly = system.replace() == Timing.ANYTIME || whole;
    if (((due & ~set) != 0 && !system.mayStayAtLimit()) || ((set & ~due) != 0 && !mayBeEarly)) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = set == 0 ? 0 : system.setupCost();
    cost +=
        levels.length - Integer.bitCount(due) < system.neededToWork() ? system.downtimeCost() : 0;
    double surplus = 0;
    for (int i = 0; i < levels.length; i++) {
      Component component = system.components().get(i);
      if (StateSpace.contains(set, i)) {
        cost += component.price() * system.bundleFactor().of(Integer.bitCount(set), levels.length);
        cost += component.co2() * system.co2Price();
        cost += StateSpace.contains(due, i) ? component.limitCost() : 0;
        levels[i] = 0;
      }
      List<Double> operating = Objects.requireNonNullElse(component.operatingCost(), List.of());
      cost += levels[i] < operating.size() ? operating.get(levels[i]) : 0;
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

  /** The optimum never keeps a part at a level that it can neither reach nor leave. */
  private boolean isStranded(int i, int level) {
    return new WearMatrix(system, i).isolatedLevels().get(level)
        && system.replace() == Timing.ANYTIME
        && system.rule() == null;
  }

  private double expectation(int[] after) {
    double expectation = 0;
    for (int state = 0; state < space.size(); state++) {
      int[] next = space.levels(state);
      double product = 1;
      double lowestDraw = 0;
      double highestDraw = 1;
      for (int i = 0; i < after.length; i++) {
        double chance = chance(i, after[i], next[i]);
        product *= chance;
        if (next[i] > Math.max(1, after[i])) {
          highestDraw = Math.min(highestDraw, chance);
        } else {
          lowestDraw = Math.max(lowestDraw, 1 - chance);
        }
      }
      boolean nested = system.dependence() == Dependence.NESTED;
      expectation += (nested ? Math.max(0, highestDraw - lowestDraw) : product) * values.get(state);
    }
    return expectation;
  }

  private double chance(int i, int from, int to) {
    int limit = space.limit(i);
    WearLaw law = system.components().get(i).wearLaw();
    if (law instanceof WearLaw.Ageing ageing && from < limit) {
      double lasts =
          ageing.lifetime().survival((from + 1) * system.periodLength())
              / ageing.lifetime().survival(from * system.periodLength());
      return to == limit ? 1 - lasts : to == Math.min(from + 1, limit - 1) ? lasts : 0;
    }
    if (from == 0) {
      return system.wearsWhenNew() ? chance(i, 1, to) : to == 1 ? 1 : 0;
    }
    if (law instanceof WearLaw.Matrix matrix) {
      return matrix.rows().get(from - 1).get(to - 1);
    }
    if (from == limit) {
      return to == limit ? 1 : 0;
    }
    if (law instanceof WearLaw.Steps steps) {
      return IntStream.range(0, steps.probabilities().size())
          .filter(rise -> Math.min(limit, from + rise) == to)
          .mapToDouble(steps.probabilities()::get)
          .sum();
    }
    double wear =
        law instanceof WearLaw.ByLevel each
            ? each.probabilities().get(from - 1)
            : system.wearProbabilityOf(i);
    return to == from ? 1 - wear : to == from + 1 ? wear : 0;
  }
}
