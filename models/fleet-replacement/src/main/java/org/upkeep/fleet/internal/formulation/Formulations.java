package org.upkeep.fleet.internal.formulation;

import java.util.List;
import java.util.function.Function;
import org.upkeep.Formulation;
import org.upkeep.Size;
import org.upkeep.dp.DynamicProgram;
import org.upkeep.fleet.FleetPlan;
import org.upkeep.fleet.FleetReplacement;
import org.upkeep.fleet.internal.Fleets;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Encoding;
import org.upkeep.support.Heap;

/** The ways to solve a fleet, the fastest first. */
public final class Formulations {
  /** A column with its name, its nonzeros, and what the builder keeps to decode it. */
  private static final double BYTES_A_COLUMN = 450;

  private Formulations() {}

  public static List<Formulation<FleetPlan>> of(FleetReplacement problem) {
    Formulation<FleetPlan> clusters =
        integer(problem, "clusters", ClusterModel::estimate, ClusterModel::encode);
    Formulation<FleetPlan> flow = integer(problem, "flow", FlowModel::estimate, FlowModel::encode);
    Formulation<FleetPlan> recursion =
        Formulation.exact(
            "recursion",
            DynamicProgram.class,
            () -> new Encoding<>(new RecursionForm(problem), RecursionForm.Found::plan));
    if (Fleets.endless(problem)) {
      return List.of(
          recursion,
          Formulation.exact("recursion", LinearModel.class, () -> ClusterProcess.encode(problem)),
          clusters,
          flow);
    }
    return List.of(forConstantFleet(problem, recursion), forConstantFleet(problem, clusters), flow);
  }

  private static Formulation<FleetPlan> integer(
      FleetReplacement problem,
      String name,
      Function<FleetReplacement, Size> estimate,
      Function<FleetReplacement, Encoding<Point, FleetPlan>> encode) {
    Formulation<FleetPlan> formulation =
        Formulation.exact(
            name,
            LinearModel.class,
            () -> {
              Size size = estimate.apply(problem);
              Heap.require(name + ", with " + size + ",", BYTES_A_COLUMN * (double) size.columns());
              return encode.apply(problem);
            });
    return Fleets.endless(problem)
        ? formulation.refusing(name + " needs a finite horizon; use recursion")
        : formulation.estimated(estimate.apply(problem));
  }

  private static Formulation<FleetPlan> forConstantFleet(
      FleetReplacement problem, Formulation<FleetPlan> formulation) {
    if (problem.demand() == null && problem.budget() == null) {
      return formulation;
    }
    return formulation.refusing(
        "%s never splits a cluster, so it cannot take a %s; use flow"
            .formatted(formulation.name(), problem.demand() != null ? "demand" : "budget"));
  }
}
