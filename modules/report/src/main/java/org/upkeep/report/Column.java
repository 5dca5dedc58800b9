package org.upkeep.report;

import static java.util.Comparator.comparingInt;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.upkeep.support.Numbers;

/**
 * How the cells of one column of a table line up.
 *
 * @param numeric whether they stand to the right
 * @param longestFraction the longest run of a point and digits, which the others are padded to
 */
record Column(boolean numeric, String longestFraction) {
  private static final Pattern DECIMAL = Pattern.compile("[-+]?[0-9,]+(\\.[0-9]+|)%?");

  /** On a phone, longer text wraps even in a table that scrolls. */
  private static final int LONGEST_UNWRAPPED = 20;

  /** Text such as "12.5%" counts as a number if the column holds nothing else. */
  static Column of(List<Object> cells) {
    List<String> texts = cells.stream().map(Column::text).filter(text -> !text.isBlank()).toList();
    boolean numeric =
        cells.stream().anyMatch(Number.class::isInstance)
            || (!texts.isEmpty() && texts.stream().allMatch(DECIMAL.asMatchPredicate()));
    String longestFraction =
        texts.stream()
            .map(DECIMAL::matcher)
            .filter(Matcher::matches)
            .map(decimal -> decimal.group(1))
            .max(comparingInt(String::length))
            .orElse("");
    return new Column(numeric, longestFraction);
  }

  String heading(Object name) {
    return numeric ? Html.element("th", "number", text(name)) : Html.element("th", text(name));
  }

  /** The style sheet draws the padding unseen, so that points line up and copies stay clean. */
  String cell(Object value) {
    String text = text(value);
    if (!numeric) {
      return text.length() > LONGEST_UNWRAPPED
          ? Html.element("td", "prose", text)
          : Html.element("td", text);
    }
    Matcher decimal = DECIMAL.matcher(text);
    String padding = decimal.matches() ? longestFraction.substring(decimal.group(1).length()) : "";
    return padding.isEmpty()
        ? Html.element("td", "number", text)
        : "<td class=\"number\" data-pad=\"" + padding + "\">" + Html.escape(text) + "</td>";
  }

  private static String text(Object cell) {
    return cell instanceof Number number ? Numbers.cell(number) : cell.toString();
  }
}
