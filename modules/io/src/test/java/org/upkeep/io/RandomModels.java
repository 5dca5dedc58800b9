package org.upkeep.io;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.upkeep.Sense;
import org.upkeep.linear.Construct;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.ModelBuilder;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variable;

/** Small models with every feature that a file must carry, and their meaning as comparable text. */
final class RandomModels {
  private static final List<String> ODD_NAMES =
      List.of(
          "x",
          "x",
          "x_2",
          "",
          "a b",
          "a_b",
          "e1",
          "E",
          "inflow",
          "NaN",
          "End",
          "free",
          "st",
          "obj",
          "RHS",
          "BND",
          "bounds",
          "2x",
          "y[1,-2]",
          "größe",
          "泵",
          "a\nENDATA",
          "*",
          "$",
          "\\",
          "a:b",
          "upkeep.constant",
          "upkeep.upper(1)",
          "'MARKER'",
          "n".repeat(300),
          "n".repeat(301));

  private RandomModels() {}

  /** Returns a model of any doubles and odd names, which need not be feasible. */
  static LinearModel wild(long seed) {
    var random = new Random(seed);
    ModelBuilder model = LinearModel.builder(name(random, "m"));
    var variables = new ArrayList<Variable>();
    for (int j = random.nextInt(7); j > 0; j--) {
      boolean integer = random.nextInt(3) == 0;
      double[] bounds = sides(random, integer ? () -> random.nextInt(9) - 4 : () -> number(random));
      String name = name(random, "x" + j);
      variables.add(
          integer
              ? model.integer(name, bounds[0], bounds[1])
              : model.real(name, bounds[0], bounds[1]));
    }
    for (int i = random.nextInt(7); i > 0; i--) {
      double[] sides = sides(random, () -> number(random));
      Sum terms = sum(random, variables, () -> number(random));
      model.require(name(random, "r" + i), terms.between(sides[0], sides[1]));
    }
    Sum objective = sum(random, variables, () -> number(random));
    model.optimize(sense(random), objective.add(random.nextBoolean() ? number(random) : 0));
    return model.build();
  }

  /** Returns a well-scaled model with an optimum: it is built around a point, inside a box. */
  static LinearModel solvable(long seed) {
    var random = new Random(seed);
    ModelBuilder model = LinearModel.builder(name(random, "m"));
    var variables = new ArrayList<Variable>();
    int[] centre = random.ints(1 + random.nextInt(6), -6, 6).toArray();
    for (int at : centre) {
      double lower = random.nextInt(3) == 0 ? NEGATIVE_INFINITY : at - random.nextInt(7) / 2.0;
      double upper = random.nextInt(3) == 0 ? POSITIVE_INFINITY : at + random.nextInt(7) / 2.0;
      String name = name(random, "x");
      Variable variable =
          random.nextBoolean() ? model.integer(name, lower, upper) : model.real(name, lower, upper);
      variables.add(variable);
      if (Double.isInfinite(upper - lower)) {
        model.require(name(random, "box"), variable.between(at - 3.1, at + 4.7));
      }
    }
    for (int i = random.nextInt(5); i > 0; i--) {
      var terms = new Sum();
      double activity = 0;
      for (int j = 0; j < centre.length; j++) {
        double a = random.nextBoolean() ? 0 : random.nextInt(17) / 4.0 - 2;
        terms.add(a, variables.get(j));
        activity += a * centre[j];
      }
      double below = random.nextInt(3) == 0 ? POSITIVE_INFINITY : random.nextInt(3) * 1.1;
      double above = random.nextInt(3) == 0 ? POSITIVE_INFINITY : random.nextInt(3) * 0.7;
      model.require(name(random, "r"), terms.between(activity - below, activity + above));
    }
    Sum objective = sum(random, variables, () -> random.nextInt(41) / 4.0 - 5);
    model.optimize(sense(random), objective.add(random.nextInt(3) * 12.5 - 12.5));
    return model.build();
  }

  /** Adds a semi-continuous variable, a binary with indicators on it, and sets. */
  static LinearModel withConstructs(LinearModel plain, long seed) {
    var random = new Random(seed);
    ModelBuilder model = plain.toBuilder();
    int lot = plain.columnCount();
    int binary = lot + 1;
    double least = 1 + random.nextInt(3);
    double most = least + random.nextInt(4);
    String name = name(random, "lot");
    if (random.nextBoolean()) {
      model.integer(name, 0, most);
    } else {
      model.real(name, 0, most);
    }
    model.binary(name(random, "on"));
    model.add(new Construct.SemiContinuous(name, lot, least, most));
    for (int k = random.nextInt(3); k > 0; k--) {
      double[] sides = sides(random, () -> random.nextInt(17) / 2.0 - 4);
      model.add(
          new Construct.Indicator(
              name(random, "if"),
              binary,
              random.nextBoolean(),
              terms(random, binary + 1),
              sides[0],
              sides[1]));
      model.add(
          new Construct.Sos(name(random, "set"), 1 + random.nextInt(2), terms(random, binary + 1)));
    }
    return model.build();
  }

  /** Returns some of the columns, with values that differ and are not 0. */
  private static List<Construct.Term> terms(Random random, int columns) {
    return IntStream.range(0, columns)
        .filter(j -> random.nextBoolean())
        .mapToObj(j -> new Construct.Term(j, (random.nextBoolean() ? 0.3 : -0.3) * (j + 1)))
        .toList();
  }

  /** Returns all of a model but its names, with every digit. */
  static List<String> meaning(LinearModel model) {
    var lines = new ArrayList<String>();
    lines.add(model.sense() + " " + (model.constant() + 0.0));
    for (int j = 0; j < model.columnCount(); j++) {
      String kind = model.isInteger(j) ? "integer " : "real ";
      lines.add(kind + range(model.lower(j), model.upper(j)) + " cost " + (model.cost(j) + 0.0));
    }
    for (int i = 0; i < model.rowCount(); i++) {
      var terms = new TreeMap<Integer, Double>();
      for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
        terms.put(model.column(k), model.coefficient(k));
      }
      lines.add("row " + range(model.rowLower(i), model.rowUpper(i)) + " " + terms);
    }
    model.constructs().stream()
        .filter(each -> !each.columns().isEmpty())
        .map(each -> each.toString().replace("name=" + each.name(), ""))
        .sorted()
        .forEach(lines::add);
    return lines;
  }

  private static String range(double lower, double upper) {
    return (lower + 0.0) + ".." + (upper + 0.0);
  }

  private static Sense sense(Random random) {
    return random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE;
  }

  private static String name(Random random, String plain) {
    return random.nextBoolean() ? plain : ODD_NAMES.get(random.nextInt(ODD_NAMES.size()));
  }

  private static double number(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> random.nextInt(5) - 2;
      case 1 -> (random.nextInt(200) - 100) / 10.0;
      case 2 -> random.nextGaussian();
      default -> (2 * random.nextDouble() - 1) * Math.pow(10, random.nextInt(61) - 40);
    };
  }

  private static double[] sides(Random random, DoubleSupplier numbers) {
    double a = numbers.getAsDouble();
    double b = numbers.getAsDouble();
    return switch (random.nextInt(8)) {
      case 0 -> new double[] {NEGATIVE_INFINITY, POSITIVE_INFINITY};
      case 1 -> new double[] {NEGATIVE_INFINITY, a};
      case 2 -> new double[] {a, POSITIVE_INFINITY};
      case 3 -> new double[] {a, a};
      case 4 -> new double[] {0, a};
      case 5 -> new double[] {a, b};
      default -> new double[] {Math.min(a, b), Math.max(a, b)};
    };
  }

  private static Sum sum(Random random, List<Variable> variables, DoubleSupplier numbers) {
    var sum = new Sum();
    for (Variable variable : variables) {
      sum.add(random.nextBoolean() ? 0 : numbers.getAsDouble(), variable);
    }
    return sum;
  }
}
