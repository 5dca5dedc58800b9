package org.upkeep.upgrade.internal.formulation;

import java.util.stream.IntStream;

/**
 * A guess at how far each component is through its useful life. It orders the work of a search and
 * picks the labels that a narrow one keeps; no proof rests on it.
 *
 * <p>The useful lives are the best ones for wear that is linear and a floor that binds on average:
 * each in proportion to the root of price over rate of loss.
 */
final class Urgency {
  private final DecayTable decay;
  private final double[] usefulLives;

  Urgency(DecayTable decay) {
    this.decay = decay;
    double scale =
        IntStream.range(0, decay.parts())
            .mapToDouble(part -> Math.sqrt(decay.price(part) * decay.loss(part, 1)))
            .sum();
    usefulLives = new double[decay.parts()];
    for (int part = 0; part < usefulLives.length; part++) {
      double life =
          2 * decay.allowance() * Math.sqrt(decay.price(part) / decay.loss(part, 1)) / scale;
      boolean binds = decay.hasAverageFloor() && life < decay.life(part);
      usefulLives[part] = binds ? Math.max(1, life) : decay.life(part);
    }
  }

  /** Returns a label's cost, plus the worth that its components have lost by its reach. */
  double outlook(Label label) {
    double outlook = label.cost;
    for (int part = 0; part < usefulLives.length; part++) {
      double used = Math.min(1, used(label, part));
      double stillNeeded = Math.min(1, (decay.last() + 1 - label.reach) / usefulLives[part]);
      outlook += decay.price(part) * used * (2 - used) * stillNeeded;
    }
    return outlook;
  }

  /** Sorts the first {@code count} parts, the most used first. There are few, so by insertion. */
  void sort(Label label, int[] parts, int count) {
    for (int i = 1; i < count; i++) {
      int part = parts[i];
      int place = i;
      for (; place > 0 && used(label, parts[place - 1]) < used(label, part); place--) {
        parts[place] = parts[place - 1];
      }
      parts[place] = part;
    }
  }

  private double used(Label label, int part) {
    return (label.reach - label.since[part]) / usefulLives[part];
  }
}
