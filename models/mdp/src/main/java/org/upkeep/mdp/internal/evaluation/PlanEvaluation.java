package org.upkeep.mdp.internal.evaluation;

import static org.upkeep.support.Suggestions.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.InvalidInputException;
import org.upkeep.dp.Criterion;
import org.upkeep.dp.MarkovChain;
import org.upkeep.mdp.Mdp;
import org.upkeep.mdp.MdpPlan;
import org.upkeep.mdp.TransitionTable;
import org.upkeep.support.Tolerances;

/**
 * Follows a plan, with nothing but the process's definition. Amounts are in the objective's terms:
 * costs, or rewards if the process has those.
 */
public final class PlanEvaluation {
  private final Mdp mdp;
  private final TransitionTable table;
  private final Criterion criterion;
  private final int start;
  private final List<int[]> chosen;
  private final List<String> violations;
  private @Nullable MarkovChain chain;

  public PlanEvaluation(Mdp mdp, MdpPlan plan) {
    this.mdp = mdp;
    this.table = mdp.table();
    this.criterion = mdp.criterion();
    this.start = mdp.start() == null ? 0 : table.stateNumber(mdp.start());
    var actions = new ChosenActions(mdp, plan);
    this.chosen = actions.byPeriod();
    this.violations = new ArrayList<>(actions.violations());
    if (violations.isEmpty() && criterion instanceof Criterion.Total) {
      chain().recurrentStates().stream()
          .filter(state -> !endsIn(state))
          .findFirst()
          .ifPresent(
              state ->
                  violations.add(
                      "the policy never ends from the state "
                          + quote(table.stateNames().get(state))));
    }
  }

  public Evaluation evaluation() {
    if (!violations.isEmpty()) {
      return new Evaluation(Double.NaN, violations, 0);
    }
    if (criterion instanceof Criterion.Horizon) {
      double[] weights = weights();
      double[] parts =
          IntStream.range(0, weights.length).mapToDouble(a -> weights[a] * amount(a)).toArray();
      return priced(Arrays.stream(parts).sum(), Arrays.stream(parts).map(Math::abs).sum());
    }
    double[] amounts = amounts();
    double value = chain().cost(start, amounts, criterion);
    var range = Arrays.stream(amounts).summaryStatistics();
    boolean cancels = range.getMin() < 0 && range.getMax() > 0;
    return priced(
        value,
        cancels
            ? chain().cost(start, Arrays.stream(amounts).map(Math::abs).toArray(), criterion)
            : Math.abs(value));
  }

  private static Evaluation priced(double value, double size) {
    return new Evaluation(value + 0.0, List.of(), Tolerances.noise(size));
  }

  /** Throws the first broken rule, if any. The methods below need a plan that breaks none. */
  public PlanEvaluation requireFeasible() {
    if (!violations.isEmpty()) {
      throw new InvalidInputException(violations.get(0));
    }
    return this;
  }

  /** Returns an action's cost or reward. */
  public double amount(int action) {
    return mdp.sense().sign() * table.cost(action) + 0.0;
  }

  /** Returns how much each action's amount counts in the objective. */
  public double[] weights() {
    if (criterion instanceof Criterion.Horizon horizon) {
      return weightsOver(horizon);
    }
    double[] visits;
    if (criterion instanceof Criterion.Discounted discounted) {
      visits = chain().discounted(start, discounted.factor());
    } else if (criterion instanceof Criterion.Total) {
      visits = chain().untilClosed(start);
      chain().recurrentStates().stream().forEach(state -> visits[state] = 0);
    } else {
      visits = chain().longRun(start);
    }
    double[] weights = new double[table.actions()];
    for (int state = 0; state < visits.length; state++) {
      weights[chosen.get(0)[state]] = visits[state];
    }
    return weights;
  }

  /** Returns the amount to go from each state, or for the long-run average its relative value. */
  public double[] values() {
    return criterion instanceof Criterion.Horizon horizon
        ? valuesOver(horizon)
        : chain().values(start, amounts(), criterion);
  }

  /** Returns, for the long-run average, how many closed classes the plan can end up in. */
  public OptionalInt closedClasses() {
    return criterion instanceof Criterion.Average
        ? OptionalInt.of(chain().closedClasses(start))
        : OptionalInt.empty();
  }

  private double[] amounts() {
    return Arrays.stream(chosen.get(0)).mapToDouble(this::amount).toArray();
  }

  private MarkovChain chain() {
    if (chain == null) {
      int[] policy = chosen.get(0);
      var builder = MarkovChain.builder(policy.length);
      builder.reserve(Arrays.stream(policy).map(a -> end(a) - table.firstTransition(a)).sum());
      for (int state = 0; state < policy.length; state++) {
        for (int k = table.firstTransition(policy[state]); k < end(policy[state]); k++) {
          builder.add(state, table.next(k), table.probability(k));
        }
      }
      chain = builder.build();
    }
    return chain;
  }

  /** Returns whether no action leaves a state, and the plan's costs nothing. */
  private boolean endsIn(int state) {
    int first = table.firstTransition(table.firstAction(state));
    return table.cost(chosen.get(0)[state]) == 0
        && IntStream.range(first, table.firstTransition(table.firstAction(state + 1)))
            .allMatch(k -> table.next(k) == state || table.probability(k) == 0);
  }

  private double[] weightsOver(Criterion.Horizon horizon) {
    double[] weights = new double[table.actions()];
    double[] present = new double[table.size()];
    present[start] = 1;
    for (int[] policy : chosen) {
      stopIfInterrupted();
      double[] next = new double[present.length];
      for (int state = 0; state < policy.length; state++) {
        weights[policy[state]] += present[state];
        for (int k = table.firstTransition(policy[state]); k < end(policy[state]); k++) {
          next[table.next(k)] += horizon.factor() * present[state] * table.probability(k);
        }
      }
      present = next;
    }
    return weights;
  }

  private double[] valuesOver(Criterion.Horizon horizon) {
    double[] later = new double[table.size()];
    for (int period = horizon.periods() - 1; period >= 0; period--) {
      stopIfInterrupted();
      int[] policy = chosen.get(period);
      double[] now = new double[later.length];
      for (int state = 0; state < policy.length; state++) {
        now[state] = amount(policy[state]);
        for (int k = table.firstTransition(policy[state]); k < end(policy[state]); k++) {
          now[state] += horizon.factor() * table.probability(k) * later[table.next(k)];
        }
      }
      later = now;
    }
    return later;
  }

  private int end(int action) {
    return table.firstTransition(action + 1);
  }

  private static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted while pricing a plan");
    }
  }
}
