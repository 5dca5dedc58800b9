package org.upkeep.component.internal;

import org.upkeep.component.Component;
import org.upkeep.component.WearLaw;
import org.upkeep.component.internal.StoredComponent.Listed;
import org.upkeep.component.internal.StoredComponent.Single;
import org.upkeep.component.internal.StoredComponent.WearProbability;
import org.upkeep.fields.Codec;

/**
 * Converts between components and what files hold for them. Nested in the record, it would crash
 * JDK 17's Javadoc.
 */
public final class ComponentCodec implements Codec<Component, StoredComponent> {
  @Override
  public Class<StoredComponent> storedType() {
    return StoredComponent.class;
  }

  @Override
  public Component read(StoredComponent stored) {
    return new Component(
        stored.name(),
        stored.price(),
        stored.wearProbability() instanceof Single single ? single.value() : null,
        stored.decayRate(),
        stored.wearLimit(),
        stored.limitCost(),
        stored.operatingCost(),
        stored.weight(),
        stored.co2(),
        stored.law());
  }

  @Override
  public StoredComponent write(Component component) {
    WearLaw law = component.wearLaw();
    Double chance = component.wearProbability();
    WearProbability single = chance == null ? null : new Single(chance);
    return new StoredComponent(
        component.name(),
        component.price(),
        law instanceof WearLaw.ByLevel levels ? new Listed(levels.probabilities()) : single,
        law instanceof WearLaw.Steps steps ? steps.probabilities() : null,
        law instanceof WearLaw.Matrix matrix ? matrix.rows() : null,
        law instanceof WearLaw.Ageing ageing ? ageing.lifetime() : null,
        component.decayRate(),
        component.wearLimit(),
        component.limitCost(),
        component.operatingCost(),
        component.weight(),
        component.co2());
  }
}
