package org.upkeep.component.internal.plan;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.component.CalendarPlan;
import org.upkeep.component.Policy;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.ThresholdPlan;
import org.upkeep.fields.Codec;
import org.upkeep.support.Require;

/** Converts between plans and what files hold for them. */
public final class PlanCodec implements Codec<ReplacementPlan, StoredPlan> {
  /** A policy of more states than this is packed. */
  private static final int MOST_LISTED = 100_000;

  @Override
  public Class<StoredPlan> storedType() {
    return StoredPlan.class;
  }

  @Override
  public StoredPlan write(ReplacementPlan plan) {
    if (plan instanceof ThresholdPlan rule) {
      return new StoredPlan(null, null, null, null, rule.thresholds(), null);
    }
    if (plan instanceof CalendarPlan dates) {
      var calendar =
          new StoredPlan.Calendar(dates.basePeriod(), dates.basePeriodsInCycle(), dates.every());
      return new StoredPlan(null, null, null, null, null, calendar);
    }
    PolicyTable policy = PolicyTable.of((Policy) plan);
    StateSpace space = policy.space();
    if (space.size() <= MOST_LISTED) {
      var entries = entries(policy, IntStream.range(0, space.size()).toArray());
      return new StoredPlan(space.names(), space.limits(), entries, null, null, null);
    }
    var mixed = entries(policy, policy.mixes().keySet().stream().mapToInt(s -> s).toArray());
    return new StoredPlan(
        space.names(),
        space.limits(),
        mixed.isEmpty() ? null : mixed,
        Packing.pack(policy),
        null,
        null);
  }

  /** Returns a view that makes each entry as it is asked for. */
  private static List<StoredPlan.Entry> entries(PolicyTable policy, int[] states) {
    int[] first = new int[states.length + 1];
    for (int i = 0; i < states.length; i++) {
      first[i + 1] = first[i] + policy.shares(states[i]).size();
    }
    return new AbstractList<>() {
      @Override
      public StoredPlan.Entry get(int index) {
        int found = Arrays.binarySearch(first, Objects.checkIndex(index, size()));
        int i = found >= 0 ? found : -found - 2;
        List<PolicyTable.Share> shares = policy.shares(states[i]);
        PolicyTable.Share share = shares.get(index - first[i]);
        var levels = new ArrayList<Integer>();
        for (int level : policy.space().levels(states[i])) {
          levels.add(level);
        }
        Double probability = shares.size() > 1 ? share.probability() : null;
        return new StoredPlan.Entry(levels, policy.space().names(share.set()), probability);
      }

      @Override
      public int size() {
        return first[states.length];
      }
    };
  }

  @Override
  public ReplacementPlan read(StoredPlan stored) {
    boolean policy = stored.policy() != null || stored.packedPolicy() != null;
    Map<String, Integer> thresholds = stored.thresholds();
    StoredPlan.Calendar calendar = stored.calendar();
    int kinds = (policy ? 1 : 0) + (thresholds != null ? 1 : 0) + (calendar != null ? 1 : 0);
    if (kinds != 1) {
      throw new InvalidInputException(
          "a plan needs one of policy, thresholds and calendar, but has "
              + (kinds == 0 ? "none; a large policy is written only by solve -o FILE" : "several"));
    }
    if (thresholds != null) {
      return ThresholdPlan.of(thresholds);
    }
    return calendar != null
        ? new CalendarPlan(calendar.basePeriod(), calendar.basePeriodsInCycle(), calendar.every())
        : readPolicy(stored);
  }

  private static PolicyTable readPolicy(StoredPlan stored) {
    StateSpace space = space(stored.components(), stored.wearLimits());
    var listed = byState(space, Objects.requireNonNullElse(stored.policy(), List.of()));
    List<String> packed = stored.packedPolicy();
    if (packed == null) {
      return PolicyTable.of(space, state -> listed.getOrDefault(state, List.of()));
    }
    return PolicyTable.amended(space, Packing.unpack(space, packed), listed);
  }

  private static StateSpace space(@Nullable List<String> names, @Nullable List<Integer> limits) {
    if (names == null || limits == null) {
      throw Require.invalid(
          names == null ? "components" : "wearLimits", "is missing, but a policy needs it");
    }
    if (Require.nonEmpty("components", names).size() != limits.size()) {
      throw Require.invalid("wearLimits", "needs one entry for each of the components");
    }
    for (int i = 0; i < limits.size(); i++) {
      Require.atLeast("wearLimits[" + i + "]", limits.get(i), 1);
    }
    return new StateSpace(names, limits);
  }

  private static Map<Integer, List<PolicyTable.Share>> byState(
      StateSpace space, List<StoredPlan.Entry> entries) {
    var shares = new HashMap<Integer, List<PolicyTable.Share>>();
    for (int i = 0; i < entries.size(); i++) {
      StoredPlan.Entry entry = entries.get(i);
      try {
        int state = space.state(entry.levels().stream().mapToInt(level -> level).toArray());
        double chance = Objects.requireNonNullElse(entry.probability(), 1.0);
        shares
            .computeIfAbsent(state, unseen -> new ArrayList<>(1))
            .add(
                new PolicyTable.Share(
                    space.set(entry.replace()), Require.probability("probability", chance)));
      } catch (InvalidInputException e) {
        throw Require.invalid("policy[" + i + "]", "is wrong: " + e.getMessage());
      }
    }
    return shares;
  }
}
