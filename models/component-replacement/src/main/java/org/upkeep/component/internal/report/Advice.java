package org.upkeep.component.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.ReplacementPlan;
import org.upkeep.component.ThresholdPlan;
import org.upkeep.component.Timing;
import org.upkeep.component.WearLaw;
import org.upkeep.component.internal.evaluation.Frequencies;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.support.Numbers;

/** A policy or thresholds, in a sentence or two. */
final class Advice {
  private static final int MOST_NAMED = 5;

  private final ComponentReplacement system;
  private final StateSpace space;
  private final Frequencies frequencies;

  /** What a component does at its limit, in the user's terms. */
  private final String ends;

  private Advice(ComponentReplacement system, Frequencies frequencies) {
    this.system = system;
    this.space = StateSpace.of(system);
    this.frequencies = frequencies;
    boolean failing =
        system.components().stream().allMatch(each -> each.wearLaw() instanceof WearLaw.Ageing);
    this.ends = failing ? "fails" : "reaches its wear limit";
  }

  static String of(ComponentReplacement system, ReplacementPlan plan, Frequencies frequencies) {
    var advice = new Advice(system, frequencies);
    return plan instanceof ThresholdPlan rule ? advice.thresholds(rule) : advice.policy();
  }

  private String thresholds(ThresholdPlan rule) {
    var joiners = new ArrayList<String>();
    for (int i = 0; i < space.components(); i++) {
      int threshold = Objects.requireNonNull(rule.thresholds().get(space.names().get(i)));
      if (threshold < space.limit(i)) {
        joiners.add(space.names().get(i) + " from " + level(i, threshold));
      }
    }
    return "When a component "
        + ends
        + ", replace it"
        + (joiners.isEmpty()
            ? ", and nothing early."
            : ", and with it " + Phrases.listed(joiners, "and") + ".");
  }

  private String policy() {
    List<String> abandoned = names(frequencies::isAbandoned);
    if (abandoned.size() == space.components()) {
      return "Replace nothing: in the long run, that costs least even with the system down.";
    }
    if (frequencies.interventions() == 0) {
      return "Replace nothing: in the long run, nothing "
          + (abandoned.isEmpty() ? "wears out." : "is worth it.");
    }
    List<String> waiting = names(i -> frequencies.waits(i) && !frequencies.isAbandoned(i));
    return replacing(waiting.isEmpty() && abandoned.isEmpty())
        + (waiting.isEmpty()
            ? ""
            : " When " + Phrases.listed(waiting, "or") + " " + ends + ", it can pay to wait.")
        + (abandoned.isEmpty() ? "" : " Never replace " + Phrases.listed(abandoned, "or") + ".");
  }

  private String replacing(boolean atOnce) {
    List<String> early = names(i -> frequencies.early(i) > 0);
    if (early.isEmpty()) {
      return (atOnce ? "Replace each component only when it " : "Replace no component before it ")
          + ends
          + ".";
    }
    if (space.components() == 1) {
      return "Replace %s at %s, or sooner if it %s."
          .formatted(early.get(0), level(0, frequencies.earliest(0)), ends);
    }
    if (system.replace() == Timing.AT_LIMIT_OR_ALL) {
      return "Replace a component when it "
          + ends
          + ", and everything together when the system is worn enough.";
    }
    boolean all = early.size() == space.components();
    if (frequencies.unforced() == 0) {
      return (atOnce
              ? "Wait until a component " + ends + ", then replace it along with "
              : "Act only once a component " + ends + ", and replace it along with ")
          + (all ? "any that is" : Phrases.listed(early, "or") + " if")
          + " worn enough.";
    }
    List<String> latest =
        IntStream.range(0, space.components())
            .filter(i -> frequencies.latest(i) < space.limit(i))
            .mapToObj(i -> space.names().get(i) + " by " + level(i, frequencies.latest(i)))
            .toList();
    if (!latest.isEmpty()
        && latest.size() <= MOST_NAMED
        && frequencies.simulatedPeriods() == null) {
      return "Replace "
          + Phrases.listed(latest, "and")
          + (atOnce ? ", and any component that " + ends : "")
          + "; add others that are worn enough.";
    }
    return "Replace %s early when worn enough: %s of replacements are purely preventive."
        .formatted(
            all ? "any component" : Phrases.listed(early, "or"),
            Numbers.percent(frequencies.unforced() / frequencies.interventions()));
  }

  private String level(int component, int level) {
    Double length = system.periodLength();
    return length != null && system.components().get(component).wearLaw() instanceof WearLaw.Ageing
        ? "age " + Numbers.amount(level * length)
        : "level " + level;
  }

  private List<String> names(IntPredicate test) {
    return IntStream.range(0, space.components())
        .filter(test)
        .mapToObj(space.names()::get)
        .toList();
  }
}
