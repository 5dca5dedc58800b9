package org.upkeep.dp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upkeep.dp.internal.BellmanBounds;
import org.upkeep.dp.internal.Certificate;
import org.upkeep.dp.internal.Listing;

/**
 * What to do in every state of a {@link DecisionProcess}. Actions are numbered from 0 within their
 * state, in the order in which they were added. Immutable.
 *
 * <p>A policy randomises only where a linear program with side limits needs it to.
 */
public final class Policy {
  private final int[][] actions;
  private final Map<Long, List<Choice>> mixed;
  private final @Nullable Certificate certificate;

  /** The bounds last drawn, since a check is followed by a request for its bound. */
  private volatile @Nullable BellmanBounds bounds;

  /**
   * An action, and how likely it is to be taken.
   *
   * @param action its number within the state
   * @param probability above 0, and at most 1
   */
  public record Choice(int action, double probability) {}

  /** Takes a listed action for each period and state. The arrays become the policy's own. */
  Policy(Listing listing, int[][] listed, @Nullable Certificate certificate) {
    this.certificate = certificate;
    for (int[] period : listed) {
      Arrays.setAll(period, state -> period[state] - listing.firstAction(state));
    }
    this.actions = listed;
    this.mixed = Map.of();
  }

  /** Takes the probability of every listed action in each period. */
  Policy(Listing listing, double[]... probabilities) {
    this.actions = new int[probabilities.length][listing.states()];
    this.mixed = new HashMap<>();
    this.certificate = null;
    for (int period = 0; period < actions.length; period++) {
      for (int state = 0; state < listing.states(); state++) {
        var choices = new ArrayList<Choice>();
        for (int a = listing.firstAction(state); a < listing.endAction(state); a++) {
          if (probabilities[period][a] > 0) {
            choices.add(new Choice(a - listing.firstAction(state), probabilities[period][a]));
          }
        }
        choices.sort(Comparator.comparingDouble(Choice::probability).reversed());
        actions[period][state] = choices.get(0).action();
        if (choices.size() > 1) {
          mixed.put(key(period, state), List.copyOf(choices));
        }
      }
    }
  }

  /** Returns the number of states. */
  public int states() {
    return actions[0].length;
  }

  /** Returns the horizon, or 1 for a policy that is the same in every period. */
  public int periods() {
    return actions.length;
  }

  /** Returns the action in a state; where the policy randomises, the likeliest. */
  public int action(int state) {
    return action(0, state);
  }

  /** Returns the action in a state, in a period counted from 0. */
  public int action(int period, int state) {
    return actions[period][state];
  }

  /** Returns the actions that are taken in a state, the likeliest first. */
  public List<Choice> choices(int state) {
    return choices(0, state);
  }

  /** Returns the actions that are taken in a state in a period, the likeliest first. */
  public List<Choice> choices(int period, int state) {
    List<Choice> several = mixed.get(key(period, state));
    return several != null ? several : List.of(new Choice(action(period, state), 1));
  }

  /** Returns whether any state has more than one action. */
  public boolean randomises() {
    return !mixed.isEmpty();
  }

  BellmanBounds bounds(Listing listing, int start, Criterion criterion) {
    BellmanBounds known = bounds;
    if (known == null || !known.areFor(listing, start, criterion)) {
      known = new BellmanBounds(listing, start, criterion, this, certificate);
      bounds = known;
    }
    return known;
  }

  private long key(int period, int state) {
    return (long) period * states() + state;
  }
}
