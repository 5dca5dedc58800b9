package org.upkeep.mixedfleet;

import static org.upkeep.support.Require.given;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.Explanation;
import org.upkeep.Formulation;
import org.upkeep.Problem;
import org.upkeep.TradeOff;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.fields.FromTable;
import org.upkeep.fleet.ByAge;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.fleet.FleetReplacement.Payment;
import org.upkeep.mixedfleet.internal.evaluation.PlanEvaluation;
import org.upkeep.mixedfleet.internal.formulation.Formulations;
import org.upkeep.mixedfleet.internal.report.ConflictWords;
import org.upkeep.mixedfleet.internal.report.PlanFigures;
import org.upkeep.mixedfleet.internal.report.PlanReport;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;
import org.upkeep.view.Analysis;
import org.upkeep.view.Summary;

/**
 * Several types of asset under one budget and one cap on emissions. At the start of each period any
 * assets are sold and new ones bought; then the whole fleet is operated, and must meet each duty's
 * demand. An asset of its type's {@code maxAge} must be sold, and all are sold at the horizon. The
 * cost is discounted to time 0.
 *
 * <p>A period's purchase of a type is at most what would meet its duty's peak demand at the type's
 * least capacity, rounded up.
 *
 * @param horizon the periods to plan
 * @param firstYear the year of period 0, if periods are to be shown as years
 * @param discountFactor what money at a period's end is worth at its start
 * @param types the types of asset
 * @param fleet the assets owned at the start; a type may be spelled in another letter case, or with
 *     spaces for hyphens
 * @param demand the least capacity to operate; a duty with none needs its starting count
 * @param fixedCharge paid in any period with a purchase, on top of the types' own
 * @param operatingCostPaid when in its period the operating cost is paid
 * @param budget the most that a period's prices, charges and entry costs may come to
 * @param co2Price paid for each tonne, with the operating cost
 * @param co2Cap the most to emit in a period
 * @param co2TotalCap the most to emit in all periods together
 */
public record MixedFleet(
    @Doc("The number of periods to plan.") int horizon,
    @Doc("The year of period 0. With it, periods are shown as years.") @Nullable Integer firstYear,
    @Doc(
            "What money one period later is worth, above 0 and at most 1: a number, or a list by period.")
        ByPeriod discountFactor,
    @Doc("The types of asset, those on sale and those only owned.") List<AssetType> types,
    @Doc("The assets owned at the start, or an asset register with a column of types.")
        @FromTable(AssetsTable.class)
        @Default("[]")
        List<Assets> fleet,
    @Doc(
            "The least capacity to operate: a number or a list by period, or an object from duty to that. A duty with none needs its starting count.")
        @Nullable Demand demand,
    @Doc(
            "Paid in any period with a purchase, on top of the types' own: a number, or a list by period.")
        @Default("0")
        ByPeriod fixedCharge,
    @Doc("Whether operating costs are paid at the period's end or its start.") @Default("end")
        Payment operatingCostPaid,
    @Doc("The most to spend on prices, charges and entry costs in a period: a number, or a list.")
        @Nullable ByPeriod budget,
    @Doc("Paid for each tonne of CO2: a number, or a list by period.") @Default("0")
        ByPeriod co2Price,
    @Doc("The most tonnes of CO2 in a period: a number, or a list by period.")
        @Nullable ByPeriod co2Cap,
    @Doc("The most tonnes of CO2 in all periods together.") @Nullable Double co2TotalCap)
    implements Problem<MixedFleetPlan> {

  private static final MathContext LIMIT_DIGITS = new MathContext(11, RoundingMode.CEILING);

  /** Refuses data that make no problem, naming the field. */
  public MixedFleet {
    types = Require.nonEmpty("types", types);
    fleet = TypeNames.asDeclared(fleet, types);
    var fields = new FieldChecks(horizon, types);
    if (firstYear != null) {
      Require.that(
          "firstYear", firstYear, firstYear >= 1000 && firstYear <= 9999, "a year of four digits");
    }
    fields.discountFactor(discountFactor);
    fields.fleet(fleet, demand != null);
    fields.demand(demand);
    fields.amounts("fixedCharge", fixedCharge);
    fields.amounts("budget", budget);
    fields.amounts("co2Price", co2Price);
    fields.amounts("co2Cap", co2Cap);
    if (co2TotalCap != null) {
      FieldChecks.amount("co2TotalCap", co2TotalCap);
    }
  }

  /** Starts a problem with no types, assets, charges or limits. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from a copy of this problem. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Returns the type with this name, or throws {@link org.upkeep.InvalidInputException}. */
  public AssetType type(String name) {
    return types.stream()
        .filter(type -> type.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> Suggestions.unknown("type", name, types.stream().map(AssetType::name).toList()));
  }

  /** Returns every duty's demand, stated or not, in the order of the types. */
  public Map<String, ByPeriod> demandByDuty() {
    Map<String, Long> owned =
        fleet.stream()
            .collect(Collectors.groupingBy(Assets::type, Collectors.summingLong(Assets::count)));
    Map<String, ByPeriod> byDuty = new LinkedHashMap<>();
    for (AssetType type : types) {
      byDuty.merge(
          type.duty(),
          ByPeriod.always((double) owned.getOrDefault(type.name(), 0L)),
          (one, other) -> ByPeriod.always(one.at(0) + other.at(0)));
    }
    if (demand instanceof Demand.Single single) {
      byDuty.replaceAll((duty, count) -> single.capacity());
    } else if (demand instanceof Demand.ByDuty stated) {
      byDuty.putAll(stated.capacities());
    }
    return byDuty;
  }

  /** Returns {@code lives} and {@code flow}. */
  @Override
  public List<Formulation<MixedFleetPlan>> formulations() {
    return Formulations.of(this, Formulations.Objective.COST);
  }

  @Override
  public Evaluation evaluate(MixedFleetPlan plan) {
    return PlanEvaluation.of(this, plan).evaluation();
  }

  /** Returns what follows from a plan that breaks no rule. */
  public MixedFleetFigures figures(MixedFleetPlan plan) {
    return PlanFigures.of(this, plan);
  }

  @Override
  public Analysis analyse(MixedFleetPlan plan) {
    return PlanReport.of(this, plan);
  }

  @Override
  public String decision(MixedFleetPlan plan) {
    return PlanReport.decision(this, plan);
  }

  @Override
  public Summary summary(MixedFleetPlan plan) {
    return PlanReport.summary(this, plan);
  }

  /** Returns total CO2, unless no type emits any. */
  @Override
  public Optional<TradeOff<MixedFleetPlan>> tradeOff() {
    if (types.stream().allMatch(type -> type.emissions().equals(new ByAge.Flat(0)))) {
      return Optional.empty();
    }
    return Optional.of(
        new TradeOff<>(
            "total CO2",
            "tonne",
            plan -> PlanEvaluation.ofValid(this, plan).co2Total(),
            this::emittingAtMost,
            new LeastEmissions(this)));
  }

  /** The limit may be a plan's own sum, whose last digits are rounding; that plan must meet it. */
  private MixedFleet emittingAtMost(double tonnes) {
    double limit = BigDecimal.valueOf(tonnes).round(LIMIT_DIGITS).doubleValue();
    return toBuilder()
        .co2TotalCap(co2TotalCap == null ? limit : Math.min(limit, co2TotalCap))
        .build();
  }

  @Override
  public Optional<String> describeConflict(List<Explanation.Member> conflict) {
    return ConflictWords.of(this, conflict);
  }

  @Override
  public String objectiveName() {
    return discountFactor.equals(ByPeriod.always(1)) ? "Total cost" : "Discounted cost";
  }

  @Override
  public Class<MixedFleetPlan> planType() {
    return MixedFleetPlan.class;
  }

  @Override
  public List<String> warnings() {
    var warnings = new ArrayList<String>();
    long overdue =
        fleet.stream()
            .filter(each -> each.age() > type(each.type()).maxAge())
            .mapToLong(Assets::count)
            .sum();
    if (overdue > 0) {
      warnings.add(
          "fleet has %s older than their type's maxAge, counted as that age and so sold in period 0"
              .formatted(Numbers.count(overdue, "asset")));
    }
    Map<String, ByPeriod> demands = demandByDuty();
    for (AssetType type : types) {
      if (type.purchasePrice() != null && ByPeriod.always(0).equals(demands.get(type.duty()))) {
        warnings.add(
            "the type %s is never bought, since its duty has no demand; check its duty, or give that a demand"
                .formatted(Suggestions.quote(type.name())));
      }
    }
    return warnings;
  }

  /** Gathers a problem's fields; each method sets the field of the same name. */
  public static final class Builder {
    private final List<AssetType> types = new ArrayList<>();
    private final List<Assets> fleet = new ArrayList<>();
    private @Nullable Integer horizon;
    private @Nullable Integer firstYear;
    private @Nullable ByPeriod discountFactor;
    private @Nullable Demand demand;
    private ByPeriod fixedCharge = ByPeriod.always(0);
    private Payment operatingCostPaid = Payment.END;
    private @Nullable ByPeriod budget;
    private ByPeriod co2Price = ByPeriod.always(0);
    private @Nullable ByPeriod co2Cap;
    private @Nullable Double co2TotalCap;

    private Builder() {}

    private Builder(MixedFleet problem) {
      types.addAll(problem.types);
      fleet.addAll(problem.fleet);
      horizon = problem.horizon;
      firstYear = problem.firstYear;
      discountFactor = problem.discountFactor;
      demand = problem.demand;
      fixedCharge = problem.fixedCharge;
      operatingCostPaid = problem.operatingCostPaid;
      budget = problem.budget;
      co2Price = problem.co2Price;
      co2Cap = problem.co2Cap;
      co2TotalCap = problem.co2TotalCap;
    }

    /** Plans this many periods. */
    public Builder horizon(int periods) {
      horizon = periods;
      return this;
    }

    /** Shows periods as years, from this one. */
    public Builder firstYear(int year) {
      firstYear = year;
      return this;
    }

    /** Sets one discount factor for all periods. */
    public Builder discountFactor(double value) {
      return discountFactor(ByPeriod.always(value));
    }

    /** Sets the discount factor by period. */
    public Builder discountFactor(ByPeriod values) {
      discountFactor = values;
      return this;
    }

    /** Adds a type. */
    public Builder type(AssetType type) {
      types.add(type);
      return this;
    }

    /** Adds assets of one type and age to the starting fleet. */
    public Builder assets(String type, int age, long count) {
      return assets(new Assets(type, age, count));
    }

    /** Adds assets, perhaps with an ID, to the starting fleet. */
    public Builder assets(Assets assets) {
      fleet.add(assets);
      return this;
    }

    /** Sets the demand of a fleet with one duty. */
    public Builder demand(ByPeriod capacity) {
      demand = new Demand.Single(capacity);
      return this;
    }

    /** Sets the demand of one of the duties. */
    public Builder demand(String duty, ByPeriod capacity) {
      var byDuty =
          new LinkedHashMap<>(
              demand instanceof Demand.ByDuty known ? known.capacities() : Map.of());
      byDuty.put(duty, capacity);
      demand = new Demand.ByDuty(byDuty);
      return this;
    }

    /** Sets one fixed charge for all periods. */
    public Builder fixedCharge(double value) {
      return fixedCharge(ByPeriod.always(value));
    }

    /** Sets the fixed charge by period. */
    public Builder fixedCharge(ByPeriod values) {
      fixedCharge = values;
      return this;
    }

    /** Sets when in its period an operating cost is paid. */
    public Builder operatingCostPaid(Payment when) {
      operatingCostPaid = when;
      return this;
    }

    /** Sets one budget for all periods. */
    public Builder budget(double value) {
      return budget(ByPeriod.always(value));
    }

    /** Sets the budget by period. */
    public Builder budget(@Nullable ByPeriod values) {
      budget = values;
      return this;
    }

    /** Sets one price of a tonne for all periods. */
    public Builder co2Price(double value) {
      return co2Price(ByPeriod.always(value));
    }

    /** Sets the price of a tonne by period. */
    public Builder co2Price(ByPeriod values) {
      co2Price = values;
      return this;
    }

    /** Sets one cap on emissions for all periods. */
    public Builder co2Cap(double value) {
      return co2Cap(ByPeriod.always(value));
    }

    /** Sets the cap on emissions by period. */
    public Builder co2Cap(@Nullable ByPeriod values) {
      co2Cap = values;
      return this;
    }

    /** Sets the most to emit in all periods together. */
    public Builder co2TotalCap(@Nullable Double tonnes) {
      co2TotalCap = tonnes;
      return this;
    }

    /** Returns the problem, or throws {@link org.upkeep.InvalidInputException}. */
    public MixedFleet build() {
      return new MixedFleet(
          given("horizon", horizon),
          firstYear,
          given("discountFactor", discountFactor),
          types,
          fleet,
          demand,
          fixedCharge,
          operatingCostPaid,
          budget,
          co2Price,
          co2Cap,
          co2TotalCap);
    }
  }
}
