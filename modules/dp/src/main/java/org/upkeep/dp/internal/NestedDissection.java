package org.upkeep.dp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * George and Liu's automatic nested dissection: an order of elimination in which a piece of the
 * graph is cut at the middle level of a breadth-first search, and the cut goes after the parts. The
 * direction of a move is ignored.
 *
 * <p>It takes O(moves · log states), and tells the work of the elimination before any is done. On a
 * lattice in the plane that is O(states^1.5).
 */
final class NestedDissection {
  /** A piece with no more states than this is not cut. */
  private static final int LARGEST_WHOLE = 12;

  /**
   * A state with this many times the mean number of neighbours, such as "new", would bring all
   * levels together. Such hubs are cut out first.
   */
  private static final int HUB = 4;

  /** The heap that is allowed for each number that the elimination holds. */
  private static final int BYTES_PER_ENTRY = 32;

  /**
   * Some states that are eliminated together, once the parts that they separate have been.
   *
   * @param states these, and then the states of earlier cuts that they or their parts touch
   * @param own how many of them are eliminated here
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier; never compared.
  record Front(int[] states, int own, List<Front> parts) {}

  private final Rates[] directions;
  private final RunLimits limits;
  private final boolean[] placed;

  /** The number of the latest search to meet each state. */
  private final int[] metBy;

  private final int[] level;
  private final int[] queue;
  private int searches;
  private double workLeft;
  private double entriesLeft = (double) Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY;

  private NestedDissection(Rates chain, Rates reversed, double mostWork, RunLimits limits) {
    this.directions = new Rates[] {chain, reversed};
    this.limits = limits;
    this.workLeft = mostWork;
    this.placed = new boolean[chain.states()];
    this.metBy = new int[chain.states()];
    this.level = new int[chain.states()];
    this.queue = new int[chain.states()];
  }

  /** Returns the last front, unless the multiplications or the heap would not be enough. */
  static Optional<Front> of(Rates chain, Rates reversed, double mostWork, RunLimits limits) {
    var dissection = new NestedDissection(chain, reversed, mostWork, limits);
    double most = HUB * 2.0 * chain.moves() / chain.states();
    int[] all = IntStream.range(0, chain.states()).toArray();
    int[] hubs =
        Arrays.stream(all)
            .filter(s -> chain.end(s) - chain.first(s) + reversed.end(s) - reversed.first(s) > most)
            .toArray();
    Front last = dissection.cut(all, hubs, new Ints());
    return dissection.isAffordable() ? Optional.of(last) : Optional.empty();
  }

  private boolean isAffordable() {
    return workLeft >= 0 && entriesLeft >= 0;
  }

  /** Takes some states out of a piece, and dissects each part that is left. */
  private Front cut(int[] piece, int[] own, Ints border) {
    int[] states = Arrays.copyOf(own, own.length + border.size());
    System.arraycopy(border.toArray(), 0, states, own.length, border.size());
    workLeft -= (Math.pow(states.length, 3) - Math.pow(border.size(), 3)) / 3;
    entriesLeft -= Math.pow(states.length, 2);
    for (int state : own) {
      placed[state] = true;
    }
    var parts = new ArrayList<Front>();
    for (int k = 0; k < piece.length && isAffordable(); k++) {
      if (!placed[piece[k]]) {
        parts.add(dissect(piece[k]));
      }
    }
    // The moves within the border are handed on, and not kept.
    entriesLeft += isAffordable() ? Math.pow(border.size(), 2) : 0;
    return new Front(states, own.length, parts);
  }

  /** Searches again from the farthest state, whose levels are many and so narrow. */
  private Front dissect(int member) {
    var border = new Ints();
    int size = search(member, border);
    if (size <= LARGEST_WHOLE) {
      int[] piece = Arrays.copyOf(queue, size);
      return cut(piece, piece, border);
    }
    limits.check();
    search(queue[size - 1], new Ints());
    int middle = level[queue[size / 2]];
    int from = size / 2;
    int to = from;
    while (level[queue[from - 1]] == middle) {
      from--;
    }
    while (to < size && level[queue[to]] == middle) {
      to++;
    }
    return cut(Arrays.copyOf(queue, size), Arrays.copyOfRange(queue, from, to), border);
  }

  /** Queues a state's piece by level, lists the placed states around it, and returns its size. */
  private int search(int root, Ints border) {
    searches++;
    metBy[root] = searches;
    level[root] = 0;
    queue[0] = root;
    int size = 1;
    for (int head = 0; head < size; head++) {
      int state = queue[head];
      for (Rates moves : directions) {
        for (int k = moves.first(state); k < moves.end(state); k++) {
          int next = moves.target(k);
          if (metBy[next] == searches) {
            continue;
          }
          metBy[next] = searches;
          if (placed[next]) {
            border.add(next);
          } else {
            level[next] = level[state] + 1;
            queue[size++] = next;
          }
        }
      }
    }
    return size;
  }
}
