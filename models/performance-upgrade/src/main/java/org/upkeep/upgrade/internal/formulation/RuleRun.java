package org.upkeep.upgrade.internal.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upkeep.support.Numbers;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.Replacement;
import org.upkeep.upgrade.Rule;
import org.upkeep.upgrade.UpgradePlan;

/**
 * Follows a rule on one system, by Ramjiawan's algorithms A1 to A3. A ratio rule weighs all 2^n
 * actions each time that a floor breaks.
 *
 * <p>An action is a set of clocks, and the one that holds the system's clock replaces the whole
 * system. Of equal actions the one with fewer components is taken, then the one whose components
 * come first, and the whole system last.
 */
final class RuleRun {
  /** The most priced components for which a ratio rule weighs every action. */
  static final int MOST_PARTS = 20;

  /** Ratios and costs this close are equal, whatever order their terms were added in. */
  private static final double TIE = 1 + 1e-12;

  private final DecayTable decay;
  private final Rule rule;
  private final WorkLimit budget;
  private final int[] since;
  private final int[] trial;
  private final List<UpgradePlan.Action> actions = new ArrayList<>();
  private int step;

  /** How a run ends. */
  sealed interface Result {}

  /** The rule keeps the floors until the horizon. */
  record Kept(UpgradePlan plan, double cost) implements Result {}

  /** The rule's action leaves a floor broken. */
  record Failed(String reason) implements Result {}

  /** The budget ran out. */
  record Unfinished() implements Result {}

  /** An action that has been weighed: what it gains, by the rule's measure, and what it costs. */
  private record Choice(BitSet clocks, double gain, double cost) {
    double ratio() {
      return gain > 0 ? gain / cost : 0;
    }

    boolean paysBetterThan(@Nullable Choice other) {
      return other == null || ratio() > TIE * other.ratio();
    }

    boolean isCheaperThan(@Nullable Choice other) {
      return other == null
          || TIE * cost < other.cost
          || (cost <= TIE * other.cost && gain > other.gain);
    }
  }

  private RuleRun(DecayTable decay, Rule rule, WorkLimit budget) {
    this.decay = decay;
    this.rule = rule;
    this.budget = budget;
    since = decay.asBought();
    trial = decay.asBought();
  }

  static Result follow(DecayTable decay, Rule rule, WorkLimit budget) {
    return new RuleRun(decay, rule, budget).run();
  }

  /** Returns whether a rule can be followed on a system with so many priced components. */
  static boolean takes(Rule rule, Equipment system) {
    return rule instanceof Rule.Cycle || DecayTable.priced(system).size() <= MOST_PARTS;
  }

  private Result run() {
    double cost = decay.system().price();
    for (step = decay.reach(since, 0); step <= decay.last(); step = decay.reach(since, step)) {
      BitSet clocks = rule instanceof Rule.Cycle cycle ? nextInTurn(cycle) : bestRatio();
      if (!budget.spend(1)) {
        return new Unfinished();
      }
      cost += cost(clocks);
      restart(since, clocks);
      UpgradePlan.Action action = decay.action(step, clocks::get);
      actions.add(action);
      if (!decay.keeps(since, step)) {
        return new Failed(
            "replacing %s at time %s leaves a floor broken, at a cost of %s so far"
                .formatted(action.replace(), Numbers.exact(action.time()), Numbers.cost(cost)));
      }
    }
    return new Kept(new UpgradePlan(decay.system().name(), actions), cost);
  }

  private BitSet nextInTurn(Rule.Cycle cycle) {
    Replacement next = cycle.actions().get(actions.size() % cycle.actions().size());
    if (!(next instanceof Replacement.Components set)) {
      return wholeSystem();
    }
    var clocks = new BitSet();
    for (int part = 0; part < decay.parts(); part++) {
      clocks.set(part, set.names().contains(decay.name(part)));
    }
    return clocks;
  }

  private BitSet bestRatio() {
    var candidates = new Candidates();
    for (int size = 1; size <= decay.parts(); size++) {
      candidates.enterSets(new BitSet(), 0, size);
    }
    candidates.enter(wholeSystem());
    return candidates.winner();
  }

  private BitSet wholeSystem() {
    var clocks = new BitSet();
    clocks.set(0, decay.parts() + 1);
    return clocks;
  }

  private double cost(BitSet clocks) {
    if (clocks.get(decay.parts())) {
      return decay.renewalCost(step);
    }
    double cost = decay.setupCost();
    for (int part = clocks.nextSetBit(0); part >= 0; part = clocks.nextSetBit(part + 1)) {
      cost += decay.price(part);
    }
    return cost;
  }

  private void restart(int[] state, BitSet clocks) {
    for (int clock = 0; clock < state.length; clock++) {
      state[clock] = clocks.get(clock) ? step : since[clock];
    }
  }

  /** The actions that have been weighed at one step. */
  private final class Candidates {
    private @Nullable Choice best;
    private @Nullable Choice cheapestLasting;
    private boolean bestLasts;

    void enterSets(BitSet clocks, int from, int more) {
      if (more == 0) {
        enter(clocks);
        return;
      }
      for (int part = from; part <= decay.parts() - more && !budget.exhausted(); part++) {
        clocks.set(part);
        enterSets(clocks, part + 1, more - 1);
        clocks.clear(part);
      }
    }

    void enter(BitSet clocks) {
      budget.spend(1);
      restart(trial, clocks);
      double gain;
      boolean lasts = false;
      if (rule instanceof Rule.LifePerCost) {
        int breaks = decay.breakStep(trial, step);
        gain = breaks == DecayTable.NEVER ? Double.POSITIVE_INFINITY : breaks - step + 1;
        lasts = breaks > decay.last();
      } else {
        gain = decay.performance(trial, step) - decay.performance(since, step);
      }
      var choice = new Choice((BitSet) clocks.clone(), gain, cost(clocks));
      if (choice.paysBetterThan(best)) {
        best = choice;
        bestLasts = lasts;
      }
      if (lasts && choice.isCheaperThan(cheapestLasting)) {
        cheapestLasting = choice;
      }
    }

    BitSet winner() {
      return Objects.requireNonNull(bestLasts ? cheapestLasting : best).clocks();
    }
  }
}
