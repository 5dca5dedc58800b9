package org.upkeep.upgrade.internal.evaluation;

import static org.upkeep.support.Numbers.exact;
import static org.upkeep.support.Suggestions.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.upkeep.Evaluation;
import org.upkeep.support.Numbers;
import org.upkeep.support.Suggestions;
import org.upkeep.support.Tolerances;
import org.upkeep.upgrade.Component;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.Replacement;
import org.upkeep.upgrade.UpgradePlan;

/** Prices a plan and lists the rules that it breaks. It shares no code with the formulations. */
public final class PlanEvaluation {
  /** The part of a floor by which performance may be under it, through rounding alone. */
  private static final double ROUNDING = 2e-12;

  private PlanEvaluation() {}

  public static Evaluation evaluate(PerformanceUpgrade problem, UpgradePlan plan) {
    Optional<Equipment> bought = bought(problem, plan);
    if (bought.isEmpty()) {
      var names = problem.systems().stream().map(Equipment::name).toList();
      return Evaluation.malformed(Suggestions.unknown("system", plan.system(), names).getMessage());
    }
    List<String> faults = faults(Timeline.of(problem), bought.get(), plan);
    return faults.isEmpty()
        ? simulate(problem, bought.get(), plan)
        : new Evaluation(Double.NaN, faults, 0);
  }

  /** Returns why a system cannot have this replacement, as the end of a sentence. */
  public static Optional<String> fault(Replacement replacement, Equipment system) {
    if (!(replacement instanceof Replacement.Components set)) {
      return Optional.empty();
    }
    var known = system.components().stream().map(Component::name).toList();
    var seen = new HashSet<String>();
    for (String name : set.names()) {
      int index = known.indexOf(name);
      String fault = null;
      if (index < 0) {
        String hint =
            name.equals("system")
                ? "; to replace the whole system, write system without brackets"
                : Suggestions.hint(name, known);
        fault = ", which is no component of " + quote(system.name()) + hint;
      } else if (system.components().get(index).price() == null) {
        fault =
            ", which has no price in %s; give it one, or replace the whole system"
                .formatted(quote(system.name()));
      } else if (!seen.add(name)) {
        fault = " twice";
      }
      if (fault != null) {
        return Optional.of("names " + quote(name) + fault);
      }
    }
    return seen.isEmpty() ? Optional.of("replaces nothing") : Optional.empty();
  }

  public static Optional<Equipment> bought(PerformanceUpgrade problem, UpgradePlan plan) {
    return problem.systems().stream().filter(each -> each.name().equals(plan.system())).findFirst();
  }

  private static List<String> faults(Timeline timeline, Equipment system, UpgradePlan plan) {
    var faults = new ArrayList<String>();
    for (int i = 0; i < plan.actions().size(); i++) {
      UpgradePlan.Action action = plan.actions().get(i);
      String place = "actions[" + i + "] ";
      if (timeline.stepAt(action.time()).isEmpty()) {
        faults.add(
            "%sis at time %s, which is no multiple of %s from 0 to %s"
                .formatted(
                    place,
                    exact(action.time()),
                    exact(timeline.timeStep()),
                    exact(timeline.time(timeline.last()))));
      }
      fault(action.replace(), system).ifPresent(fault -> faults.add(place + fault));
    }
    return faults;
  }

  private static Evaluation simulate(
      PerformanceUpgrade problem, Equipment system, UpgradePlan plan) {
    var simulation = new Simulation(problem, system, plan);
    var floors = new ArrayList<Floor>();
    floors.add(new Floor("the system", problem.minPerformance(), simulation::performance));
    for (int i = 0; i < system.components().size(); i++) {
      int index = i;
      Component component = system.components().get(i);
      Double least = component.minPerformance();
      if (least != null) {
        floors.add(new Floor(quote(component.name()), least, () -> simulation.performance(index)));
      }
    }
    while (simulation.advance()) {
      for (Floor floor : floors) {
        floor.inspect(simulation);
      }
    }
    var violations = floors.stream().flatMap(floor -> floor.violation().stream()).toList();
    return new Evaluation(simulation.cost(), violations, Tolerances.noise(simulation.cost()));
  }

  /** One floor, and its breaches so far. */
  private static final class Floor {
    private final String owner;
    private final double least;
    private final DoubleSupplier performance;
    private int breaches;
    private double firstTime;
    private double firstPerformance;

    Floor(String owner, double least, DoubleSupplier performance) {
      this.owner = owner;
      this.least = least;
      this.performance = performance;
    }

    void inspect(Simulation simulation) {
      double now = performance.getAsDouble();
      if (now < least * (1 - ROUNDING) && breaches++ == 0) {
        firstTime = simulation.time();
        firstPerformance = now;
      }
    }

    Optional<String> violation() {
      if (breaches == 0) {
        return Optional.empty();
      }
      String shown = Numbers.brief(firstPerformance);
      return Optional.of(
          "%s performs at %s at time %s, below its floor of %s%s"
              .formatted(
                  owner,
                  shown.equals(Numbers.brief(least)) ? exact(firstPerformance) : shown,
                  exact(firstTime),
                  exact(least),
                  breaches == 1
                      ? ""
                      : ", and is below it at " + Numbers.count(breaches - 1, "later grid time")));
    }
  }
}
