package org.upkeep.upgrade;

import static org.upkeep.support.Require.given;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Problem;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.support.Require;
import org.upkeep.upgrade.internal.evaluation.ExhaustiveSearch;
import org.upkeep.upgrade.internal.evaluation.PlanEvaluation;
import org.upkeep.upgrade.internal.evaluation.Timeline;
import org.upkeep.upgrade.internal.formulation.Formulations;
import org.upkeep.upgrade.internal.report.PlanFigures;
import org.upkeep.upgrade.internal.report.PlanReport;
import org.upkeep.upgrade.internal.report.PlanSummary;
import org.upkeep.view.Analysis;
import org.upkeep.view.Summary;

/**
 * Buy one system, and keep its performance at or above a floor until the horizon, by replacing
 * components or the whole system, at the least total cost. The model is that of Ramjiawan,
 * <i>Modeling and optimization of maintenance policies for computers</i> (2011).
 *
 * @param horizon the length of time to plan for
 * @param timeStep the distance between the times at which floors hold and actions are taken
 * @param minPerformance the floor under the system's performance
 * @param systems the systems on offer
 * @param priceDecline at time t a system costs its price / (1 + priceDecline)^t
 * @param aggregate how the components' performances make the system's
 * @param setupCost added to each action, but not to the first purchase
 * @param rule a simple policy to follow, or null for the optimum
 */
public record PerformanceUpgrade(
    @Doc("The length of time to plan for; a multiple of timeStep.") double horizon,
    @Doc("Floors hold, and actions are taken, at the multiples of this.") double timeStep,
    @Doc("The floor under the system's performance.") double minPerformance,
    @Doc("The systems on offer. One is bought at time 0.") List<Equipment> systems,
    @Doc("At time t a system costs price / (1 + priceDecline)^t. Components keep their prices.")
        @Default("0")
        double priceDecline,
    @Doc("The system's performance: the components' weighted average, or their minimum.")
        @Default("average")
        Aggregate aggregate,
    @Doc("Added to each action, but not to the first purchase.") @Default("0") double setupCost,
    @Doc("A simple policy to follow in place of the optimum.") @Nullable Rule rule)
    implements Problem<UpgradePlan> {

  /** Checks the fields, and that a cycle names only components that every system prices. */
  public PerformanceUpgrade {
    Timeline.of(
        Require.amount("horizon", Require.positive("horizon", horizon)),
        Require.amount("timeStep", Require.positive("timeStep", timeStep)));
    Require.amount("minPerformance", minPerformance);
    Require.amount("priceDecline", priceDecline);
    Require.amount("setupCost", setupCost);
    systems = Require.nonEmpty("systems", systems);
    Require.distinctNames("systems", systems, Equipment::name);
    if (rule instanceof Rule.Cycle cycle) {
      for (Equipment system : systems) {
        requireFit(cycle, system);
      }
    }
  }

  private static void requireFit(Rule.Cycle cycle, Equipment system) {
    for (int i = 0; i < cycle.actions().size(); i++) {
      Optional<String> fault = PlanEvaluation.fault(cycle.actions().get(i), system);
      if (fault.isPresent()) {
        throw Require.invalid("rule.actions[" + i + "]", fault.get());
      }
    }
  }

  /** Starts a problem. It needs a horizon, a floor and at least one system. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from a copy of this problem. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  @Override
  public List<Formulation<UpgradePlan>> formulations() {
    return Formulations.of(this, ExhaustiveSearch::leastCost);
  }

  @Override
  public Evaluation evaluate(UpgradePlan plan) {
    return PlanEvaluation.evaluate(this, plan);
  }

  /**
   * Returns what follows from a plan.
   *
   * @throws InvalidInputException if the plan breaks a rule
   */
  public UpgradeFigures figures(UpgradePlan plan) {
    return new PlanFigures(this, plan).figures();
  }

  @Override
  public Analysis analyse(UpgradePlan plan) {
    return new PlanReport(this, plan).analysis();
  }

  @Override
  public String decision(UpgradePlan plan) {
    return PlanSummary.decision(plan);
  }

  @Override
  public Summary summary(UpgradePlan plan) {
    return PlanSummary.of(plan);
  }

  @Override
  public String objectiveName() {
    return "Total cost";
  }

  @Override
  public Class<UpgradePlan> planType() {
    return UpgradePlan.class;
  }

  @Override
  public List<String> warnings() {
    boolean weighted =
        systems.stream()
            .flatMap(system -> system.components().stream())
            .anyMatch(component -> component.weight() != 1);
    return weighted && aggregate == Aggregate.MINIMUM
        ? List.of("weight has no effect when aggregate is minimum: every component counts")
        : List.of();
  }

  /** Gathers a problem's fields; each method sets the field of the same name. */
  public static final class Builder {
    private final List<Equipment> systems = new ArrayList<>();
    private @Nullable Double horizon;
    private @Nullable Double timeStep;
    private @Nullable Double minPerformance;
    private double priceDecline;
    private Aggregate aggregate = Aggregate.AVERAGE;
    private double setupCost;
    private @Nullable Rule rule;

    private Builder() {}

    private Builder(PerformanceUpgrade problem) {
      systems.addAll(problem.systems);
      horizon = problem.horizon;
      timeStep = problem.timeStep;
      minPerformance = problem.minPerformance;
      priceDecline = problem.priceDecline;
      aggregate = problem.aggregate;
      setupCost = problem.setupCost;
      rule = problem.rule;
    }

    public Builder horizon(double horizon) {
      this.horizon = horizon;
      return this;
    }

    public Builder timeStep(double timeStep) {
      this.timeStep = timeStep;
      return this;
    }

    public Builder minPerformance(double minPerformance) {
      this.minPerformance = minPerformance;
      return this;
    }

    /** Adds a system to those on offer. */
    public Builder system(Equipment system) {
      systems.add(system);
      return this;
    }

    public Builder priceDecline(double priceDecline) {
      this.priceDecline = priceDecline;
      return this;
    }

    public Builder aggregate(Aggregate aggregate) {
      this.aggregate = aggregate;
      return this;
    }

    public Builder setupCost(double setupCost) {
      this.setupCost = setupCost;
      return this;
    }

    public Builder rule(@Nullable Rule rule) {
      this.rule = rule;
      return this;
    }

    /** Returns the problem, or throws {@link InvalidInputException} naming the field at fault. */
    public PerformanceUpgrade build() {
      return new PerformanceUpgrade(
          given("horizon", horizon),
          given("timeStep", timeStep),
          given("minPerformance", minPerformance),
          systems,
          priceDecline,
          aggregate,
          setupCost,
          rule);
    }
  }
}
