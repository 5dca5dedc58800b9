package org.upkeep.upgrade.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upkeep.support.Tolerances;

/**
 * A lower bound on the cost of making a new system last each number of steps, by replacing
 * components only. It takes O(multipliers × components × steps) time.
 *
 * <p>The floor under the average says that the components' losses, plus a slack of 0 or more, equal
 * an allowance. Summed over the steps and priced by one Lagrange multiplier, that splits the
 * problem by component: each life costs its price, plus the multiplier times its summed loss and
 * the slack that its end wastes (see {@link Sawtooth}). All lives but the last cost at least the
 * best such rate a step.
 *
 * <p>Setups are counted in two ways, and the higher bound is kept: as the fewest actions that can
 * last so long, or shared among an action's components by the loss that each removes.
 */
final class SpanBound {
  private static final int MOST_MULTIPLIERS = 160;
  private static final int FEWEST_MULTIPLIERS = 4;

  /** On a huge grid, fewer multipliers are tried, so as to visit about this many ages. */
  private static final long MOST_AGES = 4_000_000;

  private static final int RISES_TRIED = 256;

  private final Wear wear;
  private final int end;
  private final Sawtooth sawtooth;

  /** By component and life, the slack that ending the life wastes. */
  private final double[][] teeth;

  /** By steps, the summed loss that the priced components and their teeth may have. */
  private final double[] allowed;

  /** By steps, the least that setups cost; infinite where no plan lasts so long. */
  private final double[] setups;

  private final double[] bound;

  private SpanBound(Wear wear) {
    this.wear = wear;
    end = wear.last() + 1;
    sawtooth = new Sawtooth(wear);
    teeth = IntStream.range(0, wear.parts()).mapToObj(this::teeth).toArray(double[][]::new);
    allowed = allowed();
    setups = fewestSetups();
    bound = setups.clone();
  }

  /** Returns the bound by number of steps. It never falls, and is infinite where none can last. */
  static double[] of(Wear wear) {
    var spans = new SpanBound(wear);
    for (double multiplier : spans.multipliers()) {
      spans.relax(multiplier, false);
      if (wear.setupCost() > 0 && wear.hasAverageFloor()) {
        spans.relax(multiplier, true);
      }
    }
    for (int steps = 1; steps <= spans.end; steps++) {
      spans.bound[steps] = Math.max(spans.bound[steps], spans.bound[steps - 1]);
    }
    return spans.bound;
  }

  private double[] teeth(int part) {
    return IntStream.rangeClosed(0, Math.min(end, wear.life(part)))
        .mapToDouble(life -> sawtooth.tooth(wear.loss(part, life)))
        .toArray();
  }

  /**
   * Until a floor first breaks nothing is done, so the slack is known, and none of it is of use.
   */
  private double[] allowed() {
    int untouched = wear.reach(wear.asBought(), 0);
    double lastSlack = mostSlackAfterAnAction();
    double[] allowed = new double[end + 1];
    double total = 0;
    for (int step = 0; step < end; step++) {
      double allowance = wear.allowance() - wear.loss(wear.parts(), step);
      if (step < untouched) {
        for (int part = 0; part < wear.parts(); part++) {
          total += wear.loss(part, step);
        }
        allowed[step + 1] = total;
      } else {
        total += allowance;
        allowed[step + 1] = total + sawtooth.area(Math.min(allowance, lastSlack));
      }
    }
    return allowed;
  }

  /** An action that could spare no component leaves less slack than any one of them brings. */
  private double mostSlackAfterAnAction() {
    boolean onlyForTheAverage =
        wear.setupCost() == 0
            && IntStream.range(0, wear.parts()).allMatch(part -> wear.life(part) >= end);
    return onlyForTheAverage
        ? IntStream.range(0, wear.parts()).mapToDouble(part -> wear.loss(part, end)).max().orElse(0)
        : wear.allowance();
  }

  /** The fewest actions are those that replace every priced component, each as late as it can. */
  private double[] fewestSetups() {
    double[] least = new double[end + 1];
    int[] since = wear.asBought();
    int reach = wear.reach(since, 0);
    double paid = 0;
    for (int steps = 1; steps <= end; steps++) {
      if (steps == reach + 1) {
        Arrays.fill(since, 0, wear.parts(), reach);
        reach = wear.reach(since, reach);
        paid += wear.setupCost();
      }
      least[steps] = steps <= reach ? paid : Double.POSITIVE_INFINITY;
    }
    return least;
  }

  /** Spreads multipliers from where nothing is worth replacing to where all is, at every step. */
  private double[] multipliers() {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int part = 0; part < wear.parts(); part++) {
      if (wear.hasAverageFloor() && wear.price(part) > 0 && wear.loss(part, 1) > 0) {
        least = Math.min(least, wear.price(part) / (2 * end * wear.loss(part, end)));
        most = Math.max(most, (wear.price(part) + wear.setupCost()) / wear.loss(part, 1));
      }
    }
    long affordable = MOST_AGES / ((wear.parts() + 1L) * end);
    long count = Math.max(FEWEST_MULTIPLIERS, Math.min(MOST_MULTIPLIERS, affordable));
    double ratio = Math.pow(most / least, 1.0 / (count - 1));
    DoubleStream spread = DoubleStream.iterate(least, each -> each * ratio).limit(count);
    return DoubleStream.concat(DoubleStream.of(0), spread.filter(Double::isFinite)).toArray();
  }

  private void relax(double multiplier, boolean sharingSetups) {
    double[] paid = new double[end + 1];
    double costPerRise = sharingSetups ? leastCostPerRise(multiplier) : 0;
    for (int part = 0; part < wear.parts(); part++) {
      addLives(part, multiplier, costPerRise, paid);
    }
    for (int steps = 1; steps <= end; steps++) {
      double noise = Tolerances.noise(paid[steps] + multiplier * steps);
      double value = paid[steps] - multiplier * allowed[steps] - noise;
      value += sharingSetups ? 0 : setups[steps];
      if (value > bound[steps]) {
        bound[steps] = value;
      }
    }
  }

  /** Returns a rate that no action's setup and tooth fall below, for the loss that it removes. */
  private double leastCostPerRise(double multiplier) {
    double stride = (wear.allowance() + sawtooth.fastestFall()) / RISES_TRIED;
    return IntStream.range(0, RISES_TRIED)
        .mapToDouble(
            k -> (wear.setupCost() + multiplier * sawtooth.tooth(k * stride)) / ((k + 1) * stride))
        .min()
        .orElseThrow();
  }

  /** Adds the least that a component's lives can cost: some at the best rate, and a last one. */
  private void addLives(int part, double multiplier, double costPerRise, double[] paid) {
    int longest = teeth[part].length - 1;
    double rate = Double.POSITIVE_INFINITY;
    double summedLoss = 0;
    for (int life = 1; life <= longest; life++) {
      summedLoss += wear.loss(part, life - 1);
      double ending =
          costPerRise > 0 ? costPerRise * wear.loss(part, life) : multiplier * teeth[part][life];
      rate = Math.min(rate, (wear.price(part) + multiplier * summedLoss + ending) / life);
    }
    double least = Double.POSITIVE_INFINITY;
    summedLoss = 0;
    for (int steps = 1; steps <= end; steps++) {
      least += rate;
      if (steps <= longest) {
        summedLoss += wear.loss(part, steps - 1);
        least = Math.min(least, multiplier * summedLoss);
      }
      paid[steps] += least;
    }
  }
}
