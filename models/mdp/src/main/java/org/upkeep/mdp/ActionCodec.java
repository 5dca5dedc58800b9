package org.upkeep.mdp;

import static org.upkeep.support.Suggestions.quote;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Codec;
import org.upkeep.fields.Doc;
import org.upkeep.fields.Inline;
import org.upkeep.support.Require;

/**
 * An action as files hold it: with a cost or a reward, and its probabilities as they are printed.
 */
final class ActionCodec implements Codec<Mdp.Action, ActionCodec.Stored> {
  /** No probability needs more characters, and parsing takes time in their square. */
  private static final int LONGEST = 400;

  record Stored(
      @Doc("A name of its own within the state.") String name,
      @Doc("What it costs, at the period's start.") @Nullable Double cost,
      @Doc("What it earns, in place of a cost. All actions have a reward, or none.")
          @Nullable Double reward,
      @Doc("The probability of each next state, by name, as 0.25 or 1/3. They sum to 1.")
          Map<String, Probability> next) {}

  /** A probability is read as text, which keeps its digits, and is written as a number. */
  sealed interface Probability permits Printed, Value {}

  @Inline
  record Printed(String text) implements Probability {}

  @Inline
  record Value(double value) implements Probability {}

  @Override
  public Class<Stored> storedType() {
    return Stored.class;
  }

  @Override
  public Mdp.Action read(Stored stored) {
    var next = new LinkedHashMap<String, Double>();
    stored.next.forEach((state, given) -> next.put(state, parse(state, text(given))));
    RoundedRows.fault(
            next.values().stream().mapToDouble(Double::doubleValue).sum(),
            () ->
                stored.next.values().stream().mapToDouble(p -> RoundedRows.rounding(text(p))).sum())
        .ifPresent(
            fault -> {
              throw Require.invalid("next", "has " + fault);
            });
    if (stored.reward == null) {
      if (stored.cost == null) {
        throw Require.invalid("cost", "is missing; give a number, or give every action a reward");
      }
      return new Mdp.Action(stored.name, stored.cost, next);
    }
    if (stored.cost != null) {
      throw Require.invalid("reward", "is given beside a cost; give only the one less the other");
    }
    return Mdp.Action.withReward(stored.name, stored.reward, next);
  }

  @Override
  public Stored write(Mdp.Action action) {
    var next = new LinkedHashMap<String, Probability>();
    action.next().forEach((state, probability) -> next.put(state, new Value(probability)));
    return action.rewarded()
        ? new Stored(action.name(), null, action.reward(), next)
        : new Stored(action.name(), action.cost(), null, next);
  }

  private static String text(Probability given) {
    return given instanceof Printed printed
        ? printed.text.strip()
        : Double.toString(((Value) given).value);
  }

  private static double parse(String state, String text) {
    int slash = text.indexOf('/');
    double value =
        slash < 0
            ? decimal(text)
            : decimal(text.substring(0, slash).strip())
                / decimal(text.substring(slash + 1).strip());
    if (!Double.isFinite(value)) {
      throw Require.invalid(
          "next." + state,
          "is " + quote(text) + ", but must be a probability, written as 0.25 or 1/4");
    }
    return value >= 0 && value <= 1 ? value : Require.probability("next." + state, value);
  }

  /** Returns NaN for anything but digits, a sign, a point and an exponent. */
  private static double decimal(String text) {
    try {
      boolean plain = text.length() <= LONGEST && text.chars().allMatch(ActionCodec::isOfDecimal);
      return plain ? Double.parseDouble(text) : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static boolean isOfDecimal(int c) {
    return (c >= '0' && c <= '9') || ".eE+-".indexOf(c) >= 0;
  }
}
