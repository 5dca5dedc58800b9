package org.upkeep.dp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A random process small enough to try every policy on, priced in 100-digit arithmetic. */
final class SmallProcess {
  private static final MathContext DIGITS = new MathContext(100);

  /** The average cost is the limit of the discounted one as this rate of interest vanishes. */
  private static final BigDecimal VANISHING = new BigDecimal("1e-70");

  private record Action(double cost, double duration, Map<Integer, Double> next) {}

  private final List<List<Action>> states = new ArrayList<>();

  /** Few successors make closed classes and cycles common; whole costs make ties common. */
  SmallProcess(long seed, double rare, boolean timed) {
    var random = new SplittableRandom(seed);
    int count = random.nextInt(1, 6);
    for (int state = 0; state < count; state++) {
      var actions = new ArrayList<Action>();
      for (int left = random.nextInt(1, 4); left > 0; left--) {
        var next = new TreeMap<Integer, Double>();
        double second = new double[] {0, 0, 0.5, rare}[random.nextInt(4)];
        next.put(random.nextInt(3) == 0 ? state : random.nextInt(count), 1 - second);
        next.merge(random.nextInt(count), second, Double::sum);
        actions.add(new Action(random.nextInt(-3, 8), timed ? random.nextDouble(0.1, 5) : 1, next));
      }
      states.add(actions);
    }
  }

  DecisionProcess build(Criterion criterion) {
    return build(criterion, cost -> cost, 1);
  }

  /** Builds it with other costs, and with each transition listed as so many equal parts. */
  DecisionProcess build(Criterion criterion, DoubleUnaryOperator cost, int parts) {
    var process = DecisionProcess.builder();
    for (List<Action> actions : states) {
      process.state();
      for (Action action : actions) {
        process.action(cost.applyAsDouble(action.cost()), action.duration());
        for (int part = 0; part < parts; part++) {
          action.next().forEach((next, chance) -> process.to(next, chance / parts));
        }
      }
    }
    return process.build(0, criterion);
  }

  /** Returns the least cost from each state, over all policies. */
  double[] leastCosts(Criterion criterion) {
    double[] least = new double[states.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    int[] policy = new int[states.size()];
    for (int carry = 0; carry < policy.length; ) {
      double[] costs = costs(state -> policy[state], criterion);
      Arrays.setAll(least, state -> Math.min(least[state], costs[state]));
      for (carry = 0;
          carry < policy.length && ++policy[carry] == states.get(carry).size();
          carry++) {
        policy[carry] = 0;
      }
    }
    return least;
  }

  /** Returns a stationary policy's cost from each state, by Gauss-Jordan elimination. */
  double[] costs(IntUnaryOperator policy, Criterion criterion) {
    int count = states.size();
    var rows = new BigDecimal[count][];
    Arrays.setAll(rows, s -> equation(s, states.get(s).get(policy.applyAsInt(s)), criterion));
    for (int pivot = 0; pivot < count; pivot++) {
      for (int row = 0; row < count; row++) {
        BigDecimal factor = rows[row][pivot].divide(rows[pivot][pivot], DIGITS);
        for (int column = 0; column <= count && row != pivot; column++) {
          rows[row][column] =
              rows[row][column].subtract(factor.multiply(rows[pivot][column]), DIGITS);
        }
      }
    }
    double scale = criterion instanceof Criterion.Average ? VANISHING.doubleValue() : 1;
    return IntStream.range(0, count)
        .mapToDouble(s -> scale * rows[s][count].divide(rows[s][s], DIGITS).doubleValue())
        .toArray();
  }

  private BigDecimal[] equation(int state, Action action, Criterion criterion) {
    BigDecimal ending =
        criterion instanceof Criterion.Discounted discounted
            ? new BigDecimal(1 - discounted.factor())
            : VANISHING.multiply(new BigDecimal(action.duration()));
    var row = new BigDecimal[states.size() + 1];
    Arrays.fill(row, BigDecimal.ZERO);
    row[state] = ending;
    row[states.size()] = new BigDecimal(action.cost());
    action
        .next()
        .forEach(
            (next, probability) -> {
              BigDecimal rate =
                  new BigDecimal(probability).multiply(BigDecimal.ONE.subtract(ending), DIGITS);
              row[state] = row[state].add(rate);
              row[next] = row[next].subtract(rate);
            });
    return row;
  }

  /** Returns the least expected cost over some periods, by walking the whole decision tree. */
  double leastCost(int state, int periods, double factor) {
    return periods == 0
        ? 0
        : states.get(state).stream()
            .mapToDouble(
                action ->
                    action.cost()
                        + factor
                            * action.next().entrySet().stream()
                                .mapToDouble(
                                    to ->
                                        to.getValue() * leastCost(to.getKey(), periods - 1, factor))
                                .sum())
            .min()
            .orElseThrow();
  }
}
