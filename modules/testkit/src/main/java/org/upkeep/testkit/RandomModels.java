package org.upkeep.testkit;

import java.util.Random;
import org.upkeep.Sense;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variable;

/**
 * Small random models. Every number is a short decimal, so that {@link Enumeration} can read it
 * exactly, and most rows hold at a hidden point, so that most models are feasible.
 *
 * @param integers how many bounded integer variables there are
 * @param reals how many continuous variables, some with no bounds
 * @param rows how many rows, of every kind
 * @param spread rows and the objective are multiplied by up to this power of ten, either way
 */
public record RandomModels(int integers, int reals, int rows, int spread) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Returns the same model for the same seed. */
  public LinearModel draw(long seed) {
    var random = new Random(new Random(seed).nextLong());
    ModelBuilder model = LinearModel.builder("seed " + seed);
    var x = new Variable[integers + reals];
    int[] hidden = new int[x.length];
    for (int j = 0; j < x.length; j++) {
      int lower = random.nextBoolean() ? 0 : random.nextInt(-3, 2);
      int upper = lower + random.nextInt(4);
      hidden[j] = random.nextInt(lower, upper + 1);
      x[j] =
          j < integers
              ? model.integer("n", lower - half(random), upper + half(random), j)
              : model.real(
                  "x",
                  random.nextInt(4) == 0 ? -INFINITY : lower,
                  random.nextBoolean() ? INFINITY : upper,
                  j);
    }
    for (int i = 0; i < rows; i++) {
      addRow(model, x, hidden, random);
    }
    int exponent = random.nextInt(-spread, spread + 1) - 3;
    var objective = new Sum().add(decimal(random.nextBoolean() ? 0 : 1234, exponent));
    for (Variable each : x) {
      objective.add(
          random.nextInt(6) == 0 ? 0 : decimal(random.nextInt(-9999, 9999), exponent), each);
    }
    model.optimize(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE, objective);
    return model.build();
  }

  private void addRow(ModelBuilder model, Variable[] x, int[] hidden, Random random) {
    int exponent = random.nextInt(-spread, spread + 1) - random.nextInt(2);
    int largest = random.nextBoolean() ? 3 : 40;
    var terms = new Sum();
    int activity = random.nextInt(4 * rows) == 0 ? random.nextInt(-largest, largest) : 0;
    for (int j = 0; j < x.length; j++) {
      int a = random.nextInt(3) == 0 ? 0 : random.nextInt(-largest, largest + 1);
      terms.add(decimal(a, exponent), x[j]);
      activity += a * hidden[j];
    }
    double lower = decimal(activity - random.nextInt(largest), exponent);
    double upper = decimal(activity + random.nextInt(largest), exponent);
    model.require(
        "row",
        switch (random.nextInt(7)) {
          case 0 -> terms.equalTo(decimal(activity, exponent));
          case 1, 2 -> terms.between(lower, upper);
          case 3, 4 -> terms.atLeast(lower);
          default -> terms.atMost(upper);
        });
  }

  private static double half(Random random) {
    return random.nextInt(5) == 0 ? 0.5 : 0;
  }

  private static double decimal(int digits, int exponent) {
    return Double.parseDouble(digits + "e" + exponent);
  }
}
