package org.upkeep.component.internal;

import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ReplacementFigures;
import org.upkeep.spi.Family;

/** The kind {@code component-replacement}. */
public final class ComponentFamily implements Family {
  @Override
  public String kind() {
    return "component-replacement";
  }

  @Override
  public String summary() {
    return "Which components to replace together, as they wear at random";
  }

  @Override
  public Class<ComponentReplacement> problemType() {
    return ComponentReplacement.class;
  }

  @Override
  public Class<ReplacementFigures> figuresType() {
    return ReplacementFigures.class;
  }

  @Override
  public ComponentReplacement generate(int size, long seed) {
    return Generator.generate(size, seed);
  }
}
