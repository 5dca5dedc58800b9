package org.upkeep.component.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.TooLargeException;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.support.Heap;
import org.upkeep.support.Numbers;
import org.upkeep.support.Suggestions;

/**
 * The numbering of states, and of sets of components.
 *
 * <p>States are numbered in lexicographic order of their levels, so the start is state 0 and the
 * last component changes fastest. A set is a bit mask, in which the first component is bit 0.
 */
public final class StateSpace {
  /** The most that solving and then checking a policy hold at once, for each state. */
  private static final int BYTES_PER_STATE = 44;

  /** What each combination of levels after a decision takes, where they outnumber the states. */
  private static final int BYTES_PER_DECISION = 16;

  /** A smaller space fits any heap that Java starts in. */
  private static final int ALWAYS_FITS = 100_000;

  private static final int MOST_COMPONENTS = 30;
  private static final int MOST_STATES = 2_000_000_000;

  private final List<String> names;
  private final int[] limits;
  private final int[] strides;
  private final int size;

  /** Throws {@link TooLargeException} if the heap cannot hold a policy and its values. */
  public StateSpace(List<String> names, List<Integer> wearLimits) {
    double count = 1;
    for (int limit : wearLimits) {
      count *= limit;
    }
    requireRoom(count, names.size());
    this.names = List.copyOf(names);
    this.limits = new int[names.size()];
    this.strides = new int[names.size()];
    this.size = (int) count;
    for (int i = limits.length - 1, stride = 1; i >= 0; stride *= limits[i--]) {
      limits[i] = wearLimits.get(i);
      strides[i] = stride;
    }
  }

  /** Returns the states of a system. */
  public static StateSpace of(ComponentReplacement system) {
    var names = new ArrayList<String>();
    var limits = new ArrayList<Integer>();
    for (Component component : system.components()) {
      limits.add(system.wearLimitOf(names.size()));
      names.add(component.name());
    }
    var space = new StateSpace(names, limits);
    if (system.mayStayAtLimit()) {
      double decisions =
          limits.stream().mapToDouble(limit -> limit + 1.0).reduce(1, (a, b) -> a * b);
      String what =
          "with mayStayAtLimit, a space of %s states and %s decisions"
              .formatted(Numbers.grouped(space.size), Numbers.grouped(decisions));
      if (decisions > MOST_STATES) {
        throw new TooLargeException(
            what + " is beyond any heap; use fewer components or lower wear limits");
      }
      Heap.require(
          what,
          (double) space.size * BYTES_PER_STATE + (decisions - space.size) * BYTES_PER_DECISION);
    }
    return space;
  }

  private static void requireRoom(double count, int components) {
    if (count > MOST_STATES) {
      throw new TooLargeException(
          "a space of "
              + (Double.isFinite(count) ? Numbers.grouped(count) : "over 1e308")
              + " states is beyond the "
              + Numbers.grouped(MOST_STATES)
              + " that any heap (UPKEEP_OPTS=-Xmx<size>) allows;"
              + " use fewer components or lower wear limits");
    }
    if (components > MOST_COMPONENTS) {
      throw new TooLargeException(
          "a policy covers at most "
              + MOST_COMPONENTS
              + " components, but there are "
              + components);
    }
    if (count > ALWAYS_FITS) {
      Heap.require("a space of " + Numbers.grouped(count) + " states", count * BYTES_PER_STATE);
    }
  }

  /** Returns the number of states. */
  public int size() {
    return size;
  }

  /** Returns the number of components. */
  public int components() {
    return limits.length;
  }

  public List<String> names() {
    return names;
  }

  /** Returns the names of the components in a set. */
  public List<String> names(int set) {
    var chosen = new ArrayList<String>(Integer.bitCount(set));
    for (int i = 0; i < limits.length; i++) {
      if (contains(set, i)) {
        chosen.add(names.get(i));
      }
    }
    return chosen;
  }

  public List<Integer> limits() {
    return Arrays.stream(limits).boxed().toList();
  }

  public int limit(int component) {
    return limits[component];
  }

  /** Returns what one more level of a component adds to a state's number. */
  public int stride(int component) {
    return strides[component];
  }

  /** Returns the set of all components. */
  public int everything() {
    return (1 << limits.length) - 1;
  }

  public static boolean contains(int set, int component) {
    return (set >> component & 1) != 0;
  }

  /** Returns the set with these names, or reports the first that is unknown. */
  public int set(Collection<String> chosen) {
    int set = 0;
    for (String name : chosen) {
      int component = names.indexOf(name);
      if (component < 0) {
        throw Suggestions.unknown("component", name, names);
      }
      set |= 1 << component;
    }
    return set;
  }

  /** Returns the set of components that are at their limit. */
  public int atLimit(int[] levels) {
    int set = 0;
    for (int i = 0; i < limits.length; i++) {
      set |= (levels[i] == limits[i] ? 1 : 0) << i;
    }
    return set;
  }

  /** Returns a state's levels, each from 1 to its limit. */
  public int[] levels(int state) {
    int[] levels = new int[limits.length];
    for (int i = 0; i < limits.length; i++) {
      levels[i] = state / strides[i] % limits[i] + 1;
    }
    return levels;
  }

  /** Returns the state with these levels, or reports that there is none. */
  public int state(int[] levels) {
    boolean valid = levels.length == limits.length;
    int state = 0;
    for (int i = 0; valid && i < limits.length; i++) {
      valid = levels[i] >= 1 && levels[i] <= limits[i];
      state += (levels[i] - 1) * strides[i];
    }
    if (!valid) {
      throw new InvalidInputException(
          "no state has the levels "
              + Arrays.toString(levels)
              + "; give one for each component, from 1 to "
              + Arrays.toString(limits));
    }
    return state;
  }

  /** Turns a state's levels into those of the next state, as an odometer does. */
  public void advance(int[] levels) {
    for (int i = limits.length - 1; i >= 0 && ++levels[i] > limits[i]; i--) {
      levels[i] = 1;
    }
  }

  /** Returns a state in the user's terms, such as "CPU 2, GPU 6". */
  public String describe(int state) {
    int[] levels = levels(state);
    var text = new StringJoiner(", ");
    for (int i = 0; i < levels.length; i++) {
      text.add(names.get(i) + " " + levels[i]);
    }
    return text.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StateSpace space
        && names.equals(space.names)
        && Arrays.equals(limits, space.limits);
  }

  @Override
  public int hashCode() {
    return 31 * names.hashCode() + Arrays.hashCode(limits);
  }

  @Override
  public String toString() {
    return String.join(", ", names) + " with wear limits " + Arrays.toString(limits);
  }
}
