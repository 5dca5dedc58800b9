package org.upkeep.upgrade.internal.evaluation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.upkeep.upgrade.Aggregate;
import org.upkeep.upgrade.Component;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.Replacement;
import org.upkeep.upgrade.UpgradePlan;

/** A well-formed plan, played step by step from the problem's definition. It uses no tables. */
public final class Simulation {
  private final PerformanceUpgrade problem;
  private final Equipment system;
  private final Timeline timeline;
  private final ArrayDeque<UpgradePlan.Action> ahead;
  private final int[] installed;
  private final List<Paid> paid = new ArrayList<>();
  private int step = -1;
  private int nextActionStep;

  /**
   * An action that has been taken.
   *
   * @param action the action
   * @param cost its cost, with the setup
   * @param before the system's performance just before it
   * @param after the system's performance just after it
   */
  public record Paid(UpgradePlan.Action action, double cost, double before, double after) {}

  public Simulation(PerformanceUpgrade problem, Equipment system, UpgradePlan plan) {
    this.problem = problem;
    this.system = system;
    timeline = Timeline.of(problem);
    var byTime = Comparator.comparingDouble(UpgradePlan.Action::time);
    ahead = new ArrayDeque<>(plan.actions().stream().sorted(byTime).toList());
    installed = new int[system.components().size()];
    nextActionStep = peekStep();
  }

  /** Moves to the next grid time and takes its actions, or returns false after the horizon. */
  public boolean advance() {
    if (step == timeline.last()) {
      return false;
    }
    step++;
    for (; nextActionStep == step; nextActionStep = peekStep()) {
      take(ahead.remove());
    }
    return true;
  }

  public int step() {
    return step;
  }

  public double time() {
    return timeline.time(step);
  }

  /** Returns the actions so far, in order of time. */
  public List<Paid> paid() {
    return paid;
  }

  /** Returns all that has been paid so far, the first purchase included. */
  public double cost() {
    return system.price() + paid.stream().mapToDouble(Paid::cost).sum();
  }

  /** Returns a component's performance now. */
  public double performance(int component) {
    double age = (step - installed[component]) * problem.timeStep();
    return system.initialPerformance()
        * Math.exp(-system.components().get(component).decayRate() * age);
  }

  /** Returns the system's performance now. */
  public double performance() {
    double weighted = 0;
    double weights = 0;
    double weakest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < installed.length; i++) {
      double performance = performance(i);
      double weight = system.components().get(i).weight();
      weighted += weight * performance;
      weights += weight;
      weakest = Math.min(weakest, performance);
    }
    return problem.aggregate() == Aggregate.AVERAGE ? weighted / weights : weakest;
  }

  private void take(UpgradePlan.Action action) {
    double before = performance();
    double cost = problem.setupCost();
    if (action.replace() instanceof Replacement.Components set) {
      for (int i = 0; i < installed.length; i++) {
        Component component = system.components().get(i);
        if (set.names().contains(component.name())) {
          cost += Objects.requireNonNull(component.price());
          installed[i] = step;
        }
      }
    } else {
      cost += system.price() / Math.pow(1 + problem.priceDecline(), time());
      Arrays.fill(installed, step);
    }
    paid.add(new Paid(action, cost, before, performance()));
  }

  private int peekStep() {
    return ahead.isEmpty() ? -1 : timeline.stepAt(ahead.element().time()).orElseThrow();
  }
}
