package org.upkeep.mixedfleet;

import static org.upkeep.support.Require.given;

import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.fields.FromTable;
import org.upkeep.fleet.ByAge;
import org.upkeep.fleet.ByPeriod;
import org.upkeep.support.Require;

/**
 * A type of asset, such as an electric van. Its numbers are checked by the {@link MixedFleet} that
 * has it.
 *
 * @param name what the fleet and the plan call it
 * @param duty the work that it can do; types with none, which is the empty string, share one
 * @param maxAge the age at which one must be sold
 * @param purchasePrice paid for each new one; without it the type is no longer sold
 * @param fixedCharge paid in any period in which this type is bought
 * @param entryCost paid once, in the first period in which this type is bought
 * @param maxPurchases the most that can be bought in a period
 * @param operatingCost for one asset and one period, at ages 0 to {@code maxAge - 1}
 * @param salvageValue received for one asset, at ages 0 to {@code maxAge}
 * @param capacity the demand that one asset meets, at ages 0 to {@code maxAge - 1}
 * @param emissions of one asset in one period, at ages 0 to {@code maxAge - 1}
 */
public record AssetType(
    @Doc("What the fleet and the plan call this type.") String name,
    @Doc("The work that it can do, such as van. Types with no duty share one.") @Default("")
        String duty,
    @Doc("The age at which one must be sold.") int maxAge,
    @Doc(
            "The price of a new one: a number, or a list by period. Without it the type is no longer sold.")
        @Nullable ByPeriod purchasePrice,
    @Doc("Paid in any period in which this type is bought: a number, or a list by period.")
        @Default("0")
        ByPeriod fixedCharge,
    @Doc("Paid once, in the first period in which this type is bought: chargers, tools, training.")
        @Default("0")
        double entryCost,
    @Doc("The most that can be bought in a period: a number, or a list by period.")
        @Nullable ByPeriod maxPurchases,
    @Doc(
            "The cost of operating one for a period: a number, a list for ages 0 to maxAge - 1, such a list for each period, or a table by age.")
        @FromTable(AgeTable.OperatingCost.class)
        ByAge operatingCost,
    @Doc(
            "What one sells for: a number, a list for ages 0 to maxAge, such a list for each of the times 0 to horizon, or a table by age.")
        @FromTable(AgeTable.SalvageValue.class)
        ByAge salvageValue,
    @Doc("The demand that one meets, in the same ways as operatingCost.")
        @FromTable(AgeTable.Capacity.class)
        @Default("1")
        ByAge capacity,
    @Doc("The tonnes of CO2 from one in a period, in the same ways as operatingCost.")
        @FromTable(AgeTable.Emissions.class)
        @Default("0")
        ByAge emissions) {

  /** Refuses a blank name. */
  public AssetType {
    if (name.isBlank()) {
      throw Require.invalid("name", "is blank, but the fleet and the plan need it");
    }
  }

  /** Starts a type with a capacity of 1, and no duty, price, charges or emissions. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** Gathers a type's fields; each method sets the field of the same name. */
  public static final class Builder {
    private final String name;
    private String duty = "";
    private @Nullable Integer maxAge;
    private @Nullable ByPeriod purchasePrice;
    private ByPeriod fixedCharge = ByPeriod.always(0);
    private double entryCost;
    private @Nullable ByPeriod maxPurchases;
    private @Nullable ByAge operatingCost;
    private @Nullable ByAge salvageValue;
    private ByAge capacity = new ByAge.Flat(1);
    private ByAge emissions = new ByAge.Flat(0);

    private Builder(String name) {
      this.name = name;
    }

    /** Sets the work that it can do. */
    public Builder duty(String work) {
      duty = work;
      return this;
    }

    /** Sets the age at which one must be sold. */
    public Builder maxAge(int age) {
      maxAge = age;
      return this;
    }

    /** Sets one price for all periods. */
    public Builder purchasePrice(double value) {
      return purchasePrice(ByPeriod.always(value));
    }

    /** Sets the price by period. */
    public Builder purchasePrice(@Nullable ByPeriod values) {
      purchasePrice = values;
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

    /** Sets what is paid once, with the first purchase. */
    public Builder entryCost(double cost) {
      entryCost = cost;
      return this;
    }

    /** Sets one limit on purchases for all periods. */
    public Builder maxPurchases(double value) {
      return maxPurchases(ByPeriod.always(value));
    }

    /** Sets the limit on purchases by period. */
    public Builder maxPurchases(@Nullable ByPeriod values) {
      maxPurchases = values;
      return this;
    }

    /** Sets the operating cost: one number, or one for each age from 0 to {@code maxAge - 1}. */
    public Builder operatingCost(double... byAge) {
      return operatingCost(byAge.length == 1 ? new ByAge.Flat(byAge[0]) : ByAge.always(byAge));
    }

    /** Sets the operating cost by period and age. */
    public Builder operatingCost(ByAge values) {
      operatingCost = values;
      return this;
    }

    /** Sets the salvage value: one number, or one for each age from 0 to {@code maxAge}. */
    public Builder salvageValue(double... byAge) {
      return salvageValue(byAge.length == 1 ? new ByAge.Flat(byAge[0]) : ByAge.always(byAge));
    }

    /** Sets the salvage value by period and age. */
    public Builder salvageValue(ByAge values) {
      salvageValue = values;
      return this;
    }

    /** Sets the capacity: one number, or one for each age from 0 to {@code maxAge - 1}. */
    public Builder capacity(double... byAge) {
      return capacity(byAge.length == 1 ? new ByAge.Flat(byAge[0]) : ByAge.always(byAge));
    }

    /** Sets the capacity by period and age. */
    public Builder capacity(ByAge values) {
      capacity = values;
      return this;
    }

    /** Sets the emissions: one number, or one for each age from 0 to {@code maxAge - 1}. */
    public Builder emissions(double... byAge) {
      return emissions(byAge.length == 1 ? new ByAge.Flat(byAge[0]) : ByAge.always(byAge));
    }

    /** Sets the emissions by period and age. */
    public Builder emissions(ByAge values) {
      emissions = values;
      return this;
    }

    /** Returns the type, or throws {@link org.upkeep.InvalidInputException}. */
    public AssetType build() {
      return new AssetType(
          name,
          duty,
          given("maxAge", maxAge),
          purchasePrice,
          fixedCharge,
          entryCost,
          maxPurchases,
          given("operatingCost", operatingCost),
          given("salvageValue", salvageValue),
          capacity,
          emissions);
    }
  }
}
