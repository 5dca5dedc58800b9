package org.upkeep.mdp.internal;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.upkeep.mdp.Mdp;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/** Draws a machine with some grades of wear, which can be run, overhauled or replaced. */
final class Generator {
  private static final int BYTES_PER_STATE = 2500;

  private static final Draw BASE_PRICE = new Draw(20, 20);
  private static final int PRICE_STEP = 20;
  private static final int PRICE_PER_GRADE = 10;
  private static final int OVERHAULS_PER_PRICE = 3;
  private static final Draw OVERHAUL_EXTRA = new Draw(0, 40);
  private static final Draw RUNNING_COST_WHEN_NEW = new Draw(10, 10);
  private static final double RUNNING_COST_OF_FULL_WEAR = 400;
  private static final Draw PERCENT_WEARING_ONE_GRADE = new Draw(20, 40);
  private static final Draw PERCENT_JUMPING = new Draw(1, 10);
  private static final Draw GRADES_JUMPED = new Draw(2, 4);

  private final int grades;
  private final Random random;

  /** One of so many whole numbers from the least, all equally likely. */
  private record Draw(int least, int choices) {}

  private Generator(int grades, long seed) {
    this.grades = grades;
    this.random = new Random(seed);
  }

  static Mdp generate(int grades, long seed) {
    Require.atLeast("the size", grades, 1);
    Heap.require(
        "a process of " + Numbers.count(grades, "state"), (double) BYTES_PER_STATE * grades);
    return new Generator(grades, seed).machine();
  }

  private Mdp machine() {
    int price = PRICE_STEP * draw(BASE_PRICE) + PRICE_PER_GRADE * grades;
    var machine = Mdp.builder();
    for (int wear = 0; wear < grades; wear++) {
      Map<String, Double> next = wearing(wear);
      double running = Math.floor(RUNNING_COST_OF_FULL_WEAR * wear / grades);
      machine.action(grade(wear), "run", running + draw(RUNNING_COST_WHEN_NEW), next);
      if (wear > 0) {
        int overhaul = price / OVERHAULS_PER_PRICE + draw(OVERHAUL_EXTRA);
        machine.action(grade(wear), "overhaul", overhaul, Map.of(grade(wear / 2), 1.0));
        machine.action(grade(wear), "replace", price, Map.of(grade(0), 1.0));
      }
    }
    return machine.build();
  }

  /** Adds whole percentages, so that the probabilities print short. */
  private Map<String, Double> wearing(int wear) {
    int slight = draw(PERCENT_WEARING_ONE_GRADE);
    int severe = draw(PERCENT_JUMPING);
    var percentages = new TreeMap<String, Integer>();
    percentages.put(grade(wear), 100 - slight - severe);
    percentages.merge(grade(wear + 1), slight, Integer::sum);
    percentages.merge(grade(wear + draw(GRADES_JUMPED)), severe, Integer::sum);
    var next = new TreeMap<String, Double>();
    percentages.forEach((state, percentage) -> next.put(state, percentage / 100.0));
    return next;
  }

  private int draw(Draw range) {
    return range.least() + random.nextInt(range.choices());
  }

  private String grade(int wear) {
    return "wear" + Math.min(wear, grades - 1);
  }
}
