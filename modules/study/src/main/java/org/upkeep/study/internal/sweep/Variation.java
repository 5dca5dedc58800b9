package org.upkeep.study.internal.sweep;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.FieldPath;
import org.upkeep.io.internal.Setting;
import org.upkeep.io.internal.Trees;
import org.upkeep.io.internal.text.Decimals;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.support.Suggestions;

/**
 * A field and the values that it takes: a list ({@code 1,2,5}), a range ({@code 20:50:1}), either
 * of them in percent for relative changes ({@code -50%:50%:10%}), or {@code @FILE} for a list in
 * JSON or YAML.
 *
 * @param files the file that the values came from, if any
 */
public record Variation(FieldPath path, List<Node> values, List<Path> files) {
  private static final String NUMBER = "\\s*([-+]?[\\d.]+(?:[eE][-+]?\\d{1,3})?)\\s*(%?)\\s*";
  private static final Pattern RANGE =
      Pattern.compile(NUMBER + ":" + NUMBER + "(?::" + NUMBER + ")?");

  /** No value starts with a spare zero, so this is 1,000 or 0,05. */
  private static final Pattern COMMA_IN_NUMBER = Pattern.compile("\\d,0\\d");

  private static final Pattern PERCENTAGE = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)%");

  public static Variation parse(String text) {
    int equals = text.indexOf('=');
    if (equals < 0) {
      throw new InvalidInputException(
          "--vary "
              + text
              + " has no values; write PATH=1,2,5 or PATH=20:50:1 or PATH=-50%:50%:10%");
    }
    FieldPath path = FieldPath.parse(text.substring(0, equals).strip());
    String values = text.substring(equals + 1).strip();
    Origin origin =
        values.startsWith("@")
            ? Origin.of(Path.of(values.substring(1)))
            : Origin.named("--vary " + path);
    if (!values.startsWith("@") && COMMA_IN_NUMBER.matcher(values).find()) {
      throw origin.error(0, "a comma separates values here; write numbers as 1000 or 0.05");
    }
    Node list =
        values.startsWith("@")
            ? Trees.read(origin.files().get(0), origin)
            : Trees.value("[" + values + "]", origin);
    if (!(list instanceof Node.Sequence items) || items.items().isEmpty()) {
      throw origin.error(0, "there are no values; give a list of at least one");
    }
    var expanded = new ArrayList<Node>();
    for (Node item : items.items()) {
      expanded.addAll(expand(item, origin));
      Sweep.requireSize(expanded.size());
    }
    return new Variation(path, List.copyOf(expanded), origin.files());
  }

  private static List<Node> expand(Node item, Origin origin) {
    if (!(item instanceof Node.Scalar scalar)) {
      return List.of(item);
    }
    String text = scalar.text();
    if (PERCENTAGE.matcher(text).matches()) {
      return List.of(value(new BigDecimal(text.replace("%", "")), true));
    }
    Matcher range = RANGE.matcher(text);
    if (range.matches()) {
      return range(range, origin);
    }
    if (text.matches("[-+.\\d].*:.*")) {
      throw origin.error(
          0, Suggestions.quote(text) + " is not a range; write FROM:TO:STEP, with decimal points");
    }
    return List.of(item);
  }

  /** Decimal arithmetic keeps 0.1:0.3:0.1 from missing its end. */
  private static List<Node> range(Matcher range, Origin origin) {
    boolean relative = !range.group(2).isEmpty();
    boolean stepped = range.group(5) != null;
    if (!range.group(4).equals(range.group(2))
        || (stepped && !range.group(6).equals(range.group(2)))) {
      throw origin.error(
          0, range.group() + " mixes percentages and values; put % on all parts or on none");
    }
    BigDecimal from = number(range.group(1), origin);
    BigDecimal span = number(range.group(3), origin).subtract(from);
    BigDecimal size = stepped ? number(range.group(5), origin).abs() : BigDecimal.ONE;
    if (size.signum() == 0) {
      throw origin.error(0, range.group() + " has a step of 0; give one above 0");
    }
    double count = span.abs().divideToIntegralValue(size).doubleValue() + 1;
    Sweep.requireSize(count);
    BigDecimal step = span.signum() < 0 ? size.negate() : size;
    return IntStream.range(0, (int) count)
        .mapToObj(i -> value(from.add(step.multiply(BigDecimal.valueOf(i))), relative))
        .toList();
  }

  private static BigDecimal number(String text, Origin origin) {
    if (!Decimals.isPlain(text)) {
      throw origin.error(0, Suggestions.quote(text) + " is not a number");
    }
    return new BigDecimal(text);
  }

  private static Node value(BigDecimal number, boolean relative) {
    String digits = number.stripTrailingZeros().toPlainString();
    return new Node.Scalar(relative ? (number.signum() < 0 ? "" : "+") + digits + "%" : digits, 0);
  }

  Setting at(int position) {
    return new Setting(path, values.get(position));
  }
}
