package org.upkeep.dp.internal;

import java.util.function.IntFunction;
import org.upkeep.dp.OccupancyProgram;

/**
 * What an occupancy program calls things.
 *
 * @param states a state's name
 * @param actions an action's name
 */
public record OccupancyNames(
    IntFunction<String> states, OccupancyProgram.ByAction<String> actions) {
  /** Returns {@code stem(state)}, or {@code stem(3,state)} with the prefix {@code "3,"}. */
  String row(String stem, String prefix, int state) {
    return stem + "(" + prefix + states.apply(state) + ")";
  }

  String column(String stem, String prefix, int state, int action) {
    return stem + "(" + prefix + states.apply(state) + "," + actions.of(state, action) + ")";
  }
}
