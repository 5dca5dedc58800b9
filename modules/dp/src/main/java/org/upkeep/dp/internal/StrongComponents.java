package org.upkeep.dp.internal;

import java.util.Arrays;

/** Tarjan's strongly connected components, with its own stack. Linear in states and moves. */
final class StrongComponents {
  private final Rates graph;
  private final int[] component;
  private final int[] discovered;
  private final int[] lowest;
  private final int[] nextMove;
  private final int[] path;
  private final int[] open;
  private int depth;
  private int openCount;
  private int clock;
  private int count;

  private StrongComponents(Rates graph) {
    this.graph = graph;
    int states = graph.states();
    component = new int[states];
    discovered = new int[states];
    lowest = new int[states];
    nextMove = new int[states];
    path = new int[states];
    open = new int[states];
    Arrays.fill(component, -1);
  }

  /** Returns the components, numbered so that no move leads to a higher one. */
  static Groups of(Rates graph) {
    var search = new StrongComponents(graph);
    for (int state = 0; state < graph.states(); state++) {
      if (search.discovered[state] == 0) {
        search.explore(state);
      }
    }
    return Groups.of(search.count, search.component);
  }

  private void explore(int root) {
    enter(root);
    while (depth > 0) {
      int state = path[depth - 1];
      if (nextMove[state] == graph.end(state)) {
        leave(state);
        continue;
      }
      int next = graph.target(nextMove[state]++);
      if (discovered[next] == 0) {
        enter(next);
      } else if (component[next] < 0) {
        lowest[state] = Math.min(lowest[state], discovered[next]);
      }
    }
  }

  private void enter(int state) {
    discovered[state] = ++clock;
    lowest[state] = clock;
    nextMove[state] = graph.first(state);
    path[depth++] = state;
    open[openCount++] = state;
  }

  private void leave(int state) {
    if (--depth > 0) {
      lowest[path[depth - 1]] = Math.min(lowest[path[depth - 1]], lowest[state]);
    }
    if (lowest[state] == discovered[state]) {
      while (component[state] < 0) {
        component[open[--openCount]] = count;
      }
      count++;
    }
  }
}
