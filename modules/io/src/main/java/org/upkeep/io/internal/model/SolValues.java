package org.upkeep.io.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.upkeep.support.Suggestions.quote;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.text.Decimals;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.support.Numbers;
import org.upkeep.support.Suggestions;

/** A solution file's lines, and the values that have been read from them, in any style. */
final class SolValues {
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final int MOST_WORDS = 12;
  private static final String OTHER_MODEL = "; was it solved from this model, in this formulation?";

  final LinearModel model;
  private final Lines lines;
  private final Map<String, Integer> columns = new HashMap<>();
  private final NumberReader numbers = new NumberReader();
  private final double[] values;
  private final BitSet given = new BitSet();
  private OptionalDouble objective = OptionalDouble.empty();
  private int digits;

  SolValues(Lines lines, LinearModel model) {
    this.lines = lines;
    this.model = model;
    this.values = new double[model.columnCount()];
    PortableNames exported = PortableNames.ofColumns(model);
    for (int j = 0; j < values.length; j++) {
      columns.put(exported.get(j), j);
      columns.putIfAbsent(model.columnName(j), j);
    }
    if (model.constant() != 0) {
      columns.remove(Auxiliaries.CONSTANT);
    }
  }

  /** Returns the next line that is not blank, stripped, or null at the end. */
  @Nullable String nextLine() {
    while (lines.next()) {
      String line = lines.text(lines.start, lines.end).strip();
      if (!line.isEmpty()) {
        return line;
      }
    }
    return null;
  }

  /** Returns the next line that is not blank, which the style calls for. */
  String requireLine() {
    String line = nextLine();
    if (line == null) {
      throw error("the file ends too soon; it may have been cut short");
    }
    return line;
  }

  static String[] words(String line) {
    return BLANKS.split(line, MOST_WORDS);
  }

  boolean isColumn(String name) {
    return columns.containsKey(name) || name.equals(Auxiliaries.CONSTANT);
  }

  void set(String name, String value) {
    if (!isColumn(name)) {
      throw unknown(name);
    }
    set(columns.getOrDefault(name, values.length), name, value);
  }

  /**
   * Requires a style that goes by position to have the model's columns, as it is or as exported.
   */
  int columnCount(String text) {
    double count = number(text);
    if (count != values.length
        && !(count == values.length + 1 && Auxiliaries.needsConstant(model))) {
      throw error(
          "the file has "
              + Numbers.exact(count)
              + " columns, and the model "
              + values.length
              + OTHER_MODEL);
    }
    return (int) count;
  }

  /** Sets a column by position. The one after the last stands in for the objective's constant. */
  void set(int column, String value) {
    set(column, column < values.length ? model.columnName(column) : Auxiliaries.CONSTANT, value);
  }

  private void set(int column, String name, String text) {
    double value = number(text);
    if (column < values.length) {
      if (given.get(column)) {
        throw error("variable " + quote(name) + " is given twice");
      }
      given.set(column);
      values[column] = value;
    }
  }

  void clear() {
    given.clear();
    Arrays.fill(values, 0);
  }

  void objective(String text) {
    objective = OptionalDouble.of(number(text.strip()));
  }

  void roundedTo(int digits) {
    this.digits = digits;
  }

  double number(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    double value = numbers.read(bytes, 0, bytes.length);
    if (!Double.isFinite(value)) {
      throw error(quote(text) + " is not a finite number" + Decimals.advice(text));
    }
    return value;
  }

  SolverPoint finish() {
    if (given.isEmpty() && objective.isEmpty()) {
      throw noSolution();
    }
    return new SolverPoint(Point.of(model, values), given, digits, objective);
  }

  InvalidInputException error(String cause) {
    return lines.error(cause);
  }

  InvalidInputException expected(String what, String line) {
    return error("expected " + what + ", but found " + quote(line));
  }

  InvalidInputException unknown(String name) {
    String hint = given.isEmpty() ? "" : Suggestions.hint(name, columns.keySet());
    return error("unknown variable " + quote(name) + (hint.isEmpty() ? OTHER_MODEL : hint));
  }

  InvalidInputException noSolution() {
    return error("the file holds no solution");
  }
}
