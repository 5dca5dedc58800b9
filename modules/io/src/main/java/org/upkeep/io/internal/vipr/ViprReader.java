package org.upkeep.io.internal.vipr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.upkeep.support.Numbers;
import org.upkeep.support.Suggestions;

/**
 * Reads a certificate's vectors and constraints in a model's own terms, having made sure that its
 * problem is that model. Variables go by name, and may come in any order; so may constraints.
 */
final class ViprReader {
  /** No double takes more bits as a fraction, and a longer number is slow to reduce. */
  private static final int LONGEST_IN_A_MODEL = 4096;

  private final ViprTokens tokens;
  private final ViprProblem problem;

  /** The model's variable for each of the certificate's. */
  private final int[] variables;

  ViprReader(ViprTokens tokens, ViprProblem problem) {
    this.tokens = tokens;
    this.problem = problem;
    this.variables = new int[problem.variables.size()];
  }

  /** Reads as far as the end of the problem, and returns its constraints in the file's order. */
  List<Constraint> problem() {
    if (!tokens.hasNext() || !tokens.word().equals("VER")) {
      throw tokens.error("this is not a VIPR certificate, which starts with VER 1.0");
    }
    tokens.oneOf("1.0");
    readVariables();
    readIntegers();
    tokens.oneOf("OBJ");
    if (!tokens.oneOf("min", "max").equals(problem.direction())) {
      throw otherModel("its objective has the other sense");
    }
    if (!reduced(new Constraint(terms(), 0, Rational.ZERO)).terms().equals(problem.objective)) {
      throw otherModel("its objective differs");
    }
    return readConstraints();
  }

  private void readVariables() {
    int count = tokens.section("VAR");
    if (count != variables.length) {
      throw otherModel("it has " + Numbers.count(count, "variable") + ", not " + variables.length);
    }
    var unseen = new HashMap<String, Integer>();
    problem.variables.forEach(name -> unseen.put(name, unseen.size()));
    for (int k = 0; k < count; k++) {
      String name = tokens.word();
      Integer variable = unseen.remove(name);
      if (variable == null) {
        throw otherModel("its variable " + Suggestions.quote(name) + " is unknown or repeated");
      }
      variables[k] = variable;
    }
  }

  private void readIntegers() {
    tokens.oneOf("INT");
    var integers = new BitSet();
    for (int k = tokens.count(tokens.word(), variables.length); k > 0; k--) {
      integers.set(variables[tokens.index(variables.length)]);
    }
    for (int j = 0; j < variables.length; j++) {
      if (integers.get(j) != problem.isInteger(j)) {
        throw otherModel(problem.variables.get(j) + " is an integer in only one of the two");
      }
    }
  }

  private List<Constraint> readConstraints() {
    int count = tokens.section("CON");
    tokens.count(tokens.word(), count);
    // A fixed variable or an equality may be written as one constraint or as two.
    var own = new HashSet<Constraint>();
    problem.constraints.forEach(each -> own.addAll(halves(each)));
    if (count > 2L * problem.constraints.size()) {
      throw otherModel(
          "it has " + Numbers.count(count, "constraint") + ", not " + problem.constraints.size());
    }
    var seen = new HashSet<Constraint>();
    var constraints = new ArrayList<Constraint>();
    for (int i = 0; i < count; i++) {
      String name = tokens.word();
      Constraint constraint = reduced(constraint());
      if (!own.containsAll(halves(constraint))) {
        throw otherModel("its constraint " + Suggestions.quote(name) + " differs from the model's");
      }
      seen.addAll(halves(constraint));
      constraints.add(constraint);
    }
    for (int i = 0; i < problem.constraints.size(); i++) {
      if (!seen.containsAll(halves(problem.constraints.get(i)))) {
        throw otherModel("it lacks the constraint " + problem.constraintNames.get(i));
      }
    }
    return constraints;
  }

  private static Set<Constraint> halves(Constraint whole) {
    return whole.sense() != 0
        ? Set.of(whole)
        : Set.of(
            new Constraint(whole.terms(), 1, whole.side()),
            new Constraint(whole.terms(), -1, whole.side()));
  }

  private static Constraint reduced(Constraint constraint) {
    var terms = new HashMap<>(constraint.terms());
    terms.replaceAll((j, coefficient) -> reduced(coefficient));
    return new Constraint(terms, constraint.sense(), reduced(constraint.side()));
  }

  private static Rational reduced(Rational number) {
    return number.p().bitLength() + number.q().bitLength() > LONGEST_IN_A_MODEL
        ? number
        : number.reduced();
  }

  /** Reads a constraint, after its name. */
  Constraint constraint() {
    int sense = Constraint.LETTERS.indexOf(tokens.oneOf("L", "E", "G")) - 1;
    Rational side = tokens.number(tokens.word());
    return new Constraint(terms(), sense, side);
  }

  /** Reads values by variable, or the word OBJ. */
  Map<Integer, Rational> terms() {
    String count = tokens.word();
    return count.equals("OBJ")
        ? problem.objective
        : vector(count, variables.length, k -> variables[k]);
  }

  /** Reads a factor for some of the first constraints. */
  Map<Integer, Rational> multipliers(int known) {
    return vector(tokens.word(), known, position -> position);
  }

  private Map<Integer, Rational> vector(String count, int length, IntUnaryOperator meaning) {
    var entries = new HashMap<Integer, Rational>();
    for (int k = tokens.count(count, length); k > 0; k--) {
      int index = tokens.index(length);
      if (entries.put(meaning.applyAsInt(index), tokens.number(tokens.word())) != null) {
        throw tokens.error("the index " + index + " is repeated");
      }
    }
    entries.values().removeIf(value -> value.signum() == 0);
    return entries;
  }

  private Rejection otherModel(String difference) {
    return new Rejection(tokens.place() + "the certificate is for another model: " + difference);
  }
}
