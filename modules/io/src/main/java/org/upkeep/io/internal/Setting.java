package org.upkeep.io.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.text.Decimals;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.support.Numbers;
import org.upkeep.support.Suggestions;

/**
 * A change to an instance, written {@code PATH=VALUE}. The value {@code null} removes the field,
 * and a percentage such as {@code -10%} scales the numbers that are there.
 */
public record Setting(FieldPath path, Node value) {
  public static List<Setting> parseAll(List<String> texts) {
    return texts.stream().map(Setting::parse).toList();
  }

  public static Setting parse(String text) {
    int equals = text.indexOf('=');
    if (equals < 0) {
      throw new InvalidInputException(
          Suggestions.quote(text)
              + " has no value; write PATH=VALUE, as in components[1].price=90");
    }
    FieldPath path = FieldPath.parse(text.substring(0, equals).strip());
    String value = text.substring(equals + 1);
    if (value.isBlank()) {
      throw new InvalidInputException(
          path + " has no value after the =; to remove the field, write " + path + "=null");
    }
    return new Setting(path, Trees.value(value, Origin.named("the value of " + path)));
  }

  /** Returns the percentage, if the value is a relative change: it has a sign and a {@code %}. */
  public Optional<BigDecimal> percentage() {
    if (value instanceof Node.Scalar scalar && scalar.text().matches("[-+]\\d+(\\.\\d+)?%")) {
      return Optional.of(new BigDecimal(scalar.text().replace("%", "")));
    }
    return Optional.empty();
  }

  Node applyTo(Node document) {
    Optional<BigDecimal> factor =
        percentage().map(percent -> BigDecimal.ONE.add(percent.movePointLeft(2)));
    return path.change(document, old -> factor.map(by -> scaled(old, by)).orElse(value));
  }

  private Node scaled(Node node, BigDecimal factor) {
    if (node instanceof Node.Sequence list) {
      return new Node.Sequence(list.items().stream().map(item -> scaled(item, factor)).toList(), 0);
    }
    if (node instanceof Node.Scalar scalar
        && Decimals.isPlain(scalar.text())
        && Double.isFinite(Double.parseDouble(scalar.text()))) {
      BigDecimal old = BigDecimal.valueOf(Double.parseDouble(scalar.text()));
      return new Node.Scalar(Numbers.exact(old.multiply(factor).doubleValue()), 0);
    }
    throw new InvalidInputException(
        path
            + " is "
            + (node instanceof Node.Absent ? "not in the file" : node.describe())
            + ", so it cannot change by a percentage; give the value itself");
  }

  /** Returns text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return path + "=" + Encoder.line(value);
  }
}
