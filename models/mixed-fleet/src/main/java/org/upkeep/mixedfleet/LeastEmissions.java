package org.upkeep.mixedfleet;

import java.util.List;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.Problem;
import org.upkeep.mixedfleet.internal.evaluation.PlanEvaluation;
import org.upkeep.mixedfleet.internal.formulation.Formulations;
import org.upkeep.support.Tolerances;
import org.upkeep.view.Analysis;

/** A fleet's rules, with its total emissions as the objective: the far end of its frontier. */
record LeastEmissions(MixedFleet fleet) implements Problem<MixedFleetPlan> {
  @Override
  public List<Formulation<MixedFleetPlan>> formulations() {
    return Formulations.of(fleet, Formulations.Objective.EMISSIONS);
  }

  @Override
  public Evaluation evaluate(MixedFleetPlan plan) {
    var evaluated = PlanEvaluation.of(fleet, plan);
    return new Evaluation(
        evaluated.co2Total(),
        evaluated.evaluation().violations(),
        Tolerances.noise(evaluated.co2Total()));
  }

  @Override
  public Analysis analyse(MixedFleetPlan plan) {
    return fleet.analyse(plan);
  }

  @Override
  public String decision(MixedFleetPlan plan) {
    return fleet.decision(plan);
  }

  @Override
  public String objectiveName() {
    return "Total CO2";
  }

  @Override
  public Class<MixedFleetPlan> planType() {
    return MixedFleetPlan.class;
  }
}
