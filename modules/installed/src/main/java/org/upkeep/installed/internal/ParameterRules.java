package org.upkeep.installed.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.adapter.Parameters;
import org.upkeep.fields.Default;
import org.upkeep.support.Suggestions;

/**
 * How a program's own parameters are vetted. The program is the judge: each one is first tried on a
 * tiny model, since most programs would only warn of a bad one, and solve on without it.
 *
 * @param rejected a regular expression for the program's complaint
 * @param withheld a regular expression for the names that would change the question
 * @param switchedOn the value that stands for none, if some options take none
 * @param names some of the names, from which to suggest the nearest
 * @param listing how to learn the names from the program, for the same purpose
 */
public record ParameterRules(
    String rejected,
    @Nullable String withheld,
    @Nullable String switchedOn,
    @Default("[]") List<String> names,
    Definition.@Nullable Query listing) {

  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w/. -]*");

  /** A word or a number: not a path, another option, or anything that could end a line. */
  private static final Pattern VALUE = Pattern.compile("([+-](?=[\\d.]))?[\\w.][\\w.+-]*");

  public ParameterRules {
    LogPatterns.validate("rejected", rejected, 0);
    LogPatterns.validate("withheld", withheld, 0);
  }

  /** Refuses what must not reach the program even on trial. */
  void screen(String solver, String name, String value) {
    if (!NAME.matcher(name).matches()) {
      throw new InvalidInputException(solver + " has no parameter " + Suggestions.quote(name));
    }
    if (withheld != null && name.matches(withheld)) {
      throw Parameters.withheld(solver, name, "it would change the question, or hide the answer");
    }
    if (!VALUE.matcher(value).matches()) {
      throw Parameters.badValue(solver, name, value, "a number or a plain word");
    }
  }

  /** Returns a value as the program takes it. */
  String written(String value) {
    return value.equals(switchedOn) ? "" : value;
  }
}
