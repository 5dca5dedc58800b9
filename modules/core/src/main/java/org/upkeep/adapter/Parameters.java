package org.upkeep.adapter;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.upkeep.InvalidInputException;
import org.upkeep.support.Suggestions;

/** The errors of {@link org.upkeep.spi.Solver#checkParameter}, in the same words for all. */
public final class Parameters {
  private Parameters() {}

  /** Checks a parameter of a solver whose parameters each take one of a few words. */
  public static void checkChoice(
      String solver, Map<String, List<String>> choices, String name, String value) {
    List<String> words = choices.get(name);
    if (words == null) {
      throw unknown(solver, name, choices.keySet());
    }
    if (!words.contains(value)) {
      throw badValue(solver, name, value, "one of " + String.join(", ", words));
    }
  }

  /** Returns the error for an unknown name. A library's names are long, so a part may match. */
  public static InvalidInputException unknown(
      String solver, String name, Collection<String> known) {
    List<String> sorted = known.stream().sorted().toList();
    String hint = Suggestions.hint(name, sorted);
    if (hint.isEmpty()) {
      String last = name.substring(name.lastIndexOf('/') + 1);
      hint =
          sorted.stream()
              .filter(each -> each.contains(last))
              .min((a, b) -> a.length() - b.length())
              .map(nearest -> "; did you mean " + Suggestions.quote(nearest) + "?")
              .orElse("");
    }
    return new InvalidInputException(
        solver + " has no parameter " + Suggestions.quote(name) + hint);
  }

  /** Returns the error for a value that is not {@code expected}, such as "true or false". */
  public static InvalidInputException badValue(
      String solver, String name, String value, String expected) {
    return new InvalidInputException(
        "%s's %s is %s, but must be %s"
            .formatted(solver, name, Suggestions.quote(value), expected));
  }

  /** Returns the error for a parameter that would change the question, or reach outside the run. */
  public static InvalidInputException withheld(String solver, String name, String why) {
    return new InvalidInputException(solver + "'s " + name + " cannot be set here: " + why);
  }
}
