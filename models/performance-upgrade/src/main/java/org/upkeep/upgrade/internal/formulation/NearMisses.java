package org.upkeep.upgrade.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the combinations of ages that break the floor under the average by so little that a MILP
 * solver's tolerances could pass them. Tightening the floor rows instead would cut off plans that
 * only just keep the floor, and so give a wrong optimum.
 *
 * <p>The search takes O(steps^(clocks - 1)) time, and gives up on a grid that is too fine. A near
 * miss that a solver then returns fails the plan's evaluation.
 */
final class NearMisses {
  /** As a part of the allowance: ten times the tolerance that solvers have by default. */
  private static final double MARGIN = 1e-5;

  private static final long MOST_TRIED = 2_000_000;
  private static final int MOST_FOUND = 50;

  private final DecayTable decay;
  private final int[] lives;

  /** The ages being tried, as a state at step 0. Clocks that are not yet set are new. */
  private final int[] since;

  private final WorkLimit budget = WorkLimit.ofUnits(MOST_TRIED);
  private final List<int[]> found = new ArrayList<>();

  private NearMisses(DecayTable decay) {
    this.decay = decay;
    since = decay.asBought();
    lives = IntStream.range(0, since.length).map(clock -> lifeAlone(decay, clock)).toArray();
  }

  /** Returns the nearest misses, each as ages by clock that cannot be any younger and miss. */
  static List<int[]> of(DecayTable decay) {
    var search = new NearMisses(decay);
    search.tryAges(0);
    return search.found.stream()
        .sorted(Comparator.comparingDouble(search::loss))
        .limit(MOST_FOUND)
        .toList();
  }

  /** Returns the number of ages within the horizon that a clock can have if all others are new. */
  static int lifeAlone(DecayTable decay, int clock) {
    int[] since = decay.asBought();
    return DecayTable.firstFailure(
        0,
        age -> {
          since[clock] = -age;
          return age <= decay.last() && decay.keeps(since, 0);
        });
  }

  private void tryAges(int clock) {
    boolean innermost = clock == since.length - 1;
    int breaking = DecayTable.firstFailure(0, age -> age < lives[clock] && keepsAt(clock, age));
    if (breaking < lives[clock]) {
      since[clock] = -breaking;
      consider();
    }
    for (int age = 0; !innermost && age < breaking && budget.spend(1); age++) {
      since[clock] = -age;
      tryAges(clock + 1);
    }
    since[clock] = 0;
  }

  private void consider() {
    int[] ages = Arrays.stream(since).map(step -> -step).toArray();
    if (loss(ages) > (1 + MARGIN) * decay.allowance()) {
      return;
    }
    for (int clock = 0; clock < ages.length; clock++) {
      boolean stillMisses = ages[clock] > 0 && !keepsAt(clock, ages[clock] - 1);
      since[clock] = -ages[clock];
      if (stillMisses) {
        return;
      }
    }
    found.add(ages);
  }

  private boolean keepsAt(int clock, int age) {
    since[clock] = -age;
    return decay.keeps(since, 0);
  }

  private double loss(int[] ages) {
    double loss = 0;
    for (int clock = 0; clock < ages.length; clock++) {
      loss += decay.loss(clock, ages[clock]);
    }
    return loss;
  }
}
