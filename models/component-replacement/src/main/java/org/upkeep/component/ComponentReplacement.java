package org.upkeep.component;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.Problem;
import org.upkeep.component.internal.Validation;
import org.upkeep.component.internal.Warnings;
import org.upkeep.component.internal.evaluation.BellmanBounds;
import org.upkeep.component.internal.evaluation.PlanEvaluation;
import org.upkeep.component.internal.formulation.Formulations;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.component.internal.report.PlanReport;
import org.upkeep.component.internal.report.PlanSummary;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.support.Require;
import org.upkeep.view.Analysis;
import org.upkeep.view.Summary;

/**
 * Which of a system's components to replace together, as they wear at random.
 *
 * <p>Each component has a wear level from 1 to its limit, and all start at 1. In each period any
 * set is replaced, which must include all that are at their limit unless they may stay there. A
 * replaced component spends the period at level 0; a kept one rises a level with its wear
 * probability, or moves by its {@link WearLaw}. The objective is the long-run average cost a
 * period, or the discounted cost.
 *
 * <pre>{@code
 * var desktop =
 *     ComponentReplacement.builder()
 *         .component(Component.of("CPU", 70).withWearProbability(0.24))
 *         .component(Component.of("GPU", 170).withWearProbability(0.82))
 *         .wearLimit(6)
 *         .bundleFactor(1, 0.9)
 *         .build();
 * var policy = (Policy) Upkeep.solve(desktop).planOrThrow();
 * }</pre>
 *
 * <p>After P. Paspalas, <i>Optimal upgrade planning</i>, Erasmus University Rotterdam, 2024.
 */
public record ComponentReplacement(
    @Doc("The parts of the system.") List<Component> components,
    @Doc("The performance kept in one level of wear. Needed to turn a decayRate into wear.")
        @Nullable Double stepRatio,
    @Doc("The level at which a component has worn out or failed, unless it states its own.")
        @Nullable Integer wearLimit,
    @Doc("What multiplies the summed prices when components are replaced together.") @Default("{}")
        BundleFactor bundleFactor,
    @Doc("Added, after the factor, in a period with any replacement.") @Default("0")
        double setupCost,
    @Doc("Whether components wear by draws of their own, or by one shared draw.")
        @Default("independent")
        Dependence dependence,
    @Doc("Whether a component may be replaced before its limit.") @Default("anytime")
        Timing replace,
    @Doc("A floor on the weighted mean of exp(-decayRate * level) after each decision.")
        @Nullable Double minPerformance,
    @Doc("The cost of each unit of CO2 emitted.") @Default("0") double co2Price,
    @Doc("A cap on the long-run mean CO2 a period.") @Nullable Double co2Cap,
    @Doc("Minimise the expected cost from new, discounted by this factor each period.")
        @Nullable Double discountFactor,
    @Doc("A simple policy in place of the optimum.") @Nullable Rule rule,
    @Doc("The length of a period, in the unit of the lifetimes. Needed with a lifetime.")
        @Nullable Double periodLength,
    @Doc("Whether a replaced component wears in that period as one at level 1 does.")
        @Default("false")
        boolean wearsWhenNew,
    @Doc("Whether a component at its limit may wait to be replaced.") @Default("false")
        boolean mayStayAtLimit,
    @Doc("Paid in each period that starts with too few components below their limits.")
        @Default("0")
        double downtimeCost,
    @Doc(
            "How many components must be below their limits for the system to work. The default is all.")
        @Nullable Integer needed)
    implements Problem<ReplacementPlan> {

  /** Checks each field, and how they fit together. */
  public ComponentReplacement {
    components = Require.nonEmpty("components", components);
    Validation.wear(components, stepRatio, wearLimit, mayStayAtLimit);
    Validation.laws(components, dependence, periodLength);
    Validation.downtime(downtimeCost, needed, components.size());
    Require.amount("setupCost", setupCost);
    Require.amount("co2Price", co2Price);
    Validation.objective(co2Cap, discountFactor);
    if (minPerformance != null) {
      Validation.floor(minPerformance, components, replace);
    }
    if (rule != null) {
      Validation.rule(rule, components, minPerformance, co2Cap, discountFactor);
      if (!(rule instanceof Rule.Thresholds)) {
        Validation.calendar(
            rule, components, replace, wearsWhenNew, mayStayAtLimit, downtimeCost, needed);
      }
    }
  }

  /**
   * Makes a system with no downtime, whose components are replaced when they reach their limits.
   */
  public ComponentReplacement(
      List<Component> components,
      @Nullable Double stepRatio,
      @Nullable Integer wearLimit,
      BundleFactor bundleFactor,
      double setupCost,
      Dependence dependence,
      Timing replace,
      @Nullable Double minPerformance,
      double co2Price,
      @Nullable Double co2Cap,
      @Nullable Double discountFactor,
      @Nullable Rule rule) {
    this(
        components,
        stepRatio,
        wearLimit,
        bundleFactor,
        setupCost,
        dependence,
        replace,
        minPerformance,
        co2Price,
        co2Cap,
        discountFactor,
        rule,
        null,
        false,
        false,
        0,
        null);
  }

  /** Starts a system with no components, and every optional field at its default. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from a copy of this system. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Returns the wear limit that holds for the component at this index. */
  public int wearLimitOf(int component) {
    Integer own = components.get(component).wearLimit();
    return own != null ? own : Objects.requireNonNull(wearLimit);
  }

  /** Returns how many components must be below their limits for the system to work. */
  public int neededToWork() {
    return needed != null ? needed : components.size();
  }

  /**
   * Returns the wear probability of the component at this index, as stated or as derived.
   *
   * @throws IllegalStateException if it has a {@link WearLaw} instead
   */
  public double wearProbabilityOf(int component) {
    return Validation.wearProbability(components.get(component), stepRatio);
  }

  /**
   * Tabulates a policy of your own, for {@link #evaluate} or {@link #figures}.
   *
   * @param decision from the components' levels to the names of those to replace
   */
  public Policy policy(Function<List<Integer>, Collection<String>> decision) {
    return PolicyTable.tabulate(StateSpace.of(this), decision);
  }

  /** Returns what a plan that breaks no rule comes to in the long run. */
  public ReplacementFigures figures(ReplacementPlan plan) {
    return (ReplacementFigures) analyse(plan).figures();
  }

  @Override
  public List<Formulation<ReplacementPlan>> formulations() {
    return Formulations.of(this, BellmanBounds::of);
  }

  @Override
  public Evaluation evaluate(ReplacementPlan plan) {
    return PlanEvaluation.evaluate(this, plan);
  }

  @Override
  public Analysis analyse(ReplacementPlan plan) {
    return PlanReport.of(this, plan);
  }

  @Override
  public String decision(ReplacementPlan plan) {
    return PlanSummary.decision(this, plan);
  }

  @Override
  public Summary summary(ReplacementPlan plan) {
    return PlanSummary.of(this, plan);
  }

  @Override
  public String objectiveName() {
    return discountFactor == null ? "Average cost a period" : "Expected discounted cost";
  }

  @Override
  public Class<ReplacementPlan> planType() {
    return ReplacementPlan.class;
  }

  @Override
  public List<String> warnings() {
    return Warnings.of(this);
  }

  /** Gathers a system's fields; each method sets the field of the same name. */
  public static final class Builder {
    private final List<Component> components = new ArrayList<>();
    private @Nullable Double stepRatio;
    private @Nullable Integer wearLimit;
    private BundleFactor bundleFactor = BundleFactor.NONE;
    private double setupCost;
    private Dependence dependence = Dependence.INDEPENDENT;
    private Timing replace = Timing.ANYTIME;
    private @Nullable Double minPerformance;
    private double co2Price;
    private @Nullable Double co2Cap;
    private @Nullable Double discountFactor;
    private @Nullable Rule rule;
    private @Nullable Double periodLength;
    private boolean wearsWhenNew;
    private boolean mayStayAtLimit;
    private double downtimeCost;
    private @Nullable Integer needed;

    private Builder() {}

    private Builder(ComponentReplacement system) {
      components.addAll(system.components);
      stepRatio = system.stepRatio;
      wearLimit = system.wearLimit;
      bundleFactor = system.bundleFactor;
      setupCost = system.setupCost;
      dependence = system.dependence;
      replace = system.replace;
      minPerformance = system.minPerformance;
      co2Price = system.co2Price;
      co2Cap = system.co2Cap;
      discountFactor = system.discountFactor;
      rule = system.rule;
      periodLength = system.periodLength;
      wearsWhenNew = system.wearsWhenNew;
      mayStayAtLimit = system.mayStayAtLimit;
      downtimeCost = system.downtimeCost;
      needed = system.needed;
    }

    /** Adds a component. */
    public Builder component(Component component) {
      components.add(component);
      return this;
    }

    public Builder stepRatio(double stepRatio) {
      this.stepRatio = stepRatio;
      return this;
    }

    public Builder wearLimit(int wearLimit) {
      this.wearLimit = wearLimit;
      return this;
    }

    public Builder bundleFactor(double partial, double full) {
      this.bundleFactor = new BundleFactor(partial, full);
      return this;
    }

    public Builder setupCost(double setupCost) {
      this.setupCost = setupCost;
      return this;
    }

    public Builder dependence(Dependence dependence) {
      this.dependence = dependence;
      return this;
    }

    public Builder replace(Timing replace) {
      this.replace = replace;
      return this;
    }

    public Builder minPerformance(@Nullable Double minPerformance) {
      this.minPerformance = minPerformance;
      return this;
    }

    public Builder co2Price(double co2Price) {
      this.co2Price = co2Price;
      return this;
    }

    public Builder co2Cap(@Nullable Double co2Cap) {
      this.co2Cap = co2Cap;
      return this;
    }

    public Builder discountFactor(@Nullable Double discountFactor) {
      this.discountFactor = discountFactor;
      return this;
    }

    public Builder rule(@Nullable Rule rule) {
      this.rule = rule;
      return this;
    }

    public Builder periodLength(@Nullable Double periodLength) {
      this.periodLength = periodLength;
      return this;
    }

    public Builder wearsWhenNew(boolean wearsWhenNew) {
      this.wearsWhenNew = wearsWhenNew;
      return this;
    }

    public Builder mayStayAtLimit(boolean mayStayAtLimit) {
      this.mayStayAtLimit = mayStayAtLimit;
      return this;
    }

    public Builder downtimeCost(double downtimeCost) {
      this.downtimeCost = downtimeCost;
      return this;
    }

    public Builder needed(@Nullable Integer needed) {
      this.needed = needed;
      return this;
    }

    /** Returns the system, or throws {@link org.upkeep.InvalidInputException}. */
    public ComponentReplacement build() {
      return new ComponentReplacement(
          components,
          stepRatio,
          wearLimit,
          bundleFactor,
          setupCost,
          dependence,
          replace,
          minPerformance,
          co2Price,
          co2Cap,
          discountFactor,
          rule,
          periodLength,
          wearsWhenNew,
          mayStayAtLimit,
          downtimeCost,
          needed);
    }
  }
}
