package org.upkeep.upgrade.internal.formulation;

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
 * the slack that its end wastes (see {@link SlackBound}). All lives but the last cost at least the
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

  private final DecayTable decay;
  private final int end;
  private final SlackBound slack;

  /** By component and life, the slack that ending the life wastes. */
  private final double[][] wasted;

  /** By steps, the summed loss that the priced components and their wasted slack may have. */
  private final double[] allowed;

  /** By steps, the least that setups cost; infinite where no plan lasts so long. */
  private final double[] setups;

  private final double[] bound;

  private SpanBound(DecayTable decay) {
    this.decay = decay;
    end = decay.last() + 1;
    slack = new SlackBound(decay);
    wasted = IntStream.range(0, decay.parts()).mapToObj(this::wasted).toArray(double[][]::new);
    allowed = allowed();
    setups = fewestSetups();
    bound = setups.clone();
  }

  /** Returns the bound by number of steps. It never falls, and is infinite where none can last. */
  static double[] of(DecayTable decay) {
    var spans = new SpanBound(decay);
    for (double multiplier : spans.multipliers()) {
      spans.relax(multiplier, false);
      if (decay.setupCost() > 0 && decay.hasAverageFloor()) {
        spans.relax(multiplier, true);
      }
    }
    for (int steps = 1; steps <= spans.end; steps++) {
      spans.bound[steps] = Math.max(spans.bound[steps], spans.bound[steps - 1]);
    }
    return spans.bound;
  }

  private double[] wasted(int part) {
    return IntStream.rangeClosed(0, Math.min(end, decay.life(part)))
        .mapToDouble(life -> slack.wasted(decay.loss(part, life)))
        .toArray();
  }

  /**
   * Until a floor first breaks nothing is done, so the slack is known, and none of it is of use.
   */
  private double[] allowed() {
    int untouched = decay.reach(decay.asBought(), 0);
    double lastSlack = mostSlackAfterAnAction();
    double[] allowed = new double[end + 1];
    double total = 0;
    for (int step = 0; step < end; step++) {
      double allowance = decay.allowance() - decay.loss(decay.parts(), step);
      if (step < untouched) {
        for (int part = 0; part < decay.parts(); part++) {
          total += decay.loss(part, step);
        }
        allowed[step + 1] = total;
      } else {
        total += allowance;
        allowed[step + 1] = total + slack.area(Math.min(allowance, lastSlack));
      }
    }
    return allowed;
  }

  /** An action that could spare no component leaves less slack than any one of them brings. */
  private double mostSlackAfterAnAction() {
    boolean onlyForTheAverage =
        decay.setupCost() == 0
            && IntStream.range(0, decay.parts()).allMatch(part -> decay.life(part) >= end);
    return onlyForTheAverage
        ? IntStream.range(0, decay.parts())
            .mapToDouble(part -> decay.loss(part, end))
            .max()
            .orElse(0)
        : decay.allowance();
  }

  /** The fewest actions are those that replace every priced component, each as late as it can. */
  private double[] fewestSetups() {
    double[] least = new double[end + 1];
    int[] since = decay.asBought();
    int reach = decay.reach(since, 0);
    double paid = 0;
    for (int steps = 1; steps <= end; steps++) {
      if (steps == reach + 1) {
        Arrays.fill(since, 0, decay.parts(), reach);
        reach = decay.reach(since, reach);
        paid += decay.setupCost();
      }
      least[steps] = steps <= reach ? paid : Double.POSITIVE_INFINITY;
    }
    return least;
  }

  /** Spreads multipliers from where nothing is worth replacing to where all is, at every step. */
  private double[] multipliers() {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int part = 0; part < decay.parts(); part++) {
      if (decay.hasAverageFloor() && decay.price(part) > 0 && decay.loss(part, 1) > 0) {
        least = Math.min(least, decay.price(part) / (2 * end * decay.loss(part, end)));
        most = Math.max(most, (decay.price(part) + decay.setupCost()) / decay.loss(part, 1));
      }
    }
    long affordable = MOST_AGES / ((decay.parts() + 1L) * end);
    long count = Math.max(FEWEST_MULTIPLIERS, Math.min(MOST_MULTIPLIERS, affordable));
    double ratio = Math.pow(most / least, 1.0 / (count - 1));
    DoubleStream spread = DoubleStream.iterate(least, each -> each * ratio).limit(count);
    return DoubleStream.concat(DoubleStream.of(0), spread.filter(Double::isFinite)).toArray();
  }

  private void relax(double multiplier, boolean sharingSetups) {
    double[] paid = new double[end + 1];
    double costPerRise = sharingSetups ? leastCostPerRise(multiplier) : 0;
    for (int part = 0; part < decay.parts(); part++) {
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

  /** Returns a rate that no action's setup and slack fall below, for the loss that it removes. */
  private double leastCostPerRise(double multiplier) {
    double stride = (decay.allowance() + slack.fastestFall()) / RISES_TRIED;
    return IntStream.range(0, RISES_TRIED)
        .mapToDouble(
            k -> (decay.setupCost() + multiplier * slack.wasted(k * stride)) / ((k + 1) * stride))
        .min()
        .orElseThrow();
  }

  /** Adds the least that a component's lives can cost: some at the best rate, and a last one. */
  private void addLives(int part, double multiplier, double costPerRise, double[] paid) {
    int longest = wasted[part].length - 1;
    double rate = Double.POSITIVE_INFINITY;
    double summedLoss = 0;
    for (int life = 1; life <= longest; life++) {
      summedLoss += decay.loss(part, life - 1);
      double ending =
          costPerRise > 0 ? costPerRise * decay.loss(part, life) : multiplier * wasted[part][life];
      rate = Math.min(rate, (decay.price(part) + multiplier * summedLoss + ending) / life);
    }
    double least = Double.POSITIVE_INFINITY;
    summedLoss = 0;
    for (int steps = 1; steps <= end; steps++) {
      least += rate;
      if (steps <= longest) {
        summedLoss += decay.loss(part, steps - 1);
        least = Math.min(least, multiplier * summedLoss);
      }
      paid[steps] += least;
    }
  }
}
