package org.upkeep.component.internal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.Dependence;
import org.upkeep.component.internal.PolicyTable;
import org.upkeep.component.internal.StateSpace;
import org.upkeep.dp.MarkovChain;

/**
 * A policy's chain with its transitions listed, for direct solves that slow mixing cannot stall.
 */
final class ListedChain {
  private static final double MOST_TRANSITIONS = 2e6;
  private static final int BYTES_PER_TRANSITION = 100;

  private final ComponentReplacement system;
  private final StateSpace space;
  private final int[] order;
  private final MarkovChain.Builder chain;

  private ListedChain(ComponentReplacement system, StateSpace space) {
    this.system = system;
    this.space = space;
    this.order = Chain.likeliestFirst(system);
    this.chain = MarkovChain.builder(space.size());
  }

  /** Returns the chain over the states that the start reaches, unless it is too large to list. */
  static Optional<MarkovChain> of(ComponentReplacement system, PolicyTable policy) {
    StateSpace space = policy.space();
    double room =
        Math.min(
            MOST_TRANSITIONS, (double) Runtime.getRuntime().maxMemory() / BYTES_PER_TRANSITION);
    if (space.size() > room) {
      return Optional.empty();
    }
    var listing = new ListedChain(system, space);
    var seen = new BitSet();
    var pending = new ArrayDeque<>(List.of(0));
    seen.set(0);
    while (!pending.isEmpty()) {
      int state = pending.remove();
      for (PolicyTable.Share share : policy.shares(state)) {
        List<Move> moves = listing.moves(space.levels(state), share.set());
        room -= moves.size();
        if (room < 0) {
          return Optional.empty();
        }
        for (Move move : moves) {
          listing.chain.add(state, move.to(), share.probability() * move.chance());
          if (!seen.get(move.to())) {
            seen.set(move.to());
            pending.add(move.to());
          }
        }
      }
    }
    return Optional.of(listing.chain.build());
  }

  private record Move(int to, double chance) {}

  /**
   * Splits the outcomes by each kept component in turn. Under one draw only the last outcome
   * splits, as a component can wear only if all the likelier ones have.
   */
  private List<Move> moves(int[] levels, int set) {
    for (int i = 0; i < levels.length; i++) {
      levels[i] = StateSpace.contains(set, i) ? 1 : levels[i];
    }
    boolean nested = system.dependence() == Dependence.NESTED;
    var moves = new ArrayList<>(List.of(new Move(space.state(levels), 1)));
    for (int i : order) {
      double wear = StateSpace.contains(set, i) ? 0 : system.wearProbabilityOf(i);
      for (int k = moves.size() - 1, first = nested ? k : 0; wear > 0 && k >= first; k--) {
        Move whole = moves.get(k);
        double worn = nested ? wear : wear * whole.chance();
        double unworn = nested ? whole.chance() - wear : (1 - wear) * whole.chance();
        moves.set(k, new Move(whole.to(), unworn));
        moves.add(new Move(whole.to() + space.stride(i), worn));
      }
      moves.removeIf(move -> move.chance() == 0);
    }
    return moves;
  }
}
