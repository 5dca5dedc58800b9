package org.upkeep.component.internal;

import java.util.Random;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ReplacementFigures;
import org.upkeep.spi.Family;
import org.upkeep.support.Require;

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

  /** The size is the number of components, each with six levels of wear. */
  @Override
  public ComponentReplacement generate(int size, long seed) {
    Require.that("the size", size, size >= 1 && size <= 11, "from 1 to 11 components");
    var random = new Random(seed);
    var system =
        ComponentReplacement.builder()
            .wearLimit(6)
            .stepRatio(0.8)
            .bundleFactor(0.9, 0.8)
            .setupCost(5 * random.nextInt(7));
    for (int i = 1; i <= size; i++) {
      system.component(
          Component.of("part" + i, 5 * (4 + random.nextInt(37)))
              .withDecayRate((4 + random.nextInt(16)) / 100.0)
              .withCo2(10 + random.nextInt(71)));
    }
    return system.build();
  }
}
