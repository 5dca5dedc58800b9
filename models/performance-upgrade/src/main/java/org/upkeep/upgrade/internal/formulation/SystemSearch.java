package org.upkeep.upgrade.internal.formulation;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.upkeep.upgrade.UpgradePlan;

/** The best plan and the best bound so far for one system, which each pass of labels improves. */
final class SystemSearch {
  /** Keeps a label that only rounding puts above a ceiling. */
  private static final double ROUNDING = 1e-12;

  private final DecayTable decay;
  private final WorkLimit budget;
  private final double[] costsOfBeingNew;
  private Renewals best;
  private double bound;
  private double @Nullable [] spanBound;
  private @Nullable RestBound restBound;
  private LabelPass.@Nullable Result unfinished;
  private double unfinishedCutoff;

  /** Starts from the plan that only ever replaces the whole system, which keeps every floor. */
  SystemSearch(DecayTable decay, WorkLimit budget) {
    this.decay = decay;
    this.budget = budget;
    var untouched = new Frontier();
    untouched.offer(Label.asBought(decay));
    best = new Renewals(decay, untouched, budget);
    costsOfBeingNew = best.costsOfBeingNew();
    bound = decay.system().price();
  }

  DecayTable decay() {
    return decay;
  }

  double cost() {
    return best.cost();
  }

  /** Returns a cost that no plan for this system beats. */
  double bound() {
    return Math.min(bound, cost());
  }

  UpgradePlan plan() {
    return best.plan();
  }

  /**
   * Runs one pass.
   *
   * @param rival the cost of a plan for another system; dearer plans are not looked for
   */
  void pass(int width, double rival, IntPredicate fitsMemory, Runnable listener) {
    double cutoff = Math.min(rival, cost());
    LabelPass.Result found =
        new LabelPass(decay, width, step -> ceiling(step, cutoff), budget, fitsMemory)
            .run(listener);
    var renewals = new Renewals(decay, found.spans(), budget);
    if (renewals.cost() < best.cost()) {
      best = renewals;
    }
    double[] costs = renewals.costsOfBeingNew();
    Arrays.setAll(costsOfBeingNew, step -> Math.min(costsOfBeingNew[step], costs[step]));
    if (found.exactUntil() > decay.last() && !budget.exhausted()) {
      bound = Math.max(bound, Math.min(cutoff, cost()));
    } else if (unfinished == null || found.exactUntil() > unfinished.exactUntil()) {
      unfinished = found;
      unfinishedCutoff = cutoff;
    }
  }

  /**
   * Raises the bound by relaxation. A span costs at least what the labels proved for its first
   * steps, plus the relaxed cost of the others from new. The labels prove that only of plans below
   * their cutoff, so the bound goes no higher.
   */
  void tighten() {
    if (spanBound == null) {
      spanBound = SpanBound.of(decay);
      restBound = new RestBound(decay, spanBound);
      bound = Math.max(bound, decay.system().price() + restBound.from(0));
    }
    if (unfinished != null) {
      double[] span = spanBound.clone();
      double proved = 0;
      for (int steps = 1; steps < span.length; steps++) {
        if (steps <= unfinished.exactUntil()) {
          proved = unfinished.spans().cost(steps);
        }
        double others = spanBound[Math.max(0, steps - unfinished.exactUntil())];
        span[steps] = Math.max(span[steps], proved + others);
      }
      double relaxed = decay.system().price() + new RestBound(decay, span).from(0);
      bound = Math.max(bound, Math.min(unfinishedCutoff, relaxed));
    }
  }

  /**
   * A label is of no use if a wholly new system can be had at that step for less, or if the rest of
   * the horizon would take it past the cutoff even with a new system. Both hold for a span that
   * starts later too, since systems only get cheaper.
   */
  private double ceiling(int step, double cutoff) {
    double rest = restBound == null ? 0 : restBound.from(step);
    return Math.min(costsOfBeingNew[step], cutoff - decay.system().price() - rest)
        + ROUNDING * cutoff;
  }
}
