package org.upkeep.component;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.upkeep.Options;
import org.upkeep.ProofMode;
import org.upkeep.Solution;
import org.upkeep.Upkeep;
import org.upkeep.lifetime.Weibull;

/** Systems for tests. */
public final class Systems {
  private Systems() {}

  /** Solves the occupancy LP, without the time that an exact proof takes. */
  public static Solution<ReplacementPlan> byLinearProgram(ComponentReplacement system) {
    return Upkeep.of(system)
        .solvers("glop")
        .options(Options.defaults().withProof(ProofMode.NONE))
        .solve();
  }

  /** Returns parts with these wear probabilities, a limit of 6 and no bundle factor. */
  public static ComponentReplacement.Builder parts(double... wear) {
    double[] prices = {70, 30, 170, 100, 45, 60, 120};
    var system = ComponentReplacement.builder().wearLimit(6);
    for (int i = 0; i < wear.length; i++) {
      system.component(
          Component.of("p" + i, prices[i]).withWearProbability(wear[i]).withCo2(10 + i));
    }
    return system;
  }

  /** Returns a system with any mix of options but a cap or a rule, and often a degenerate one. */
  public static ComponentReplacement random(Random random, int mostComponents, int highestLimit) {
    var system = ComponentReplacement.builder();
    boolean nested = random.nextInt(4) == 0;
    boolean anyLaw = !nested && random.nextInt(3) > 0;
    boolean mayStay = random.nextInt(3) == 0;
    int count = 1 + random.nextInt(mostComponents);
    for (int i = 0; i < count; i++) {
      int limit = 1 + random.nextInt(highestLimit);
      Component component = component(random, "c" + i, limit, mayStay && random.nextBoolean());
      system.component(
          anyLaw && random.nextInt(4) > 0 ? component.withWearLaw(law(random, limit)) : component);
    }
    system
        .periodLength(0.5 + random.nextDouble())
        .mayStayAtLimit(mayStay)
        .wearsWhenNew(random.nextInt(3) == 0);
    system
        .downtimeCost(random.nextBoolean() ? 0 : random.nextInt(600))
        .needed(1 + random.nextInt(count));
    system.bundleFactor(0.4 + 0.8 * random.nextDouble(), 0.4 + 0.8 * random.nextDouble());
    system.setupCost(random.nextBoolean() ? 0 : random.nextInt(80));
    system.co2Price(random.nextBoolean() ? 0 : random.nextDouble());
    system.dependence(nested ? Dependence.NESTED : Dependence.INDEPENDENT);
    system.discountFactor(pick(random, null, null, null, 0.5, 0.95, 0.9999));
    return switch (random.nextInt(5)) {
      case 2 -> system.replace(Timing.AT_LIMIT_OR_ALL).build();
      case 0 -> system.replace(Timing.AT_LIMIT).build();
      case 1 -> system.minPerformance(0.5 + random.nextDouble() / 2).build();
      default -> system.build();
    };
  }

  private static WearLaw law(Random random, int limit) {
    return switch (random.nextInt(limit > 1 ? 4 : 3)) {
      case 0 ->
          new WearLaw.ByLevel(
              Stream.generate(() -> pick(random, 0.0, 1.0, 0.25, 0.5, 0.6, 0.9))
                  .limit(limit - 1)
                  .toList());
      case 1 -> new WearLaw.Steps(chances(random, 1 + random.nextInt(limit + 2)));
      case 2 ->
          new WearLaw.Matrix(Stream.generate(() -> chances(random, limit)).limit(limit).toList());
      default ->
          new WearLaw.Ageing(new Weibull(0.5 + 3 * random.nextDouble(), 1 + random.nextInt(5)));
    };
  }

  /** Returns probabilities that sum to 1, a third of them 0. */
  private static List<Double> chances(Random random, int count) {
    int[] weights = random.ints(count, 0, 3).toArray();
    weights[random.nextInt(count)]++;
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).mapToObj(weight -> weight / total).toList();
  }

  private static Component component(Random random, String name, int limit, boolean costAtLimit) {
    double any = 0.05 + 0.9 * random.nextDouble();
    var component =
        Component.of(name, random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(200))
            .withWearLimit(limit)
            .withWearProbability(pick(random, 0.0, 1.0, 1.0, 0.5, 0.5, any, any, any))
            .withDecayRate(0.3 * random.nextDouble())
            .withWeight(0.1 + random.nextDouble())
            .withCo2(random.nextInt(50))
            .withLimitCost(random.nextInt(3) == 0 ? random.nextInt(150) : 0);
    return random.nextInt(3) > 0
        ? component
        : component.withOperatingCost(
            random.doubles(costAtLimit ? limit + 1 : limit, 0, 40).boxed().toList());
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
