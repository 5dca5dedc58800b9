package org.upkeep.upgrade.internal.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DominanceIndexTest {
  @Property(tries = 20, seed = "1")
  void answersAsAScanDoes(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    int parts = random.nextInt(1, 7);
    var index = new DominanceIndex(parts);
    var stored = new ArrayList<Label>();
    for (int step = 20; step < 60; step++) {
      var batch = new ArrayList<Label>();
      for (int i = random.nextInt(60); i > 0; i--) {
        batch.add(label(random, parts, step, step + random.nextInt(1, 12)));
      }
      index.add(batch, step);
      stored.addAll(batch);
      for (int query = 0; query < 20; query++) {
        Label label = label(random, parts, step, step + 1);
        int[] after = label.since.clone();
        int replaced = random.nextInt(parts + 1);
        after[replaced] = label.reach;
        boolean expected = stored.stream().anyMatch(rival -> beats(rival, label, replaced));
        assertThat(index.dominates(label, after)).isEqualTo(expected);
      }
    }
  }

  /** Newer components cost more, so that neither answer is rare. */
  private static Label label(SplittableRandom random, int parts, int step, int reach) {
    int[] since = Arrays.copyOf(random.ints(parts, step - 15, step + 1).toArray(), parts + 1);
    return new Label(null, since, Arrays.stream(since).sum() + random.nextInt(6), reach);
  }

  private static boolean beats(Label rival, Label label, int replaced) {
    return rival.reach > label.reach
        && rival.cost <= label.cost
        && IntStream.range(0, label.since.length)
            .allMatch(i -> i == replaced || rival.since[i] >= label.since[i]);
  }
}
