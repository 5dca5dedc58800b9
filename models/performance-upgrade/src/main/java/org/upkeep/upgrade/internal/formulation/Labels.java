package org.upkeep.upgrade.internal.formulation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Progress;
import org.upkeep.ProofMode;
import org.upkeep.dp.DynamicProgram;
import org.upkeep.spi.Answer;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.UpgradePlan;

/**
 * The exact optimum by labels. For each system, {@link LabelPass} prices the spans between
 * purchases and {@link Renewals} chains them.
 *
 * <p>Passes grow wider, and the first that drops no label is the proof. The narrow ones give early
 * plans, whose costs prune the wide ones, and a system is dropped once its bound reaches the best
 * plan. The number of labels grows exponentially with the number of priced components.
 */
final class Labels implements DynamicProgram<UpgradePlan> {
  private static final int[] WIDTHS = {1, 32, 384, LabelPass.UNLIMITED};

  /** A short search is after a proof, or else a fair plan at once. */
  private static final int[] SHORT_WIDTHS = {1, LabelPass.UNLIMITED};

  /** Passes up to this width take less time than the relaxation that could shorten them. */
  private static final int NARROW = 32;

  /** The searches that are running, as in a sweep, which share half of the heap. */
  private static final AtomicInteger RUNNING = new AtomicInteger();

  private final PerformanceUpgrade problem;
  private final List<DecayTable> candidates;
  private final long memory;
  private final SecondOpinion secondOpinion;

  /** What the second search gave for each ceiling, as the check and the bound both ask. */
  private final Map<Double, OptionalDouble> searched = new ConcurrentHashMap<>();

  Labels(PerformanceUpgrade problem, SecondOpinion secondOpinion) {
    this(problem, secondOpinion, Runtime.getRuntime().maxMemory() / 2);
  }

  /** Takes the bytes that the labels of all running searches may fill. */
  Labels(PerformanceUpgrade problem, SecondOpinion secondOpinion, long memory) {
    this.secondOpinion = secondOpinion;
    this.problem = problem;
    this.candidates = DecayTable.candidates(problem);
    this.memory = memory;
  }

  /** Returns what can be learnt of one system's least cost within a budget. */
  static SystemSearch shortSearch(DecayTable decay, WorkLimit budget) {
    var search = new SystemSearch(decay, budget);
    improve(List.of(search), SHORT_WIDTHS, budget, Options.defaults().withGap(0), Long.MAX_VALUE);
    return search;
  }

  @Override
  public Answer<UpgradePlan> optimize(Options options) {
    return optimize(options, WorkLimit.of(options));
  }

  Answer<UpgradePlan> optimize(Options options, WorkLimit budget) {
    if (candidates.isEmpty()) {
      return Formulations.noSystemStarts(problem);
    }
    var searches = candidates.stream().map(decay -> new SystemSearch(decay, budget)).toList();
    RUNNING.incrementAndGet();
    try {
      improve(searches, WIDTHS, budget, options, memory);
    } finally {
      RUNNING.decrementAndGet();
    }
    SystemSearch best = cheapest(searches);
    double bound = bound(searches);
    if (bound >= best.cost() * (1 - options.gap())) {
      return Answer.optimal(best.plan(), best.cost()).withBound(bound);
    }
    return Answer.feasible(best.plan(), best.cost())
        .withBound(bound)
        .stoppedBy(budget.exhausted() ? Limit.TIME_LIMIT : Limit.MEMORY_LIMIT);
  }

  /** The problem's evaluation checks the plan. This looks for one that beats a claimed optimum. */
  @Override
  public List<String> check(Answer.Found<UpgradePlan> answer, Options options) {
    double claimed = answer.bound().orElse(answer.objective() * (1 - options.gap()));
    double least = independentBound(answer, options).orElse(claimed);
    return Tolerances.excess(claimed, least, Tolerances.AGREEMENT, 0) > 0
        ? List.of(
            "another plan costs "
                + Numbers.exact(least)
                + ", below the claimed bound "
                + Numbers.exact(claimed))
        : List.of();
  }

  @Override
  public OptionalDouble independentBound(Answer.Found<UpgradePlan> answer, Options options) {
    return answer.proved() && options.proof() != ProofMode.NONE
        ? searched.computeIfAbsent(
            answer.objective(), cost -> secondOpinion.leastCost(problem, cost))
        : OptionalDouble.empty();
  }

  private static void improve(
      List<SystemSearch> searches, int[] widths, WorkLimit budget, Options options, long memory) {
    Predicate<SystemSearch> open =
        search -> search.bound() < cheapest(searches).cost() * (1 - options.gap());
    Runnable report =
        options.progress() == Progress.NONE
            ? () -> {}
            : () ->
                options
                    .progress()
                    .report(budget.spent(), bound(searches), cheapest(searches).cost());
    for (int width : widths) {
      var byPromise = searches.stream().sorted(Comparator.comparingDouble(SystemSearch::cost));
      for (SystemSearch search : byPromise.toList()) {
        if (!budget.exhausted() && open.test(search)) {
          long bytes = bytesPerLabel(search.decay());
          IntPredicate fits = labels -> labels * bytes * RUNNING.get() <= memory;
          search.pass(width, cheapest(searches).cost(), fits, report);
        }
      }
      if (width >= NARROW || budget.exhausted()) {
        searches.stream().filter(open).forEach(SystemSearch::tighten);
      }
      if (budget.exhausted()) {
        return;
      }
    }
  }

  /** A label and its state, and its row in the index, with room for a merge and for dead rows. */
  private static long bytesPerLabel(DecayTable decay) {
    return 3 * (96 + 16L * decay.parts());
  }

  private static SystemSearch cheapest(List<SystemSearch> searches) {
    return Collections.min(searches, Comparator.comparingDouble(SystemSearch::cost));
  }

  private static double bound(List<SystemSearch> searches) {
    return searches.stream().mapToDouble(SystemSearch::bound).min().orElseThrow();
  }
}
