package org.upkeep.dp;

import java.util.List;

/**
 * A path through an {@link AcyclicGraph}, from its source to its sink.
 *
 * @param arcs the arcs in order, by the numbers that the builder gave them
 */
public record Route(List<Integer> arcs) {
  /** Copies the arcs. */
  public Route {
    arcs = List.copyOf(arcs);
  }
}
