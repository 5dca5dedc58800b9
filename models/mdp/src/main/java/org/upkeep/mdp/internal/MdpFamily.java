package org.upkeep.mdp.internal;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.upkeep.mdp.Mdp;
import org.upkeep.mdp.MdpFigures;
import org.upkeep.spi.Family;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/** The kind {@code mdp}. */
public final class MdpFamily implements Family {
  private static final int BYTES_PER_STATE = 2500;

  @Override
  public String kind() {
    return "mdp";
  }

  @Override
  public String summary() {
    return "Which action to take in each state of any finite Markov decision process";
  }

  @Override
  public Class<Mdp> problemType() {
    return Mdp.class;
  }

  @Override
  public Class<MdpFigures> figuresType() {
    return MdpFigures.class;
  }

  /**
   * Returns a machine with {@code size} grades of wear, which can be run, overhauled or replaced.
   */
  @Override
  public Mdp generate(int size, long seed) {
    Require.atLeast("the size", size, 1);
    Heap.require("a process of " + Numbers.count(size, "state"), (double) BYTES_PER_STATE * size);
    var random = new Random(seed);
    int price = 400 + 20 * random.nextInt(20) + 10 * size;
    var machine = Mdp.builder();
    for (int wear = 0; wear < size; wear++) {
      int slight = 20 + random.nextInt(40);
      int severe = 1 + random.nextInt(10);
      var percentages = new TreeMap<String, Integer>();
      percentages.put(grade(wear), 100 - slight - severe);
      percentages.merge(grade(Math.min(size - 1, wear + 1)), slight, Integer::sum);
      percentages.merge(
          grade(Math.min(size - 1, wear + 2 + random.nextInt(4))), severe, Integer::sum);
      var next = new TreeMap<String, Double>();
      percentages.forEach((state, percentage) -> next.put(state, percentage / 100.0));
      machine.action(
          grade(wear), "run", 10 + Math.floor(400.0 * wear / size) + random.nextInt(10), next);
      if (wear > 0) {
        machine.action(
            grade(wear), "overhaul", price / 3 + random.nextInt(40), Map.of(grade(wear / 2), 1.0));
        machine.action(grade(wear), "replace", price, Map.of(grade(0), 1.0));
      }
    }
    return machine.build();
  }

  private static String grade(int wear) {
    return "wear" + wear;
  }
}
