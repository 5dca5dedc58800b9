package org.upkeep.age.internal.formulation;

import java.util.List;
import java.util.stream.Stream;
import org.upkeep.Accuracy;
import org.upkeep.Formulation;
import org.upkeep.age.AgePolicy;
import org.upkeep.age.AgeReplacement;
import org.upkeep.dp.DecisionProcess;
import org.upkeep.linear.LinearModel;
import org.upkeep.spi.Encoding;
import org.upkeep.spi.Search;

/** The search, and the grid that is its second opinion. */
public final class Formulations {
  private static final int GRID_STEPS = 160;

  private final Terms terms;

  public Formulations(AgeReplacement problem) {
    this.terms = Terms.of(problem);
  }

  public List<Formulation<AgePolicy>> list() {
    Formulation<AgePolicy> continuous =
        Formulation.exact(
            "continuous",
            Search.class,
            () -> new Encoding<>(new ThresholdSearch(terms), terms::policy));
    return Stream.concat(Stream.of(continuous), grid(GRID_STEPS).stream()).toList();
  }

  public List<Formulation<AgePolicy>> grid(int steps) {
    return List.of(
        Formulation.of(
            "grid",
            Accuracy.APPROXIMATE,
            DecisionProcess.class,
            () -> new AgeGrid(terms, steps).process()),
        Formulation.of(
            "grid",
            Accuracy.APPROXIMATE,
            LinearModel.class,
            () -> new AgeGrid(terms, steps).program()));
  }
}
