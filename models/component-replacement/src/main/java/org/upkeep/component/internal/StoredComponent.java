package org.upkeep.component.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.component.Component;
import org.upkeep.component.WearLaw;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.fields.FromCsv;
import org.upkeep.fields.Inline;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.support.Require;

/** A {@link Component} as files hold it, with a field for each kind of {@link WearLaw}. */
public record StoredComponent(
    @Doc("What the plan calls it.") String name,
    @Doc("The cost of replacing it, before any bundle factor.") double price,
    @Doc(
            "The chance that it rises one level of wear in a period: one number, or a list for levels 1 to its limit less 1. It overrides decayRate.")
        @Nullable WearProbability wearProbability,
    @Doc("The chances that it rises 0, 1, 2, ... levels in a period.")
        @Nullable List<Double> wearSteps,
    @Doc("For each level, the chance of each next level; or the path of a table that holds them.")
        @FromCsv
        @Nullable List<List<Double>> wearMatrix,
    @Doc("Its age at failure. Its levels are then ages in periods, and its limit is \"failed\".")
        @Nullable Lifetime lifetime,
    @Doc(
            "The rate at which it loses performance. With no other wear law, its wear follows from it.")
        @Nullable Double decayRate,
    @Doc("The level at which it has worn out or failed, in place of the system's wearLimit.")
        @Nullable Integer wearLimit,
    @Doc("Added when it is replaced at its limit.") @Default("0") double limitCost,
    @Doc(
            "The cost of a period at each level after the decision, from 0 to its limit less 1, or to its limit if it may stay there.")
        @Nullable List<Double> operatingCost,
    @Doc("Its weight in the system's mean performance.") @Default("1") double weight,
    @Doc("The CO2 emitted at each replacement.") @Default("0") double co2) {

  /** One chance for all levels, or one for each. */
  public sealed interface WearProbability {}

  /** One chance for all levels. */
  @Inline
  public record Single(double value) implements WearProbability {}

  /** One chance for each level below the limit. */
  @Inline
  public record Listed(List<Double> values) implements WearProbability {}

  /** Returns the field that holds a law. */
  public static String fieldOf(WearLaw law) {
    if (law instanceof WearLaw.ByLevel) {
      return "wearProbability";
    }
    if (law instanceof WearLaw.Steps) {
      return "wearSteps";
    }
    return law instanceof WearLaw.Matrix ? "wearMatrix" : "lifetime";
  }

  @Nullable WearLaw law() {
    var laws = new ArrayList<WearLaw>();
    if (wearProbability instanceof Listed listed) {
      laws.add(new WearLaw.ByLevel(listed.values));
    }
    if (wearSteps != null) {
      laws.add(new WearLaw.Steps(wearSteps));
    }
    if (wearMatrix != null) {
      laws.add(new WearLaw.Matrix(wearMatrix));
    }
    if (lifetime != null) {
      laws.add(new WearLaw.Ageing(lifetime));
    }
    if (laws.size() > 1) {
      throw secondLaw(laws.get(1), fieldOf(laws.get(0)));
    }
    return laws.isEmpty() ? null : laws.get(0);
  }

  /** Returns the error for a law that is stated beside another field's. */
  public static InvalidInputException secondLaw(WearLaw law, String other) {
    return Require.invalid(
        fieldOf(law),
        "cannot go with " + other + ", as a component has one wear law; remove one of them");
  }
}
