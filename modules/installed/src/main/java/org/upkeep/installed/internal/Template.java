package org.upkeep.installed.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;

/**
 * Fills in a definition's lines. A line is left out if one of its placeholders has no value in this
 * run, and is repeated for each parameter if it has {@code {name}}.
 *
 * @param values the run's values
 * @param parameters the user's parameters, in order
 */
record Template(Map<Placeholder, String> values, Map<String, String> parameters) {
  static final Template EMPTY = new Template(Map.of(), Map.of());

  private static final Pattern BRACES = Pattern.compile("\\{[^{}\\s]*}");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  /** Refuses a placeholder that does not exist, and quotes that do not close. */
  static void validate(String field, List<String> lines) {
    List<String> known = Arrays.stream(Placeholder.values()).map(String::valueOf).toList();
    for (int i = 0; i < lines.size(); i++) {
      String place = field + "[" + i + "]";
      for (MatchResult found : BRACES.matcher(lines.get(i)).results().toList()) {
        if (!known.contains(found.group())) {
          String hint = Suggestions.hint(found.group(), known);
          throw Require.invalid(
              place,
              "has the unknown placeholder "
                  + found.group()
                  + (hint.isEmpty() ? "; use one of " + String.join(", ", known) : hint));
        }
      }
      if (lines.get(i).chars().filter(c -> c == '"').count() % 2 == 1) {
        throw Require.invalid(place, "has a quotation mark that is never closed");
      }
    }
  }

  static boolean uses(List<String> lines, Placeholder placeholder) {
    return lines.stream().anyMatch(line -> line.contains(placeholder.toString()));
  }

  /** Returns the lines of a file. */
  List<String> lines(List<String> lines) {
    return lines.stream()
        .flatMap(line -> fillings(line).map(filling -> fill(line, filling).strip()))
        .toList();
  }

  /**
   * Returns a command's arguments. A line is split at its spaces, except within double quotes,
   * before it is filled in, so no value can add an argument.
   */
  List<String> words(List<String> lines) {
    var words = new ArrayList<String>();
    for (String line : lines) {
      for (Map<Placeholder, String> filling : fillings(line).toList()) {
        WORD.matcher(line)
            .results()
            .map(word -> fill(word.group(word.group(1) == null ? 2 : 1), filling))
            .filter(word -> !word.isEmpty())
            .forEach(words::add);
      }
    }
    return words;
  }

  /** Returns the values for each copy of a line. */
  private Stream<Map<Placeholder, String>> fillings(String line) {
    Stream<Map<Placeholder, String>> fillings =
        line.contains(Placeholder.NAME.toString())
            ? parameters.entrySet().stream().map(this::valuesWith)
            : Stream.of(values);
    return fillings.filter(
        filling ->
            Arrays.stream(Placeholder.values())
                .allMatch(each -> filling.containsKey(each) || !line.contains(each.toString())));
  }

  private Map<Placeholder, String> valuesWith(Map.Entry<String, String> parameter) {
    var filling = new EnumMap<Placeholder, String>(Placeholder.class);
    filling.putAll(values);
    filling.put(Placeholder.NAME, parameter.getKey());
    filling.put(Placeholder.VALUE, parameter.getValue());
    return filling;
  }

  private static String fill(String text, Map<Placeholder, String> filling) {
    String filled = text;
    for (var value : filling.entrySet()) {
      filled = filled.replace(value.getKey().toString(), value.getValue());
    }
    return filled;
  }
}
