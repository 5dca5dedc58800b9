package org.upkeep.mdp;

import static org.upkeep.support.Suggestions.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Bulk;
import org.upkeep.fields.Doc;

/**
 * The action to take in every state, by name. A plan has one of its two fields.
 *
 * @param policy with no horizon, the action in each state
 * @param policyByPeriod with a horizon, such a policy for each period from 0
 */
public record MdpPlan(
    @Doc("With no horizon: the action in each state.") @Bulk @Nullable Map<String, String> policy,
    @Doc("With a horizon: the action in each state, for each period from 0.") @Bulk
        @Nullable List<Map<String, String>> policyByPeriod) {

  /** Copies the policies. Periods in a row that have the same policy share one copy. */
  public MdpPlan {
    policy = policy == null ? null : copy(policy);
    if (policyByPeriod != null) {
      var copies = new ArrayList<Map<String, String>>();
      for (Map<String, String> period : policyByPeriod) {
        boolean repeated = !copies.isEmpty() && copies.get(copies.size() - 1).equals(period);
        copies.add(repeated ? copies.get(copies.size() - 1) : copy(period));
      }
      policyByPeriod = List.copyOf(copies);
    }
  }

  /** Returns the plan that follows one policy for ever. */
  public static MdpPlan stationary(Map<String, String> policy) {
    return new MdpPlan(policy, null);
  }

  /** Returns the plan that has a policy for each period of a horizon. */
  public static MdpPlan byPeriod(List<Map<String, String>> policies) {
    return new MdpPlan(null, policies);
  }

  /** Returns the action in a state; with a horizon, in the first period. */
  public String action(String state) {
    return action(0, state);
  }

  /** Returns the action in a state in a period from 0, or throws {@link NoSuchElementException}. */
  public String action(int period, String state) {
    Map<String, String> actions = policyByPeriod == null ? policy : policyByPeriod.get(period);
    String action = actions == null ? null : actions.get(state);
    if (action == null) {
      throw new NoSuchElementException("the plan has no action for the state " + quote(state));
    }
    return action;
  }

  private static Map<String, String> copy(Map<String, String> policy) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(policy));
  }
}
