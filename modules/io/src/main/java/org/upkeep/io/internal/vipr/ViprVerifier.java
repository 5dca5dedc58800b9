package org.upkeep.io.internal.vipr;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Proof;
import org.upkeep.Status;
import org.upkeep.TooLargeException;
import org.upkeep.io.internal.model.Lines;
import org.upkeep.linear.LinearModel;
import org.upkeep.support.Heap;
import org.upkeep.support.Suggestions;

/**
 * Verifies a certificate in exact fractions: that its problem is the model, that its solutions meet
 * every constraint, that each derivation follows from earlier ones, and that the last, assuming
 * nothing, gives the claim. No memory is reserved on the strength of a count.
 */
public final class ViprVerifier {
  private static final int[] NO_ASSUMPTIONS = {};
  private static final long BYTES_AN_ENTRY = 240;

  /** A constraint that holds wherever its assumptions do. */
  private static final class Known {
    final Constraint constraint;
    final int[] assumptions;
    int lastUse = -1;

    Known(Constraint constraint, int[] assumptions) {
      this.constraint = constraint;
      this.assumptions = assumptions;
    }
  }

  private final ViprTokens tokens;
  private final ViprProblem problem;
  private final ViprReader reader;
  private final int sign;

  /** Null once past its last use. */
  private final List<@Nullable Known> known = new ArrayList<>();

  private final List<Integer> expiring = new ArrayList<>();
  private long bytesHeld;
  private long bytesAllowed;

  /** The objective of the best solution. */
  private @Nullable Rational best;

  private ViprVerifier(LinearModel model, Lines lines) {
    this.tokens = new ViprTokens(lines);
    this.problem = new ViprProblem(model.portable());
    this.reader = new ViprReader(tokens, problem);
    this.sign = model.sense().sign();
  }

  /** Returns what the file proves, or a failed check; a malformed file is thrown as bad input. */
  public static Outcome verify(LinearModel model, Path file) {
    skim(file);
    var outcome = Outcome.builder("", "");
    try (Lines lines = Lines.open(file)) {
      new ViprVerifier(model, lines).verify(outcome);
    } catch (Rejection e) {
      outcome.status(Status.ERROR).failedCheck().message(String.valueOf(e.getMessage()));
    } catch (ArithmeticException e) {
      throw new TooLargeException(file + ": " + e.getMessage());
    }
    return outcome.build();
  }

  /** Finds at the speed of reading, and not of verifying, a file that is damaged or too large. */
  private static void skim(Path file) {
    try (Lines lines = Lines.open(file)) {
      while (lines.next()) {
        // Moving on is what checks the limits.
      }
    }
  }

  /** Returns whether the file's problem is this model, reading no further than that. */
  public static boolean isAbout(LinearModel model, Path file) {
    try (Lines lines = Lines.open(file)) {
      new ViprVerifier(model, lines).reader.problem();
      return true;
    } catch (Rejection e) {
      return false;
    }
  }

  private void verify(Outcome.Builder outcome) {
    List<Constraint> stated = reader.problem();
    stated.forEach(each -> known.add(new Known(each, NO_ASSUMPTIONS)));
    tokens.oneOf("RTP");
    boolean infeasible = tokens.oneOf("infeas", "range").equals("infeas");
    Rational low = infeasible ? null : rangeEnd("-inf");
    Rational high = infeasible ? null : rangeEnd("inf");
    for (int k = tokens.section("SOL"); k > 0; k--) {
      readSolution();
    }
    for (int k = tokens.section("DER"); k > 0; k--) {
      readDerivation();
    }
    if (tokens.hasNext()) {
      throw tokens.unexpected("the end, after the last derivation", tokens.word());
    }
    if (infeasible) {
      require(
          best == null && proves(new Constraint(Map.of(), 1, Rational.of(BigInteger.ONE))),
          "infeasibility is not derived");
      outcome.status(Status.INFEASIBLE);
    } else {
      concludeRange(sign > 0 ? low : high, sign > 0 ? high : low, outcome);
    }
    outcome.proof(Proof.EXACT);
  }

  private @Nullable Rational rangeEnd(String infinite) {
    String word = tokens.word();
    return word.equals(infinite) ? null : tokens.number(word);
  }

  private void concludeRange(
      @Nullable Rational bound, @Nullable Rational reached, Outcome.Builder outcome) {
    require(
        reached == null || (best != null && !isBetter(reached, best)),
        "no solution reaches the claimed value");
    if (bound != null) {
      require(best == null || !isBetter(best, bound), "a solution beats the claimed bound");
      require(
          proves(new Constraint(problem.objective, sign, bound)),
          "the claimed bound is not derived");
      outcome.bound(finite(bound));
    }
    if (best == null) {
      outcome.message("the certificate is valid, but holds no solution");
      return;
    }
    outcome.status(Status.FEASIBLE).objective(finite(best), 0);
    double gap = Options.defaults().gap();
    if (bound != null) {
      Rational allowed = Rational.of(BigDecimal.valueOf(gap));
      Rational size = best.times(best.signum()).times(allowed.p()).dividedBy(allowed.q());
      if (best.plus(bound.times(-1)).times(sign).compareTo(size) <= 0) {
        outcome.status(Status.OPTIMAL).gap(gap);
      }
    }
  }

  private static double finite(Rational value) {
    double rounded = value.doubleValue();
    if (!Double.isFinite(rounded)) {
      throw new ArithmeticException("the objective or its bound is past the range of a double");
    }
    return rounded;
  }

  private boolean isBetter(Rational objective, Rational other) {
    return sign * objective.compareTo(other) < 0;
  }

  private boolean proves(Constraint goal) {
    Known last = known.isEmpty() ? null : known.get(known.size() - 1);
    return last != null && last.assumptions.length == 0 && last.constraint.dominates(goal);
  }

  private void readSolution() {
    String name = "the solution " + Suggestions.quote(tokens.word());
    Map<Integer, Rational> point = reader.terms();
    point.forEach(
        (j, value) ->
            require(
                !problem.isInteger(j) || value.isWhole(),
                name + " gives " + problem.variables.get(j) + " a fraction"));
    Scaled values = scaled(point);
    for (int i = 0; i < problem.constraints.size(); i++) {
      Constraint constraint = problem.constraints.get(i);
      if (!constraint.admits(values.dot(constraint.terms()))) {
        throw rejection(name + " breaks " + problem.constraintNames.get(i));
      }
    }
    Rational objective = values.dot(problem.objective);
    best = best == null || isBetter(objective, best) ? objective : best;
  }

  private void readDerivation() {
    String name = tokens.word();
    Constraint claimed = reader.constraint();
    tokens.oneOf("{");
    Known implied =
        switch (tokens.oneOf("asm", "lin", "rnd", "uns", "sol")) {
          case "asm" -> new Known(claimed, new int[] {known.size()});
          case "lin" -> combination();
          case "rnd" -> rounded(combination());
          case "uns" -> joined(claimed);
          default -> cutoff();
        };
    tokens.oneOf("}");
    if (!implied.constraint.dominates(claimed)) {
      throw rejection(Suggestions.quote(name) + " does not follow from its reason");
    }
    var derived = new Known(claimed, implied.assumptions);
    String lastUse = tokens.word();
    derived.lastUse = lastUse.equals("-1") ? -1 : tokens.count(lastUse, Integer.MAX_VALUE);
    keep(derived);
  }

  private Known combination() {
    Scaled factors = scaled(reader.multipliers(known.size()));
    var terms = new HashMap<Integer, Rational>();
    Rational side = Rational.ZERO;
    int sense = 0;
    int[] assumptions = NO_ASSUMPTIONS;
    for (var entry : factors.numerators().entrySet()) {
      Known used = use(entry.getKey());
      BigInteger factor = entry.getValue();
      int direction = factor.signum() * used.constraint.sense();
      require(direction * sense >= 0, "the signs of the multipliers disagree");
      sense = direction == 0 ? sense : direction;
      used.constraint.terms().forEach((j, a) -> terms.merge(j, a.times(factor), Rational::plus));
      side = side.plus(used.constraint.side().times(factor));
      assumptions = union(assumptions, used.assumptions);
    }
    terms.values().removeIf(a -> a.signum() == 0);
    terms.replaceAll((j, a) -> a.dividedBy(factors.denominator()));
    return new Known(
        new Constraint(terms, sense, side.dividedBy(factors.denominator())), assumptions);
  }

  private Known rounded(Known sum) {
    Constraint exact = sum.constraint;
    require(isWhole(exact.terms()), "a sum that need not be whole is rounded");
    return exact.sense() == 0
        ? sum
        : new Known(
            new Constraint(exact.terms(), exact.sense(), exact.side().rounded(exact.sense())),
            sum.assumptions);
  }

  /** What holds when a whole sum is at most k, and also when it is at least k + 1, always holds. */
  private Known joined(Constraint claimed) {
    var cases = new ArrayList<Constraint>();
    int[] assumptions = NO_ASSUMPTIONS;
    for (int k = 0; k < 2; k++) {
      Known branch = use(tokens.index(known.size()));
      int assumed = tokens.index(known.size());
      require(branch.constraint.dominates(claimed), "one case of a split is too weak");
      cases.add(use(assumed).constraint);
      assumptions =
          union(
              assumptions,
              Arrays.stream(branch.assumptions).filter(each -> each != assumed).toArray());
    }
    cases.sort(Comparator.comparingInt(Constraint::sense));
    Constraint below = cases.get(0);
    Constraint above = cases.get(1);
    require(
        below.sense() < 0
            && above.sense() > 0
            && below.hasTermsOf(above)
            && isWhole(below.terms())
            && below.side().isWhole()
            && below.side().plus(Rational.of(BigInteger.ONE)).compareTo(above.side()) == 0,
        "the two cases of a split do not cover every point");
    return new Known(claimed, assumptions);
  }

  /** Only points that beat the best solution matter, since no bound may be claimed beyond it. */
  private Known cutoff() {
    if (best == null) {
      throw rejection("a derivation relies on a solution, and there is none");
    }
    int step = isWhole(problem.objective) ? sign : 0;
    Rational side = best.plus(Rational.of(BigInteger.valueOf(-step)));
    return new Known(new Constraint(problem.objective, -sign, side), NO_ASSUMPTIONS);
  }

  private boolean isWhole(Map<Integer, Rational> terms) {
    return terms.entrySet().stream()
        .allMatch(term -> problem.isInteger(term.getKey()) && term.getValue().isWhole());
  }

  private static int[] union(int[] a, int[] b) {
    if (a.length == 0 || b.length == 0) {
      return a.length == 0 ? b : a;
    }
    int[] all = Arrays.copyOf(a, a.length + b.length);
    System.arraycopy(b, 0, all, a.length, b.length);
    Arrays.sort(all);
    return IntStream.range(0, all.length)
        .filter(k -> k == 0 || all[k] != all[k - 1])
        .map(k -> all[k])
        .toArray();
  }

  private Known use(int position) {
    Known used = known.get(position);
    if (used == null) {
      throw rejection("constraint " + position + " is used after what was given as its last use");
    }
    if (used.lastUse == known.size()) {
      expiring.add(position);
    }
    return used;
  }

  private void keep(Known derived) {
    for (int position : expiring) {
      Known gone = known.set(position, null);
      bytesHeld -= gone == null ? 0 : bytes(gone);
    }
    expiring.clear();
    known.add(derived);
    bytesHeld += bytes(derived);
    reserve(0);
  }

  private long bytes(Known each) {
    Constraint constraint = each.constraint;
    long bytes = 4L * each.assumptions.length + bytes(constraint.side());
    // Every constraint on the objective shares one copy of its terms.
    return constraint.terms().equals(problem.objective)
        ? bytes
        : bytes + constraint.terms().values().stream().mapToLong(ViprVerifier::bytes).sum();
  }

  private static long bytes(Rational number) {
    return BYTES_AN_ENTRY + (number.p().bitLength() + number.q().bitLength()) / Byte.SIZE;
  }

  private void reserve(long more) {
    if (bytesHeld + more > bytesAllowed) {
      bytesAllowed = (bytesHeld + more) * 9 / 8;
      Heap.require(tokens.place() + "the certificate so far", (double) bytesAllowed);
    }
  }

  private Scaled scaled(Map<Integer, Rational> vector) {
    BigInteger denominator =
        vector.values().stream().map(Rational::q).reduce(BigInteger.ONE, Rational::common);
    reserve((long) vector.size() * denominator.bitLength() / Byte.SIZE);
    var numerators = new HashMap<Integer, BigInteger>();
    vector.forEach((index, value) -> numerators.put(index, value.over(denominator)));
    return new Scaled(numerators, denominator);
  }

  /** A vector over one denominator, which keeps that long number out of the sums. */
  private record Scaled(Map<Integer, BigInteger> numerators, BigInteger denominator) {
    Rational dot(Map<Integer, Rational> terms) {
      Rational sum = Rational.ZERO;
      for (var term : terms.entrySet()) {
        BigInteger value = numerators.get(term.getKey());
        sum = value == null ? sum : sum.plus(term.getValue().times(value));
      }
      return sum.dividedBy(denominator);
    }
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      throw rejection(fault);
    }
  }

  private Rejection rejection(String fault) {
    return new Rejection(tokens.place() + "the certificate is not valid: " + fault);
  }
}
