package org.upkeep.component;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.internal.ComponentCodec;
import org.upkeep.component.internal.StoredComponent;
import org.upkeep.fields.StoredBy;
import org.upkeep.lifetime.Lifetime;
import org.upkeep.support.Require;

/**
 * A part that wears, and can be replaced on its own or with others.
 *
 * <pre>{@code
 * Component.of("GPU", 170).withDecayRate(0.18).withCo2(35.85)
 * Component.of("pump", 400).withLifetime(new Weibull(2.5, 36)).withLimitCost(900)
 * }</pre>
 *
 * @param name what the plan calls it
 * @param price the cost of replacing it, before any bundle factor
 * @param wearProbability the chance that it rises one level in a period, at any level
 * @param decayRate the rate at which it loses performance; with no wear probability and no wear
 *     law, its wear follows from this
 * @param wearLimit the level at which it has worn out or failed, in place of the system's
 * @param limitCost added when it is replaced at its limit
 * @param operatingCost the cost of a period at each level after the decision, from 0 to its limit
 *     less 1, or to its limit if it may stay there
 * @param weight its weight in the system's mean performance
 * @param co2 emitted at each replacement
 * @param wearLaw how it wears, in place of one wear probability
 */
@StoredBy(ComponentCodec.class)
public record Component(
    String name,
    double price,
    @Nullable Double wearProbability,
    @Nullable Double decayRate,
    @Nullable Integer wearLimit,
    double limitCost,
    @Nullable List<Double> operatingCost,
    double weight,
    double co2,
    @Nullable WearLaw wearLaw) {

  /** Checks each field on its own; the system checks how they fit together. */
  public Component {
    if (name.isBlank()) {
      throw Require.invalid("name", "is blank; give the component a name");
    }
    Require.amount("price", price);
    if (wearProbability != null) {
      Require.probability("wearProbability", wearProbability);
      if (wearLaw != null) {
        throw StoredComponent.secondLaw(wearLaw, "wearProbability");
      }
    }
    if (decayRate != null) {
      Require.nonNegative("decayRate", decayRate);
    }
    if (wearLimit != null) {
      Require.atLeast("wearLimit", wearLimit, 1);
    }
    Require.amount("limitCost", limitCost);
    if (operatingCost != null) {
      operatingCost = List.copyOf(operatingCost);
      for (int level = 0; level < operatingCost.size(); level++) {
        Require.amount("operatingCost[" + level + "]", operatingCost.get(level));
      }
    }
    Require.amount("weight", weight);
    Require.amount("co2", co2);
  }

  /** Makes a component that wears by single steps, with the same chance at every level. */
  public Component(
      String name,
      double price,
      @Nullable Double wearProbability,
      @Nullable Double decayRate,
      @Nullable Integer wearLimit,
      double limitCost,
      @Nullable List<Double> operatingCost,
      double weight,
      double co2) {
    this(
        name,
        price,
        wearProbability,
        decayRate,
        wearLimit,
        limitCost,
        operatingCost,
        weight,
        co2,
        null);
  }

  /** Starts a component, which still needs a wear probability, a wear law or a decay rate. */
  public static Component of(String name, double price) {
    return new Component(name, price, null, null, null, 0, null, 1, 0);
  }

  /** Sets the chance of rising one level in a period, in place of any wear law. */
  public Component withWearProbability(double value) {
    return new Component(
        name, price, value, decayRate, wearLimit, limitCost, operatingCost, weight, co2);
  }

  /** Sets how it wears, in place of any wear probability. */
  public Component withWearLaw(WearLaw value) {
    return new Component(
        name, price, null, decayRate, wearLimit, limitCost, operatingCost, weight, co2, value);
  }

  /** Sets the chances of rising 0, 1, 2, ... levels in a period. */
  public Component withWearSteps(double... probabilities) {
    return withWearLaw(new WearLaw.Steps(Arrays.stream(probabilities).boxed().toList()));
  }

  /** Sets its age at failure. The system then needs a period length. */
  public Component withLifetime(Lifetime value) {
    return withWearLaw(new WearLaw.Ageing(value));
  }

  /** Sets the rate at which it loses performance. */
  public Component withDecayRate(double value) {
    return new Component(
        name,
        price,
        wearProbability,
        value,
        wearLimit,
        limitCost,
        operatingCost,
        weight,
        co2,
        wearLaw);
  }

  /** Sets a wear limit of its own. */
  public Component withWearLimit(int value) {
    return new Component(
        name,
        price,
        wearProbability,
        decayRate,
        value,
        limitCost,
        operatingCost,
        weight,
        co2,
        wearLaw);
  }

  /** Sets what is added when it is replaced at its limit. */
  public Component withLimitCost(double value) {
    return new Component(
        name,
        price,
        wearProbability,
        decayRate,
        wearLimit,
        value,
        operatingCost,
        weight,
        co2,
        wearLaw);
  }

  /** Sets the cost of a period at each level, from 0 on. */
  public Component withOperatingCost(List<Double> value) {
    return new Component(
        name, price, wearProbability, decayRate, wearLimit, limitCost, value, weight, co2, wearLaw);
  }

  /** Sets its weight in the mean performance. */
  public Component withWeight(double value) {
    return new Component(
        name,
        price,
        wearProbability,
        decayRate,
        wearLimit,
        limitCost,
        operatingCost,
        value,
        co2,
        wearLaw);
  }

  /** Sets the CO2 emitted at each replacement. */
  public Component withCo2(double value) {
    return new Component(
        name,
        price,
        wearProbability,
        decayRate,
        wearLimit,
        limitCost,
        operatingCost,
        weight,
        value,
        wearLaw);
  }
}
