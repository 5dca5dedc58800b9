package org.upkeep.mixedfleet.internal.formulation;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.upkeep.mixedfleet.AssetType;

/** Assets of one type that are owned at the start with one age, or are bought in one period. */
sealed interface Cohort {
  /** An asset type as part of a key: quick to compare, and written as its name. */
  final class Type {
    final AssetType data;
    final int horizon;

    /** The starting assets by age. */
    final long[] owned;

    /** The most that can be bought, by period. */
    final long[] limit;

    Type(AssetType data, long[] owned, long[] limit) {
      this.data = data;
      this.horizon = limit.length;
      this.owned = owned;
      this.limit = limit;
    }

    @Override
    public String toString() {
      return data.name();
    }
  }

  record Owned(Type type, int age) implements Cohort {
    @Override
    public int start() {
      return 0;
    }

    @Override
    public int firstSale() {
      return 0;
    }

    @Override
    public int ageAt(int t) {
      return age + t;
    }

    @Override
    public long most() {
      return type.owned[age];
    }
  }

  record Purchase(Type type, int start) implements Cohort {
    /** Sales come before purchases, so a new asset runs for a period. */
    @Override
    public int firstSale() {
      return start + 1;
    }

    @Override
    public int ageAt(int t) {
      return t - start;
    }

    @Override
    public long most() {
      return type.limit[start];
    }

    /** Returns the price of one, not discounted. */
    double price() {
      return Objects.requireNonNull(type.data.purchasePrice()).at(start);
    }

    /** Returns the type's own charge, not discounted. */
    double charge() {
      return type.data.fixedCharge().at(start);
    }

    double entryCost() {
      return type.data.entryCost();
    }
  }

  /** The assets of a cohort that are sold at one time. */
  record Life(Cohort cohort, int sold) {}

  Type type();

  /** Returns the first period in which it can be operated. */
  int start();

  int firstSale();

  int ageAt(int t);

  /** Returns how many are owned, or the most that can be bought. */
  long most();

  /** Returns the time by which all of it is sold. */
  default int end() {
    return Math.min(type().horizon, type().data.maxAge() - ageAt(0));
  }

  default boolean runsIn(int t) {
    return start() <= t && t < end();
  }

  default String duty() {
    return type().data.duty();
  }

  default double capacity(int t) {
    return type().data.capacity().at(t, ageAt(t));
  }

  default double emissions(int t) {
    return type().data.emissions().at(t, ageAt(t));
  }

  default List<Life> lives() {
    return IntStream.rangeClosed(firstSale(), end()).mapToObj(t -> new Life(this, t)).toList();
  }
}
