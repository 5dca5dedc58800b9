package org.upkeep.io.internal.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.upkeep.InvalidInputException;
import org.upkeep.internal.rewrite.NoBoundException;
import org.upkeep.internal.rewrite.Rewritten;
import org.upkeep.linear.LinearModel;

/**
 * Reads another solver's solution file, whose style its first line tells. These are read here, and
 * the rest by {@link GlpsolStyles} and {@link HighsStyles}:
 *
 * <ul>
 *   <li>Gurobi and MIPLIB: {@code x 1};
 *   <li>SCIP: {@code x 1 (obj:3)};
 *   <li>CBC: {@code 0 x 1 3}, with an index and a reduced cost, perhaps after the rows;
 *   <li>CPLEX: {@code <variable name="x" value="1"/>}.
 * </ul>
 */
public final class SolReader {
  private static final Pattern OBJECTIVE =
      Pattern.compile("(?i)(?:#\\s*objective value\\s*=|objective value:|=obj=)\\s*(\\S+)");
  private static final Pattern CBC_HEADING =
      Pattern.compile("(?i).{1,99} - objective value\\s+(\\S+)");
  private static final int CBC_DIGITS = 8;
  private static final Pattern ATTRIBUTE = Pattern.compile("\\b(\\w{1,30})=\"([^\"]*)\"");

  private final SolValues values;

  private SolReader(SolValues values) {
    this.values = values;
  }

  /** Reads a point of a model, or of its portable form, whose added binaries are then dropped. */
  public static SolverPoint read(Path file, LinearModel model) {
    try {
      return readAsIs(file, model);
    } catch (InvalidInputException fault) {
      if (model.constructs().isEmpty()) {
        throw fault;
      }
      Rewritten plain;
      try {
        plain = Export.plain(model);
      } catch (NoBoundException noSuchForm) {
        throw fault;
      }
      SolverPoint read = readAsIs(file, plain.model());
      return new SolverPoint(
          plain.restrict(read.point()),
          read.given().get(0, model.columnCount()),
          read.digits(),
          read.objective());
    }
  }

  private static SolverPoint readAsIs(Path file, LinearModel model) {
    try (Lines lines = Lines.open(file)) {
      var values = new SolValues(lines, model);
      new SolReader(values).read(Objects.requireNonNullElse(values.nextLine(), ""));
      return values.finish();
    }
  }

  private void read(String first) {
    Matcher cbc = CBC_HEADING.matcher(first);
    if (first.startsWith("<")) {
      readCplex(first);
    } else if (first.equals("Model status")) {
      HighsStyles.readRaw(values);
    } else if (first.equals("Columns")) {
      HighsStyles.readPretty(values);
    } else if (first.matches("\\d+ \\d+ : Number of columns.*")) {
      HighsStyles.readOldRaw(values, first);
    } else if (first.matches("c Problem:.*|s (mip|bas|ipt) .*")) {
      GlpsolStyles.readRaw(values, first);
    } else if (first.startsWith("Problem:")) {
      GlpsolStyles.readReport(values);
    } else if (cbc.matches()) {
      values.objective(cbc.group(1));
      readCbc();
    } else if (!first.isEmpty()) {
      for (String line = first; line != null; line = values.nextLine()) {
        readPlain(line);
      }
    }
  }

  private void readPlain(String line) {
    Matcher stated = OBJECTIVE.matcher(line);
    if (stated.matches()) {
      values.objective(stated.group(1));
    } else if (line.equals("=infeas=") || line.equals("no solution available")) {
      throw values.noSolution();
    } else if (!line.startsWith("#") && !line.startsWith("solution status:")) {
      int remark = line.lastIndexOf("(obj:");
      readPair(values, remark > 0 ? line.substring(0, remark).strip() : line);
    }
  }

  /** The name is all but the last word, as one from a fixed MPS file may hold spaces. */
  static void readPair(SolValues values, String line) {
    int blank = Math.max(line.lastIndexOf(' '), line.lastIndexOf('\t'));
    String name = line.substring(0, Math.max(0, blank)).strip();
    if (blank < 0 || (!values.isColumn(name) && values.isColumn(SolValues.words(line)[0]))) {
      throw values.expected("a variable and its value, with only plain spaces between", line);
    }
    values.set(name, line.substring(blank + 1));
  }

  /** If the rows are listed too, they come first, and the index then starts again from 0. */
  private void readCbc() {
    values.roundedTo(CBC_DIGITS);
    Set<String> rows = rowNames(values.model);
    InvalidInputException unknown = null;
    double previous = -1;
    for (String line = values.nextLine(); line != null; line = values.nextLine()) {
      String[] words = SolValues.words(line.startsWith("**") ? line.substring(2).strip() : line);
      if (words.length != 4) {
        throw values.expected("an index, a name, a value and a cost", line);
      }
      double index = values.number(words[0]);
      if (index <= previous) {
        unknown = null;
        values.clear();
      }
      previous = index;
      boolean row = rows.contains(words[1]) || words[1].startsWith(Auxiliaries.PREFIX);
      if (!row || values.isColumn(words[1])) {
        values.set(words[1], words[2]);
      } else if (unknown == null) {
        unknown = values.unknown(words[1]);
      }
    }
    if (unknown != null) {
      throw unknown;
    }
  }

  private static Set<String> rowNames(LinearModel model) {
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
    for (String line = first; line != null; line = values.nextLine()) {
      var attributes = new HashMap<String, String>();
      for (Matcher each = ATTRIBUTE.matcher(line); each.find(); ) {
        attributes.put(each.group(1), unescaped(each.group(2)));
      }
      if (attributes.containsKey("objectiveValue")) {
        values.objective(attributes.get("objectiveValue"));
      }
      if (line.startsWith("<variable ") && line.indexOf('>') == line.length() - 1) {
        values.set(attributes.getOrDefault("name", ""), attributes.getOrDefault("value", ""));
      } else if (line.equals("</variables>")) {
        return;
      } else if (line.contains("<variable ")) {
        throw values.error("expected one whole <variable/> on the line, as CPLEX writes it");
      }
    }
    throw values.error("the file ends with no </variables>; it may have been cut short");
  }

  private static String unescaped(String xml) {
    return xml.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&apos;", "'")
        .replace("&amp;", "&");
  }
}
