package org.upkeep.component.internal.formulation;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Progress;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.ThresholdPlan;
import org.upkeep.component.Timing;
import org.upkeep.component.internal.plan.Hint;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.component.internal.plan.ThresholdTable;
import org.upkeep.dp.DynamicProgram;
import org.upkeep.dp.iteration.Range;
import org.upkeep.spi.Answer;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;

/**
 * The best thresholds. A local search from "only at the limit" moves one threshold, or two, at a
 * time. If there are few enough combinations, all the others are then tried too.
 */
public final class ThresholdSearch implements DynamicProgram<ReplacementPlan> {
  /** There is one combination for each state, so trying all takes time quadratic in the states. */
  private static final int MOST_ENUMERATED = 8_000;

  private static final int MOST_STATES_FOR_PAIRS = 100_000;
  private static final int MOST_STATES_CHECKED = 2_000;

  /** Costs, or CO2 and its cap, that are this close count as equal. */
  private static final double TIE = 1e-8;

  private final ComponentReplacement system;
  private final StateSpace space;

  public ThresholdSearch(ComponentReplacement system) {
    this.system = system;
    this.space = StateSpace.of(system);
  }

  @Override
  public Answer<ReplacementPlan> optimize(Options options) {
    var deadline = new SweepDeadline(options, space);
    try (var costs = new ThresholdPricing(system, options.threads(), deadline);
        var emissions =
            system.co2Cap() == null
                ? null
                : new ThresholdPricing(
                    ThresholdPricing.emissionsOf(system), options.threads(), deadline)) {
      return new Run(costs, emissions, deadline, options.progress()).answer();
    }
  }

  /** Prices thresholds on the kernel, which is several times as quick as their check. */
  public double cost(ThresholdPlan plan) {
    Options options = Options.defaults();
    try (var pricing =
        new ThresholdPricing(system, options.threads(), new SweepDeadline(options, space))) {
      List<Integer> levels =
          space.names().stream()
              .map(name -> Objects.requireNonNull(plan.thresholds().get(name)))
              .toList();
      return pricing.price(levels, bounds -> false).upper();
    }
  }

  /** In a small system, the problem's evaluation must find no cheaper thresholds one step away. */
  @Override
  public List<String> check(Answer.Found<ReplacementPlan> answer, Options options) {
    if (!(answer.point() instanceof ThresholdPlan plan)) {
      return List.of("the plan is not one of thresholds");
    }
    if (answer.stoppedBy().isPresent() || space.size() > MOST_STATES_CHECKED) {
      return List.of();
    }
    for (var threshold : plan.thresholds().entrySet()) {
      for (int step : new int[] {-1, 1}) {
        var moved = new LinkedHashMap<>(plan.thresholds());
        moved.put(threshold.getKey(), threshold.getValue() + step);
        Evaluation rival =
            system.toBuilder().co2Cap(tighterCap()).build().evaluate(ThresholdPlan.of(moved));
        if (rival.feasible()
            && Tolerances.excess(
                    answer.objective(), rival.cost(), Tolerances.AGREEMENT, rival.error())
                > 0) {
          return List.of("the thresholds " + moved + " cost less, " + Numbers.exact(rival.cost()));
        }
      }
    }
    return List.of();
  }

  /** The evaluation lets a plan pass a cap by a little, which the search does not. */
  private @Nullable Double tighterCap() {
    Double cap = system.co2Cap();
    return cap == null ? null : cap * (1 - 2 * Tolerances.AGREEMENT);
  }

  private final class Run {
    private final ThresholdPricing costs;
    private final @Nullable ThresholdPricing emissions;
    private final SweepDeadline deadline;
    private final Progress progress;
    private final double cap = Objects.requireNonNullElse(system.co2Cap(), 0.0) * (1 + TIE);
    private final Actions actions = new Actions(system, space);
    private final Set<Integer> tried = new HashSet<>();
    private List<Integer> best = space.limits();
    private double least = Double.POSITIVE_INFINITY;
    private @Nullable Hint hint;

    Run(
        ThresholdPricing costs,
        @Nullable ThresholdPricing emissions,
        SweepDeadline deadline,
        Progress progress) {
      this.costs = costs;
      this.emissions = emissions;
      this.deadline = deadline;
      this.progress = progress;
    }

    Answer<ReplacementPlan> answer() {
      Range leastCo2 = co2(best);
      if (leastCo2.lower() > cap) {
        return Answer.infeasible();
      }
      if (leastCo2.upper() > cap) {
        return deadline.passed()
            ? Answer.outOfTime()
            : Answer.unknown("the least CO2 is too near the co2Cap to tell whether it is met");
      }
      keep(best, costs.price(best, bounds -> false).upper());
      boolean choosing = system.replace() != Timing.AT_LIMIT;
      boolean exhaustive = space.size() <= MOST_ENUMERATED;
      if (choosing) {
        descend();
        if (system.replace() == Timing.AT_LIMIT_OR_ALL && improves(space.levels(0))) {
          descend();
        }
        for (int state = space.size() - 1; exhaustive && state >= 0; state--) {
          improves(space.levels(state));
        }
      }
      Answer<ReplacementPlan> answer = Answer.feasible(plan(), least);
      if (deadline.passed()) {
        return answer.stoppedBy(Limit.TIME_LIMIT);
      }
      return exhaustive || !choosing
          ? answer
          : answer.withMessage("found by local search, so other thresholds may cost less");
    }

    private void descend() {
      boolean moved;
      do {
        moved = moveOne() || (space.size() <= MOST_STATES_FOR_PAIRS && moveTwo());
      } while (moved);
    }

    private boolean moveOne() {
      boolean moved = false;
      for (int i = 0; i < space.components(); i++) {
        for (int step = 1; step < space.limit(i); step *= 2) {
          moved |= improves(shifted(i, -step, i, 0)) || improves(shifted(i, step, i, 0));
        }
      }
      return moved;
    }

    private boolean moveTwo() {
      boolean moved = false;
      for (int i = 0; i < space.components(); i++) {
        for (int j = 0; j < i; j++) {
          for (int signs = 0; signs < 4; signs++) {
            moved |= improves(shifted(i, signs < 2 ? -1 : 1, j, signs % 2 == 0 ? -1 : 1));
          }
        }
      }
      return moved;
    }

    private int[] shifted(int i, int stepOfI, int j, int stepOfJ) {
      int[] thresholds = best.stream().mapToInt(level -> level).toArray();
      thresholds[i] = Math.max(1, Math.min(space.limit(i), thresholds[i] + stepOfI));
      thresholds[j] = Math.max(1, Math.min(space.limit(j), thresholds[j] + stepOfJ));
      return thresholds;
    }

    private boolean improves(int[] levels) {
      if (deadline.passed() || !actions.allows(levels) || !tried.add(space.state(levels))) {
        return false;
      }
      List<Integer> thresholds = Arrays.stream(levels).boxed().toList();
      double toBeat = least * (1 - TIE);
      double cost = costs.price(thresholds, bounds -> bounds.lower() >= toBeat).upper();
      boolean better = cost < toBeat && co2(thresholds).upper() <= cap;
      if (better) {
        keep(thresholds, cost);
      }
      progress.report(tried.size(), Double.NEGATIVE_INFINITY, least);
      return better;
    }

    /** Makes the thresholds that were priced last the best. */
    private void keep(List<Integer> thresholds, double cost) {
      best = thresholds;
      least = cost;
      hint = null; // The heap may not hold two.
      hint = costs.hint();
    }

    private Range co2(List<Integer> thresholds) {
      return emissions == null
          ? new Range(0, 0)
          : emissions.price(thresholds, bounds -> bounds.lower() > cap || bounds.upper() <= cap);
    }

    private ThresholdPlan plan() {
      var byName = new LinkedHashMap<String, Integer>();
      for (int i = 0; i < space.components(); i++) {
        byName.put(space.names().get(i), best.get(i));
      }
      Optional<Options> spare =
          deadline.passed()
              ? Optional.empty()
              : Optional.of(deadline.limit().remaining().withProgress(Progress.NONE));
      return new ThresholdTable(
          byName, new ThresholdTable.SearchResult(Objects.requireNonNull(hint), least, spare));
    }
  }
}
