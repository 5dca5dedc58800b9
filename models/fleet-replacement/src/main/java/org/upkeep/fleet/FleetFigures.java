package org.upkeep.fleet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Bulk;

/**
 * What follows from a plan.
 *
 * @param cash the payments of each listed period, and last those of the sale at a finite horizon
 * @param costAlone the cost of replacing each cluster alone at its economic life, if that keeps
 *     every rule
 * @param saving {@code costAlone} less the plan's cost
 * @param steadyCycle the longest stretch in which the fleet and the trades repeat, if there is one
 * @param newClusters the economic life of a new cluster, for the size of each starting cluster and
 *     of the whole fleet
 * @param startingClusters what is left of the economic life of each starting cluster
 * @param conditions the conditions on costs from which the literature derives its rules
 * @param olderClusterBreaks the listed periods in which the plan sells an asset and keeps an older
 *     one
 * @param olderClusterRuleFrom the period from which it never does, unless it does in every cycle
 * @param disposals when each starting asset that has an ID is sold, if any has one
 */
public record FleetFigures(
    @Bulk List<Cash> cash,
    @Nullable Double costAlone,
    @Nullable Double saving,
    @Nullable SteadyCycle steadyCycle,
    List<NewCluster> newClusters,
    List<StartingCluster> startingClusters,
    List<Condition> conditions,
    List<Integer> olderClusterBreaks,
    @Nullable Integer olderClusterRuleFrom,
    @Bulk @Nullable List<Disposal> disposals) {
  /** Copies the lists. */
  public FleetFigures {
    cash = List.copyOf(cash);
    newClusters = List.copyOf(newClusters);
    startingClusters = List.copyOf(startingClusters);
    conditions = List.copyOf(conditions);
    olderClusterBreaks = List.copyOf(olderClusterBreaks);
    disposals = disposals == null ? null : List.copyOf(disposals);
  }

  /** Makes the figures of a fleet with no IDs. */
  public FleetFigures(
      List<Cash> cash,
      @Nullable Double costAlone,
      @Nullable Double saving,
      @Nullable SteadyCycle steadyCycle,
      List<NewCluster> newClusters,
      List<StartingCluster> startingClusters,
      List<Condition> conditions,
      List<Integer> olderClusterBreaks,
      @Nullable Integer olderClusterRuleFrom) {
    this(
        cash,
        costAlone,
        saving,
        steadyCycle,
        newClusters,
        startingClusters,
        conditions,
        olderClusterBreaks,
        olderClusterRuleFrom,
        null);
  }

  /**
   * The money of one period, not discounted.
   *
   * @param period the period
   * @param purchases paid for new assets, with the fixed charge
   * @param sales received for old ones
   * @param operating paid to operate the fleet
   */
  public record Cash(int period, double purchases, double sales, double operating) {
    /** Returns what is paid less what is received. */
    public double net() {
      return purchases - sales + operating;
    }
  }

  /**
   * A stretch of a plan that repeats.
   *
   * @param start its first period
   * @param length the periods in one cycle
   * @param end its last period, unless it goes on for ever
   */
  public record SteadyCycle(int start, int length, @Nullable Integer end) {}

  /**
   * A cluster that is bought in period 0 and pays the fixed charge alone.
   *
   * @param count its size
   * @param economicLife the life with the least equivalent annual cost
   * @param equivalentAnnualCost for each life from 1, the level payment for one asset at the end of
   *     each period that is worth as much as its costs
   */
  public record NewCluster(long count, int economicLife, List<Double> equivalentAnnualCost) {
    /** Copies the list. */
    public NewCluster {
      equivalentAnnualCost = List.copyOf(equivalentAnnualCost);
    }
  }

  /**
   * A cluster that is owned at the start. Keeping it forgoes today's salvage value.
   *
   * @param age its age
   * @param count its size
   * @param economicLife the further periods with the least equivalent annual cost; 0 at the
   *     greatest age
   * @param replaceIn the best period to replace it by a new cluster of its size, were it alone
   * @param equivalentAnnualCost as for a new cluster, for each number of further periods from 1
   */
  public record StartingCluster(
      int age, long count, int economicLife, int replaceIn, List<Double> equivalentAnnualCost) {
    /** Copies the list. */
    public StartingCluster {
      equivalentAnnualCost = List.copyOf(equivalentAnnualCost);
    }
  }

  /**
   * A condition on the costs.
   *
   * @param name {@code a}, {@code b}, {@code c}, {@code c2}, {@code c3} or {@code c4}
   * @param holds whether it holds in every period
   * @param period the first period in which it fails
   * @param age the first age at which it fails in that period
   */
  public record Condition(
      String name, boolean holds, @Nullable Integer period, @Nullable Integer age) {}
}
