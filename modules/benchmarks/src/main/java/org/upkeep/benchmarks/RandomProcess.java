package org.upkeep.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.SplittableRandom;
import org.upkeep.mdp.Mdp;

/**
 * A process with uniform costs and random successors in flat arrays, and the plain way to solve it.
 */
final class RandomProcess {
  private static final int ACTIONS = 10;
  private static final int SUCCESSORS = 10;
  private static final double DISCOUNT = 0.99;
  private static final double SPAN_BOUNDS_WITHIN = 1e-7;

  private final int states;
  private final double[] cost;
  private final int[] first;
  private final int[] next;
  private final double[] probability;

  RandomProcess(int states) {
    var random = new SplittableRandom(states);
    this.states = states;
    cost = random.doubles((long) states * ACTIONS).toArray();
    first = new int[cost.length + 1];
    next = new int[cost.length * SUCCESSORS];
    probability = new double[next.length];
    for (int action = 0; action < cost.length; action++) {
      int[] drawn = random.ints(0, states).distinct().limit(SUCCESSORS).toArray();
      double[] weights = random.doubles(SUCCESSORS).toArray();
      double total = Arrays.stream(weights).sum();
      for (int k = 0; k < SUCCESSORS; k++) {
        next[first[action] + k] = drawn[k];
        probability[first[action] + k] = weights[k] / total;
      }
      first[action + 1] = first[action] + SUCCESSORS;
    }
  }

  /** Returns the least cost from state 0, by value iteration until the span bounds meet. */
  double valueIteration() {
    double[] values = new double[states];
    while (true) {
      double[] updated = new double[states];
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int state = 0; state < states; state++) {
        updated[state] = best(state, values);
        least = Math.min(least, updated[state] - values[state]);
        most = Math.max(most, updated[state] - values[state]);
      }
      values = updated;
      double tail = DISCOUNT / (1 - DISCOUNT);
      if (tail * (most - least) <= SPAN_BOUNDS_WITHIN) {
        return values[0] + tail * (least + most) / 2;
      }
    }
  }

  private double best(int state, double[] values) {
    double best = Double.POSITIVE_INFINITY;
    for (int action = state * ACTIONS; action < (state + 1) * ACTIONS; action++) {
      double expected = 0;
      for (int k = first[action]; k < first[action + 1]; k++) {
        expected += probability[k] * values[next[k]];
      }
      best = Math.min(best, cost[action] + DISCOUNT * expected);
    }
    return best;
  }

  Mdp mdp() {
    var listed = new ArrayList<Mdp.State>();
    for (int state = 0; state < states; state++) {
      var actions = new ArrayList<Mdp.Action>();
      for (int action = state * ACTIONS; action < (state + 1) * ACTIONS; action++) {
        var moves = new LinkedHashMap<String, Double>();
        for (int k = first[action]; k < first[action + 1]; k++) {
          moves.put("s" + next[k], probability[k]);
        }
        actions.add(new Mdp.Action("a" + action % ACTIONS, cost[action], moves));
      }
      listed.add(new Mdp.State("s" + state, actions));
    }
    return new Mdp(listed, null, DISCOUNT, null);
  }

  /** Writes the table, and beside it an instance that names it; returns the instance. */
  Path write(Path table) throws IOException {
    try (Writer out = Files.newBufferedWriter(table)) {
      out.write("state,action,next,probability,cost\n");
      for (int action = 0; action < cost.length; action++) {
        String head = "s" + action / ACTIONS + ",a" + action % ACTIONS + ",s";
        String tail = "," + cost[action] + "\n";
        for (int k = first[action]; k < first[action + 1]; k++) {
          out.write(head + next[k] + "," + probability[k] + tail);
        }
      }
    }
    return Files.writeString(
        table.resolveSibling(table.getFileName() + ".yaml"),
        "kind: mdp\ndiscountFactor: " + DISCOUNT + "\nstates: " + table.getFileName() + "\n");
  }
}
