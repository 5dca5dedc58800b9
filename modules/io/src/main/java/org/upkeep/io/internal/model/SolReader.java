package org.upkeep.io.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.upkeep.support.Suggestions.quote;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.support.Suggestions;

/**
 * Reads another solver's solution file. The dialects differ around one core, a name and its value:
 *
 * <ul>
 *   <li>Gurobi and MIPLIB: {@code x 1};
 *   <li>SCIP: {@code x 1 (obj:3)};
 *   <li>HiGHS: {@code x 1}, under {@code # Columns} and up to {@code # Rows};
 *   <li>CBC: {@code 0 x 1 3}, with an index and a reduced cost, perhaps after the rows;
 *   <li>CPLEX: {@code <variable name="x" value="1"/>}.
 * </ul>
 */
public final class SolReader {
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern OBJECTIVE =
      Pattern.compile("(?i)(?:#\\s*objective value\\s*=|objective value:|=obj=)\\s*(\\S+)");
  private static final Pattern CBC_HEADING =
      Pattern.compile("(?i).{1,99} - objective value\\s+(\\S+)");
  private static final Pattern ATTRIBUTE = Pattern.compile("\\b(\\w{1,30})=\"([^\"]*)\"");

  /**
   * What a solution file says.
   *
   * @param point the values, with zero for each that is left out
   * @param objective the objective that the file states, if it states one
   */
  public record Claim(Point point, OptionalDouble objective) {}

  private final Lines lines;
  private final LinearModel model;
  private final Map<String, Integer> columns = new HashMap<>();
  private final NumberReader numbers = new NumberReader();
  private final double[] values;
  private final BitSet given = new BitSet();
  private OptionalDouble objective = OptionalDouble.empty();

  private SolReader(Lines lines, LinearModel model) {
    this.lines = lines;
    this.model = model;
    this.values = new double[model.columnCount()];
    PortableNames exported = PortableNames.ofColumns(model);
    for (int j = 0; j < values.length; j++) {
      columns.put(exported.get(j), j);
      columns.putIfAbsent(model.columnName(j), j);
    }
    if (model.constant() != 0) {
      columns.remove(StandIns.CONSTANT);
    }
  }

  /** Returns whether a file's ending is that of a solver's solution file. */
  public static boolean isSolution(Path file) {
    return file.toString().matches("(?is).*\\.(sol|mst)(\\.gz)?");
  }

  public static Claim read(Path file, LinearModel model) {
    try (Lines lines = Lines.open(file)) {
      return new SolReader(lines, model).read();
    }
  }

  private Claim read() {
    String first = Objects.requireNonNullElse(nextLine(), "");
    Matcher cbc = CBC_HEADING.matcher(first);
    if (first.startsWith("<")) {
      readCplex(first);
    } else if (first.equals("Model status")) {
      readHighs();
    } else if (cbc.matches()) {
      objective = OptionalDouble.of(number(cbc.group(1)));
      readCbc();
    } else if (!first.isEmpty()) {
      for (String line = first; line != null; line = nextLine()) {
        readPlain(line);
      }
    }
    if (given.isEmpty() && objective.isEmpty()) {
      throw noSolution();
    }
    return new Claim(Point.of(model, values), objective);
  }

  private void readPlain(String line) {
    Matcher stated = OBJECTIVE.matcher(line);
    if (stated.matches()) {
      objective = OptionalDouble.of(number(stated.group(1)));
    } else if (line.equals("=infeas=") || line.equals("no solution available")) {
      throw noSolution();
    } else if (!line.startsWith("#") && !line.startsWith("solution status:")) {
      int remark = line.lastIndexOf("(obj:");
      readPair(remark > 0 ? line.substring(0, remark).strip() : line);
    }
  }

  /** The name is all but the last word, as one from a fixed MPS file may hold spaces. */
  private void readPair(String line) {
    int blank = Math.max(line.lastIndexOf(' '), line.lastIndexOf('\t'));
    if (blank < 0) {
      throw lines.error("expected a variable and its value, but found " + quote(line));
    }
    set(line.substring(0, blank).strip(), line.substring(blank + 1));
  }

  private void readHighs() {
    String line = nextLine();
    for (; line != null && !line.startsWith("# Columns "); line = nextLine()) {
      if (line.startsWith("Objective ")) {
        objective = OptionalDouble.of(number(line.substring("Objective ".length()).strip()));
      } else if (line.startsWith("# Dual")) {
        throw noSolution();
      }
    }
    if (line == null) {
      throw noSolution();
    }
    double count = number(line.substring("# Columns ".length()).strip());
    for (int k = 0; k < Math.abs(count); k++) {
      line = nextLine();
      if (line == null || line.startsWith("#")) {
        throw lines.error("fewer values than \"# Columns\" says; the file may have been cut short");
      }
      // A negative count marks the sparse style, whose lines end with an index.
      readPair(count < 0 ? line.replaceFirst("\\s\\d+$", "") : line);
    }
  }

  /** If the rows are listed too, they come first, and the index then starts again from 0. */
  private void readCbc() {
    Set<String> rows = rowNames();
    InvalidInputException unknown = null;
    double previous = -1;
    for (String line = nextLine(); line != null; line = nextLine()) {
      String[] words = BLANKS.split(line.startsWith("**") ? line.substring(2).strip() : line, 5);
      if (words.length != 4) {
        throw lines.error(
            "expected an index, a name, a value and a cost, but found " + quote(line));
      }
      double index = number(words[0]);
      if (index <= previous) {
        unknown = null;
        given.clear();
        Arrays.fill(values, 0);
      }
      previous = index;
      boolean row = rows.contains(words[1]) || words[1].startsWith(StandIns.PREFIX);
      if (!row || columns.containsKey(words[1]) || words[1].equals(StandIns.CONSTANT)) {
        set(words[1], words[2]);
      } else if (unknown == null) {
        unknown = unknown(words[1]);
      }
    }
    if (unknown != null) {
      throw unknown;
    }
  }

  private Set<String> rowNames() {
    var names = new HashSet<String>();
    PortableNames exported = PortableNames.ofRows(model);
    for (int i = 0; i < model.rowCount(); i++) {
      names.add(exported.get(i));
      names.add(model.rowName(i));
    }
    return names;
  }

  /** CPLEX writes one element a line. Of a pool of solutions, the first is read. */
  private void readCplex(String first) {
    for (String line = first; line != null; line = nextLine()) {
      var attributes = new HashMap<String, String>();
      for (Matcher each = ATTRIBUTE.matcher(line); each.find(); ) {
        attributes.put(each.group(1), unescaped(each.group(2)));
      }
      if (attributes.containsKey("objectiveValue")) {
        objective = OptionalDouble.of(number(attributes.get("objectiveValue")));
      }
      if (line.startsWith("<variable ") && line.indexOf('>') == line.length() - 1) {
        set(attributes.getOrDefault("name", ""), attributes.getOrDefault("value", ""));
      } else if (line.equals("</variables>")) {
        return;
      } else if (line.contains("<variable ")) {
        throw lines.error("expected one whole <variable/> on the line, as CPLEX writes it");
      }
    }
    throw lines.error("the file ends with no </variables>; it may have been cut short");
  }

  private static String unescaped(String xml) {
    return xml.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&apos;", "'")
        .replace("&amp;", "&");
  }

  private void set(String name, String text) {
    Integer column = columns.get(name);
    if (column == null && !name.equals(StandIns.CONSTANT)) {
      throw unknown(name);
    }
    double value = number(text);
    if (column != null) {
      if (given.get(column)) {
        throw lines.error("variable " + quote(name) + " is given twice");
      }
      given.set(column);
      values[column] = value;
    }
  }

  private double number(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    double value = numbers.read(bytes, 0, bytes.length);
    if (!Double.isFinite(value)) {
      throw lines.error(quote(text) + " is not a finite number");
    }
    return value;
  }

  private @Nullable String nextLine() {
    while (lines.next()) {
      String line = lines.text(lines.start, lines.end).strip();
      if (!line.isEmpty()) {
        return line;
      }
    }
    return null;
  }

  private InvalidInputException unknown(String name) {
    String hint = given.isEmpty() ? "" : Suggestions.hint(name, columns.keySet());
    return lines.error(
        "unknown variable "
            + quote(name)
            + (hint.isEmpty() ? "; was it solved from this model, in this formulation?" : hint));
  }

  private InvalidInputException noSolution() {
    return lines.error("the file holds no solution");
  }
}
