package org.upkeep.upgrade.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.upkeep.Size;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Point;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variable;
import org.upkeep.linear.Variables;
import org.upkeep.spi.Encoding;
import org.upkeep.support.Heap;
import org.upkeep.upgrade.Equipment;
import org.upkeep.upgrade.PerformanceUpgrade;
import org.upkeep.upgrade.UpgradePlan;

/**
 * The time-indexed MILP. For each clock of each system, {@code age(t, a)} is 1 when it is a steps
 * old at step t. The ones trace a path, which either grows a step older or goes back to age 0, and
 * each step has a floor row. It has O(clocks × steps²) binaries, so it suits a coarse grid.
 *
 * <p>Unlike the labels, it may act at any step, whether a floor breaks or not.
 */
final class TimeIndexed {
  private static final double BYTES_PER_NONZERO = 60;

  private final ModelBuilder model;
  private final Sum cost;
  private final int k;
  private final DecayTable decay;
  private final Variable buy;

  /** By clock, step and age. A clock has no ages at which it would break a floor by itself. */
  private final Variable[][][] age;

  private TimeIndexed(ModelBuilder model, Sum cost, int k, DecayTable decay, Variable buy) {
    this.model = model;
    this.cost = cost;
    this.k = k;
    this.decay = decay;
    this.buy = buy;
    age = new Variable[decay.parts() + 1][decay.last() + 1][];
  }

  /** Returns the size with every age of every clock, which the model does not exceed by much. */
  static Size estimate(PerformanceUpgrade problem) {
    long steps = Grid.of(problem).last() + 1L;
    long clocks =
        problem.systems().stream()
            .filter(system -> DecayTable.starts(problem, system))
            .mapToLong(system -> DecayTable.priced(system).size() + 1L)
            .sum();
    long ages = clocks * (steps * (steps + 1) / 2);
    long columns = ages + clocks * steps + problem.systems().size();
    return new Size(ages + 3 * clocks * steps + 1, columns, 4 * columns, columns);
  }

  static Encoding<Point, UpgradePlan> build(PerformanceUpgrade problem) {
    Size size = estimate(problem);
    Heap.require("a time-indexed model of " + size, BYTES_PER_NONZERO * size.nonzeros());
    ModelBuilder model = LinearModel.builder("performance-upgrade");
    describe(model);
    Variables buy = model.binaries("buy", problem.systems().size());
    model.require("oneSystem", buy.sum().equalTo(1));
    var cost = new Sum();
    var systems = new ArrayList<TimeIndexed>();
    for (int k = 0; k < buy.size(); k++) {
      Equipment system = problem.systems().get(k);
      cost.add(system.price(), buy.at(k));
      if (DecayTable.starts(problem, system)) {
        systems.add(
            new TimeIndexed(model, cost, k, new DecayTable(problem, system), buy.at(k)).add());
      } else {
        model.require("leftOut" + k, buy.at(k).atMost(0));
        model.describe("leftOut" + k, system.name() + " " + DecayTable.whyLeftOut(problem, system));
      }
    }
    model.minimize(cost);
    return new Encoding<>(
        model.build(),
        point ->
            systems.stream()
                .filter(system -> point.value(system.buy) > 0.5)
                .findFirst()
                .orElseThrow()
                .plan(point));
  }

  private static void describe(ModelBuilder model) {
    model.describe("buy", "buying systems[{0}]");
    model.describe("oneSystem", "one system is bought");
    model.describe("floor", "the floor of systems[{0}] at step {1}");
    model.describe("nearMiss", "the floor of systems[{0}] at step {1}, which is only just missed");
    model.describe("oneAge", "part {1} of systems[{0}] keeps its own floor at step {2}");
    model.describe("ageing", "part {1} of systems[{0}] ages by a step to reach {3} at step {2}");
    model.describe("paid", "part {1} of systems[{0}] is new at step {2} only if it is paid for");
    model.describe("setup", "replacing part {1} of systems[{0}] at step {2} takes a setup");
  }

  private TimeIndexed add() {
    for (int i = 0; i < age.length; i++) {
      addPath(i);
    }
    for (int t = 1; t <= decay.last(); t++) {
      addActions(t);
    }
    if (decay.hasAverageFloor()) {
      for (int t = 1; t <= decay.last(); t++) {
        addFloor(t);
      }
      addNearMisses();
    }
    return this;
  }

  private void addPath(int i) {
    int life = NearMisses.lifeAlone(decay, i);
    age[i][0] = new Variable[] {buy};
    for (int t = 1; t <= decay.last(); t++) {
      Variable[] now = new Variable[Math.min(t + 1, life)];
      for (int a = 0; a < now.length; a++) {
        now[a] = model.binary("age", k, i, t, a);
        if (a > 0) {
          model.require("ageing", new int[] {k, i, t, a}, now[a].atMost(age[i][t - 1][a - 1]));
        }
      }
      model.require("oneAge", new int[] {k, i, t}, atLeastAsOld(now, 0).equalTo(buy));
      age[i][t] = now;
    }
  }

  private void addActions(int t) {
    Variable renew = age[decay.parts()][t][0];
    cost.add(decay.renewalCost(t), renew);
    Variable visit = decay.setupCost() > 0 ? model.binary("visit", k, t) : null;
    if (visit != null) {
      cost.add(decay.setupCost(), visit);
    }
    for (int i = 0; i < decay.parts(); i++) {
      Variable replace = model.binary("replace", k, i, t);
      cost.add(decay.price(i), replace);
      model.require("paid", new int[] {k, i, t}, age[i][t][0].equalTo(replace.plus(renew)));
      if (visit != null) {
        model.require("setup", new int[] {k, i, t}, replace.atMost(visit));
      }
    }
  }

  /** Losses are stated as parts of the allowance, so the row has the same scale in any unit. */
  private void addFloor(int t) {
    var loss = new Sum();
    for (int i = 0; i < age.length; i++) {
      for (int a = 1; a < age[i][t].length; a++) {
        loss.add(decay.loss(i, a) / decay.allowance(), age[i][t][a]);
      }
    }
    model.require("floor", k, t, loss.atMost(buy));
  }

  /** Rules out, by whole coefficients, the ages that a floor row would pass within tolerance. */
  private void addNearMisses() {
    List<int[]> misses = NearMisses.of(decay);
    for (int m = 0; m < misses.size(); m++) {
      int[] ages = misses.get(m);
      for (int t = Arrays.stream(ages).max().orElseThrow(); t <= decay.last(); t++) {
        int step = t;
        Expression tooOld = Expression.sum(age.length, i -> atLeastAsOld(age[i][step], ages[i]));
        model.require("nearMiss", new int[] {k, t, m}, tooOld.atMost(age.length - 1));
      }
    }
  }

  private static Expression atLeastAsOld(Variable[] ages, int youngest) {
    return Expression.sum(ages.length - youngest, a -> ages[youngest + a]);
  }

  private UpgradePlan plan(Point point) {
    var actions = new ArrayList<UpgradePlan.Action>();
    for (int t = 1; t <= decay.last(); t++) {
      int step = t;
      IntPredicate isNew = i -> point.value(age[i][step][0]) > 0.5;
      if (IntStream.range(0, age.length).anyMatch(isNew)) {
        actions.add(decay.action(t, isNew));
      }
    }
    return new UpgradePlan(decay.system().name(), actions);
  }
}
