package org.upkeep;

import java.util.List;

/**
 * What a plan costs, and the rules that it breaks.
 *
 * @param cost the objective; it means little when a rule is broken, and is then NaN if the plan
 *     cannot be priced at all
 * @param violations each broken rule, in the user's terms
 * @param error how far {@code cost} may be from the truth, through rounding or an iteration's
 *     stopping rule; it matters when large terms cancel to nearly zero
 */
public record Evaluation(double cost, List<String> violations, double error) {
  /** Copies the violations. */
  public Evaluation {
    violations = List.copyOf(violations);
  }

  /** Returns the evaluation of a plan that is too malformed to price. */
  public static Evaluation malformed(String violation) {
    return new Evaluation(Double.NaN, List.of(violation), 0);
  }

  /** Returns whether the plan breaks no rule. */
  public boolean feasible() {
    return violations.isEmpty();
  }
}
