package org.upkeep.upgrade.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * One pass of labels through time, for a system that is bought at step 0 and never replaced whole.
 * It finds the cheapest way to make the system last each number of steps.
 *
 * <p>A label is extended only at its reach. That loses nothing: an action that no floor calls for
 * can wait a step, and join any action there. No price or setup cost rises by that, and no
 * component is older from then on. With no setup cost, the same holds for each component of an
 * action, so a set that restores the floors is not enlarged.
 *
 * <p>An action is not taken if a rival label, by the same action, would be no dearer with no
 * component older. The components that the action replaces are thus left out of the comparison,
 * which rules out far more than comparing whole labels does, and all larger actions too.
 */
final class LabelPass {
  /** The width of a pass that drops no label, and so is exact. */
  static final int UNLIMITED = Integer.MAX_VALUE;

  private static final long ACTIONS_PER_WIDTH = 16;

  private final DecayTable decay;
  private final int width;
  private final IntToDoubleFunction ceiling;
  private final WorkLimit budget;
  private final IntPredicate fitsMemory;
  private final Urgency urgency;
  private final DominanceIndex index;
  private final TreeMap<Integer, List<Label>> waiting = new TreeMap<>();
  private final Frontier frontier = new Frontier();
  private final List<Label> fresh = new ArrayList<>();
  private final int[] optional;
  private int optionalCount;
  private long actionsLeft;
  private double mostUseful;
  private int labelsHeld;
  private int exactUntil = Integer.MAX_VALUE;
  private boolean stopped;

  /**
   * What a pass found.
   *
   * @param spans the cheapest label for each reach, where no label that reaches further is as cheap
   * @param exactUntil the first step at which a label may have been dropped without proof
   */
  record Result(Frontier spans, int exactUntil) {}

  /**
   * Prepares a pass.
   *
   * @param width the most labels to extend at one step
   * @param ceiling by step, a cost above which a label that acts then is of no use
   * @param fitsMemory whether this many labels may be held
   */
  LabelPass(
      DecayTable decay,
      int width,
      IntToDoubleFunction ceiling,
      WorkLimit budget,
      IntPredicate fitsMemory) {
    this.decay = decay;
    this.width = width;
    this.ceiling = ceiling;
    this.budget = budget;
    this.fitsMemory = fitsMemory;
    urgency = new Urgency(decay);
    index = new DominanceIndex(decay.parts());
    optional = new int[decay.parts()];
  }

  /** Runs the pass, and tells the listener of each step. */
  Result run(Runnable listener) {
    keep(Label.asBought(decay));
    int step = 0;
    while (!stopped && !waiting.isEmpty()) {
      index.add(fresh, step);
      fresh.clear();
      step = waiting.firstKey();
      if (step > decay.last() || !canBeRestored(step)) {
        break;
      }
      List<Label> due = waiting.pollFirstEntry().getValue();
      mostUseful = Math.min(ceiling.applyAsDouble(step), frontier.cost(decay.last() + 1));
      for (Label label : choose(due, step)) {
        extend(label);
      }
      due.forEach(this::release);
      listener.run();
    }
    return new Result(frontier, exactUntil);
  }

  private boolean canBeRestored(int step) {
    int[] since = decay.asBought();
    Arrays.fill(since, 0, decay.parts(), step);
    return decay.keeps(since, step);
  }

  /** Gives turns to the labels that no rival dominates, or to the most promising of them. */
  private List<Label> choose(List<Label> due, int step) {
    due.sort(Label.STRONGEST_FIRST);
    var chosen = new ArrayList<Label>();
    for (Label label : due) {
      if (label.cost <= mostUseful && mayGoOn(step) && !index.dominates(label, label.since)) {
        label.turn = chosen.size();
        chosen.add(label);
      }
    }
    if (chosen.size() > width) {
      exactUntil = Math.min(exactUntil, step);
      chosen.sort(Comparator.comparingDouble(urgency::outlook));
      List<Label> dropped = chosen.subList(width, chosen.size());
      dropped.forEach(label -> label.turn = Label.NO_TURN);
      dropped.clear();
    }
    return chosen;
  }

  /** Tries the actions open to a label. Each includes the components that are past their lives. */
  private void extend(Label label) {
    int step = label.reach;
    int[] since = label.since.clone();
    double cost = label.cost + decay.setupCost();
    optionalCount = 0;
    for (int part = 0; part < decay.parts(); part++) {
      if (step - since[part] >= decay.life(part)) {
        since[part] = step;
        cost += decay.price(part);
      } else {
        optional[optionalCount++] = part;
      }
    }
    urgency.sort(label, optional, optionalCount);
    actionsLeft = width == UNLIMITED ? Long.MAX_VALUE : ACTIONS_PER_WIDTH * width + decay.parts();
    if (optionalCount < decay.parts()) {
      tryAction(label, since, cost, 0);
    } else {
      enlarge(label, since, cost, 0);
    }
  }

  private void tryAction(Label label, int[] since, double cost, int nextOptional) {
    int step = label.reach;
    if (cost > mostUseful || !mayGoOn(step) || index.dominates(label, since)) {
      return;
    }
    actionsLeft--;
    int reach = decay.reach(since, step);
    if (reach > step) {
      label.children++;
      keep(new Label(label, since.clone(), cost, reach));
    }
    if (reach == step || (decay.setupCost() > 0 && reach <= decay.last())) {
      enlarge(label, since, cost, nextOptional);
    }
  }

  private void enlarge(Label label, int[] since, double cost, int nextOptional) {
    for (int k = nextOptional; k < optionalCount; k++) {
      if (actionsLeft <= 0) {
        exactUntil = Math.min(exactUntil, label.reach);
        return;
      }
      int part = optional[k];
      since[part] = label.reach;
      tryAction(label, since, cost + decay.price(part), k + 1);
      since[part] = label.since[part];
    }
  }

  private void keep(Label label) {
    waiting.computeIfAbsent(label.reach, reach -> new ArrayList<>()).add(label);
    fresh.add(label);
    frontier.offer(label);
    labelsHeld++;
  }

  /** Counts as freed a label that led nowhere, and each ancestor that led only to it. */
  private void release(Label label) {
    for (Label freed = label; freed.children == 0 && freed.parent != null; freed = freed.parent) {
      freed.parent.children--;
      labelsHeld--;
    }
  }

  private boolean mayGoOn(int step) {
    if (!stopped && !(budget.spend(1) && fitsMemory.test(labelsHeld))) {
      stopped = true;
      exactUntil = Math.min(exactUntil, step);
    }
    return !stopped;
  }
}
