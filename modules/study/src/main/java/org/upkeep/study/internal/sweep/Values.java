package org.upkeep.study.internal.sweep;

import static java.util.stream.Collectors.joining;

import org.upkeep.io.internal.text.Decimals;
import org.upkeep.io.internal.text.Node;

/** A document's values, for tables and charts. */
final class Values {
  private static final int LONGEST = 50;

  private Values() {}

  /** Returns a number or a percentage as a number, and anything else as NaN. */
  static double position(Node value) {
    String number = text(value).replaceFirst("%$", "");
    return Decimals.isPlain(number) ? Double.parseDouble(number) : Double.NaN;
  }

  static Object cell(Node value) {
    return Decimals.isPlain(text(value)) ? (Object) Double.valueOf(text(value)) : text(value);
  }

  /** Returns a value in brief: an object as its values or its name, and inner lists joined by +. */
  static String text(Node value) {
    if (value instanceof Node.Mapping object) {
      String all = object.fields().values().stream().map(Values::text).collect(joining(": "));
      return all.length() > LONGEST ? object.text("name").orElse(all) : all;
    }
    if (value instanceof Node.Sequence list) {
      return list.items().stream()
          .map(item -> item instanceof Node.Sequence ? text(item).replace(", ", "+") : text(item))
          .collect(joining(", "));
    }
    return value instanceof Node.Scalar scalar ? scalar.text() : "null";
  }
}
