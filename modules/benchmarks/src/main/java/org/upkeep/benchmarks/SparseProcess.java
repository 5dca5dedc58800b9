package org.upkeep.benchmarks;

import java.util.Arrays;
import org.upkeep.Options;
import org.upkeep.Size;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.internal.formulation.kernel.Kernel;
import org.upkeep.component.internal.plan.StateSpace;

/**
 * What a general tool does with a system: it lists the transitions as a sparse matrix, and runs
 * value iteration on that. The damping and the stopping rule are the kernel's.
 */
final class SparseProcess {
  private final ComponentReplacement system;
  private final StateSpace space;
  private final int[] firstAction;
  private final double[] cost;
  private final int[] firstTransition;
  private final int[] target;
  private final double[] probability;
  private int actions;
  private int transitions;

  /** Lists a system that has only prices, wear probabilities and bundle factors. */
  SparseProcess(ComponentReplacement system) {
    this.system = system;
    this.space = StateSpace.of(system);
    Size size = system.formulation("occupancy").estimate().orElseThrow();
    firstAction = new int[space.size() + 1];
    cost = new double[(int) size.columns()];
    firstTransition = new int[cost.length + 1];
    target = new int[(int) size.nonzeros()];
    probability = new double[target.length];
    for (int state = 0; state < space.size(); state++) {
      int[] levels = space.levels(state);
      int due = space.atLimit(levels);
      for (int set = due; set <= space.everything(); set = (set + 1) | due) {
        list(levels, set);
      }
      firstAction[state + 1] = actions;
    }
  }

  private void list(int[] levels, int set) {
    double factor = system.bundleFactor().of(Integer.bitCount(set), levels.length);
    int first = transitions++;
    probability[first] = 1;
    for (int i = 0; i < levels.length; i++) {
      if (StateSpace.contains(set, i)) {
        cost[actions] += factor * system.components().get(i).price();
        continue;
      }
      for (int k = first, end = transitions; k < end; k++, transitions++) {
        target[k] += (levels[i] - 1) * space.stride(i);
        target[transitions] = target[k] + space.stride(i);
        probability[transitions] = probability[k] * system.wearProbabilityOf(i);
        probability[k] -= probability[transitions];
      }
    }
    firstTransition[++actions] = transitions;
  }

  int transitions() {
    return transitions;
  }

  /** Returns the least average cost, within the default gap. */
  double solve() {
    double[] values = new double[space.size()];
    double[] change = new double[values.length];
    while (true) {
      Arrays.setAll(change, state -> least(state, values) - values[state]);
      var changes = Arrays.stream(change).summaryStatistics();
      if (changes.getMax() - changes.getMin() <= Options.defaults().gap() * changes.getMax()) {
        return changes.getMax();
      }
      Arrays.setAll(values, state -> values[state] + Kernel.DAMPING * (change[state] - change[0]));
    }
  }

  private double least(int state, double[] values) {
    double least = Double.POSITIVE_INFINITY;
    for (int action = firstAction[state]; action < firstAction[state + 1]; action++) {
      double total = cost[action];
      for (int k = firstTransition[action]; k < firstTransition[action + 1]; k++) {
        total += probability[k] * values[target[k]];
      }
      least = Math.min(least, total);
    }
    return least;
  }
}
