package org.upkeep.fleet;

import static org.upkeep.support.Require.given;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.Problem;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.fields.FromTable;
import org.upkeep.fleet.internal.evaluation.PlanEvaluation;
import org.upkeep.fleet.internal.formulation.Formulations;
import org.upkeep.fleet.internal.report.EconomicLives;
import org.upkeep.fleet.internal.report.PlanFigures;
import org.upkeep.fleet.internal.report.PlanReport;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;
import org.upkeep.view.Analysis;
import org.upkeep.view.Summary;

/**
 * The parallel replacement problem. At the start of each period any assets are sold and new ones
 * bought; then the whole fleet is operated for a period. An asset of {@code maxAge} must be sold,
 * and all are sold at the horizon. The cost is discounted to time 0.
 *
 * @param horizon the periods to plan
 * @param discountFactor what money one period later is worth
 * @param maxAge the age at which an asset must be sold
 * @param fleet the assets owned at the start; entries of one age form one cluster
 * @param purchasePrice paid for each new asset
 * @param fixedCharge paid in any period with a purchase
 * @param operatingCost for one asset and one period, at ages 0 to {@code maxAge - 1}
 * @param salvageValue received for one asset, at ages 0 to {@code maxAge} and times 0 to {@code
 *     horizon}
 * @param operatingCostPaid when in its period the operating cost is paid
 * @param demand the fewest assets to operate, with at most its peak bought in one period; without
 *     it the fleet keeps its size
 * @param budget the most that a period's purchases may cost, with the fixed charge
 * @param firstYear the year of period 0, if periods are to be shown as years
 */
public record FleetReplacement(
    @Doc("The number of periods to plan, or \"infinite\".") Horizon horizon,
    @Doc("What money one period later is worth: above 0, and at most 1.") double discountFactor,
    @Doc("The age at which an asset must be sold.") int maxAge,
    @Doc("The assets owned at the start, or an asset register in a CSV file or a workbook.")
        @FromTable(ClusterTable.class)
        @Default("[]")
        List<Cluster> fleet,
    @Doc("The price of one new asset: a number, or a list by period.") ByPeriod purchasePrice,
    @Doc("Paid in any period with a purchase: a number, or a list by period.") @Default("0")
        ByPeriod fixedCharge,
    @Doc(
            "The cost of operating one asset for a period: a number, a list for ages 0 to maxAge - 1, or"
                + " such a list for each period. Negative is revenue.")
        ByAge operatingCost,
    @Doc(
            "What one asset sells for: a number, a list for ages 0 to maxAge, or such a list for each of the"
                + " times 0 to horizon.")
        ByAge salvageValue,
    @Doc("Whether operating costs are paid at the period's end or its start.") @Default("end")
        Payment operatingCostPaid,
    @Doc(
            "The fewest assets to operate: a number, or a list by period. Without it the fleet"
                + " keeps its size.")
        @Nullable ByPeriod demand,
    @Doc("The most to spend on assets and the fixed charge in a period: a number, or a list.")
        @Nullable ByPeriod budget,
    @Doc("The year of period 0. With it, periods are shown as years.") @Nullable Integer firstYear)
    implements Problem<FleetPlan> {

  /** When in its period an operating cost is paid. */
  public enum Payment {
    /** At the end, so that it is discounted by one more period. */
    END,
    /** At the start. */
    START
  }

  /** Refuses data that make no problem, naming the field. */
  public FleetReplacement {
    fleet = List.copyOf(fleet);
    var fields = new FieldChecks(horizon, maxAge);
    fields.discountFactor(discountFactor);
    fields.money("purchasePrice", purchasePrice);
    fields.money("fixedCharge", fixedCharge);
    fields.operatingCost(operatingCost);
    fields.salvageValue(salvageValue);
    fields.demand(demand);
    fields.budget(budget);
    fields.fleet(fleet, demand != null);
    if (firstYear != null) {
      Require.that(
          "firstYear", firstYear, firstYear >= 1000 && firstYear <= 9999, "a year of four digits");
    }
  }

  /** Makes a problem whose periods are numbered from 0. */
  public FleetReplacement(
      Horizon horizon,
      double discountFactor,
      int maxAge,
      List<Cluster> fleet,
      ByPeriod purchasePrice,
      ByPeriod fixedCharge,
      ByAge operatingCost,
      ByAge salvageValue,
      Payment operatingCostPaid,
      @Nullable ByPeriod demand,
      @Nullable ByPeriod budget) {
    this(
        horizon,
        discountFactor,
        maxAge,
        fleet,
        purchasePrice,
        fixedCharge,
        operatingCost,
        salvageValue,
        operatingCostPaid,
        demand,
        budget,
        null);
  }

  /** Starts a problem with no fixed charge, demand or budget. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from a copy of this problem. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Returns {@code recursion}, {@code clusters} and {@code flow}. */
  @Override
  public List<Formulation<FleetPlan>> formulations() {
    return Formulations.of(this);
  }

  @Override
  public Evaluation evaluate(FleetPlan plan) {
    return PlanEvaluation.of(this, plan).evaluation();
  }

  /** Returns what follows from a plan that breaks no rule. */
  public FleetFigures figures(FleetPlan plan) {
    return PlanFigures.of(this, PlanEvaluation.ofValid(this, plan));
  }

  /** Returns the equivalent annual costs and the economic life of a new cluster of this size. */
  public FleetFigures.NewCluster newCluster(long count) {
    Require.positive("count", (double) count);
    return new EconomicLives(this).ofNew(count, 0);
  }

  @Override
  public Analysis analyse(FleetPlan plan) {
    return PlanReport.of(this, PlanEvaluation.ofValid(this, plan));
  }

  @Override
  public String decision(FleetPlan plan) {
    return PlanReport.decision(this, plan);
  }

  @Override
  public Summary summary(FleetPlan plan) {
    return PlanReport.summary(this, PlanEvaluation.ofValid(this, plan));
  }

  @Override
  public String objectiveName() {
    return discountFactor == 1 ? "Total cost" : "Discounted cost";
  }

  @Override
  public Class<FleetPlan> planType() {
    return FleetPlan.class;
  }

  @Override
  public List<String> warnings() {
    long overdue = fleet.stream().filter(c -> c.age() > maxAge).mapToLong(Cluster::count).sum();
    return overdue == 0
        ? List.of()
        : List.of(
            "fleet has %s older than maxAge, counted as age %s and so sold in period 0"
                .formatted(Numbers.count(overdue, "asset"), maxAge));
  }

  /** Gathers a problem's fields; each method sets the field of the same name. */
  public static final class Builder {
    private final List<Cluster> fleet = new ArrayList<>();
    private @Nullable Horizon horizon;
    private @Nullable Double discountFactor;
    private @Nullable Integer maxAge;
    private @Nullable ByPeriod purchasePrice;
    private ByPeriod fixedCharge = ByPeriod.always(0);
    private @Nullable ByAge operatingCost;
    private @Nullable ByAge salvageValue;
    private Payment operatingCostPaid = Payment.END;
    private @Nullable ByPeriod demand;
    private @Nullable ByPeriod budget;
    private @Nullable Integer firstYear;

    private Builder() {}

    private Builder(FleetReplacement problem) {
      fleet.addAll(problem.fleet);
      horizon = problem.horizon;
      discountFactor = problem.discountFactor;
      maxAge = problem.maxAge;
      purchasePrice = problem.purchasePrice;
      fixedCharge = problem.fixedCharge;
      operatingCost = problem.operatingCost;
      salvageValue = problem.salvageValue;
      operatingCostPaid = problem.operatingCostPaid;
      demand = problem.demand;
      budget = problem.budget;
      firstYear = problem.firstYear;
    }

    /** Plans this many periods. */
    public Builder horizon(int periods) {
      horizon = new Horizon.Finite(periods);
      return this;
    }

    /** Shows periods as years, from this one. */
    public Builder firstYear(int year) {
      firstYear = year;
      return this;
    }

    /** Plans for ever. */
    public Builder infiniteHorizon() {
      horizon = Horizon.Endless.INFINITE;
      return this;
    }

    /** Sets what money one period later is worth. */
    public Builder discountFactor(double factor) {
      discountFactor = factor;
      return this;
    }

    /** Sets the age at which an asset must be sold. */
    public Builder maxAge(int age) {
      maxAge = age;
      return this;
    }

    /** Adds assets of one age to the starting fleet. */
    public Builder cluster(int age, long count) {
      fleet.add(new Cluster(age, count));
      return this;
    }

    /** Sets one price for all periods. */
    public Builder purchasePrice(double price) {
      return purchasePrice(ByPeriod.always(price));
    }

    /** Sets the price by period. */
    public Builder purchasePrice(ByPeriod price) {
      purchasePrice = price;
      return this;
    }

    /** Sets one fixed charge for all periods. */
    public Builder fixedCharge(double charge) {
      return fixedCharge(ByPeriod.always(charge));
    }

    /** Sets the fixed charge by period. */
    public Builder fixedCharge(ByPeriod charge) {
      fixedCharge = charge;
      return this;
    }

    /** Sets the operating costs at ages 0 to {@code maxAge - 1}, for all periods. */
    public Builder operatingCost(double... byAge) {
      return operatingCost(ByAge.always(byAge));
    }

    /** Sets the operating costs by period and age. */
    public Builder operatingCost(ByAge cost) {
      operatingCost = cost;
      return this;
    }

    /** Sets the salvage values at ages 0 to {@code maxAge}, for all times. */
    public Builder salvageValue(double... byAge) {
      return salvageValue(ByAge.always(byAge));
    }

    /** Sets the salvage values by time and age. */
    public Builder salvageValue(ByAge value) {
      salvageValue = value;
      return this;
    }

    /** Sets when in its period an operating cost is paid. */
    public Builder operatingCostPaid(Payment when) {
      operatingCostPaid = when;
      return this;
    }

    /** Sets one demand for all periods. */
    public Builder demand(long assets) {
      return demand(ByPeriod.always((double) assets));
    }

    /** Sets the demand by period. */
    public Builder demand(@Nullable ByPeriod assets) {
      demand = assets;
      return this;
    }

    /** Sets one budget for every period. */
    public Builder budget(double cap) {
      return budget(ByPeriod.always(cap));
    }

    /** Sets the budget by period. */
    public Builder budget(@Nullable ByPeriod cap) {
      budget = cap;
      return this;
    }

    /** Returns the problem, or throws {@link org.upkeep.InvalidInputException}. */
    public FleetReplacement build() {
      return new FleetReplacement(
          given("horizon", horizon),
          given("discountFactor", discountFactor),
          given("maxAge", maxAge),
          fleet,
          given("purchasePrice", purchasePrice),
          fixedCharge,
          given("operatingCost", operatingCost),
          given("salvageValue", salvageValue),
          operatingCostPaid,
          demand,
          budget,
          firstYear);
    }
  }
}
