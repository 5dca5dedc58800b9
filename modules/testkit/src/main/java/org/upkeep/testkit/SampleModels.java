package org.upkeep.testkit;

import java.util.Random;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variables;

/** Small models with known answers, and two that are too slow to finish. */
public final class SampleModels {
  private SampleModels() {}

  static Variables variables(ModelBuilder model, boolean integer, int count) {
    return integer ? model.integers("x", count) : model.reals("x", count);
  }

  /** Its one optimum is 36 times the scale, at (2, 6), with or without integrality. */
  public static LinearModel production(boolean integer, double costScale, double rowScale) {
    ModelBuilder model = LinearModel.builder("production");
    Variables x = variables(model, integer, 2);
    model.require("plant", x.at(0).times(rowScale).atMost(4 * rowScale));
    model.require("plant", x.at(1).times(2 * rowScale).atMost(12 * rowScale));
    model.require(
        "plant", x.at(0).times(3).plus(x.at(1).times(2)).times(rowScale).atMost(18 * rowScale));
    model.maximize(x.at(0).times(3).plus(x.at(1).times(5)).times(costScale));
    return model.build();
  }

  /** A knapsack whose best fillings differ in the sixth digit, inside the libraries' own gaps. */
  public static LinearModel closeKnapsack(double costScale) {
    var random = new Random(3);
    ModelBuilder model = LinearModel.builder("knapsack");
    Variables take = model.binaries("take", 10);
    var weight = new Sum();
    var value = new Sum();
    for (int j = 0; j < take.size(); j++) {
      int size = random.nextInt(5, 12);
      weight.add(size, take.at(j));
      value.add(costScale * (size + 1e-4 * random.nextDouble()), take.at(j));
    }
    model.require("capacity", weight.atMost(37.5));
    model.maximize(value);
    return model.build();
  }

  /** Three units are needed, and each period's order has a fixed charge. Its optimum is 46. */
  public static LinearModel orders(boolean integer, double bigM) {
    ModelBuilder model = LinearModel.builder("orders");
    Variables buy = integer ? model.integers("buy", 2) : model.reals("buy", 2);
    Variables order = model.binaries("order", 2);
    for (int t = 0; t < 2; t++) {
      model.require("ordered", t, buy.at(t).atMost(order.at(t).times(bigM)));
    }
    model.require("need", buy.sum().atLeast(3));
    model.minimize(
        new Sum().add(buy.at(0)).add(2, buy.at(1)).add(50, order.at(0)).add(40, order.at(1)));
    return model.build();
  }

  /** A market split problem, which has points at every turn and which no solver proves in hours. */
  public static LinearModel marketSplit() {
    var random = new Random(1);
    ModelBuilder model = LinearModel.builder("market split");
    Variables take = model.binaries("take", 60);
    Variables miss = model.integers("miss", 7, 2).between(0, 5_000);
    for (int i = 0; i < 7; i++) {
      Expression share = Expression.sum(60, j -> take.at(j).times(random.nextInt(100)));
      model.require("half", i, share.plus(miss.at(i, 0)).minus(miss.at(i, 1)).equalTo(1_500));
    }
    model.minimize(miss.sum().plus(1));
    return model.build();
  }

  /** An LP that takes thousands of pivots, most of them from points that break a row. */
  public static LinearModel slowLp() {
    var random = new Random(1);
    ModelBuilder model = LinearModel.builder("slow");
    Variables x = model.reals("x", 1_500);
    for (int i = 0; i < 1_000; i++) {
      var terms = new Sum();
      double atOnes = 0;
      for (int k = 0; k < 15; k++) {
        double a = random.nextGaussian();
        terms.add(a, x.at(random.nextInt(x.size())));
        atOnes += a;
      }
      model.require("row", i, terms.equalTo(atOnes));
    }
    model.minimize(Expression.sum(x.size(), j -> x.at(j).times(random.nextDouble())));
    return model.build();
  }
}
