package org.upkeep;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.upkeep.support.Suggestions;
import org.upkeep.view.Analysis;
import org.upkeep.view.Summary;

/**
 * A question in the user's terms. Implementations are immutable, and valid once constructed.
 *
 * @param <P> the plan: the decisions, and nothing that can be derived from them
 */
public interface Problem<P> {
  /** Returns the ways to solve this problem, the best first. Listing them builds nothing. */
  List<Formulation<P>> formulations();

  /**
   * Prices any plan and lists the rules that it breaks, straight from the problem's definition. It
   * is the check on every formulation, so it shares no code with them. A malformed plan, such as
   * one of the wrong length, is a violation and not an exception.
   */
  Evaluation evaluate(P plan);

  /** Explains a plan that breaks no rule. This may take longer than {@link #evaluate}. */
  Analysis analyse(P plan);

  /**
   * Returns the heart of a plan in a few words, such as "7 visits". A sweep marks the points where
   * these words change.
   */
  String decision(P plan);

  /**
   * Returns the answer in one sentence, which starts a result, and the main decisions and figures,
   * which are a sweep's columns. A sweep asks at every point, so this should cost no more than
   * {@link #evaluate}. The plan breaks no rule.
   */
  default Summary summary(P plan) {
    return Summary.of("");
  }

  /** Returns what the objective measures, such as "Average cost a period". */
  String objectiveName();

  /** Returns the type that a stored plan is read into. */
  Class<P> planType();

  /** Returns whether the objective is minimised, as costs are. */
  default Sense sense() {
    return Sense.MINIMIZE;
  }

  /** Returns what the user should know about how the data were taken. */
  default List<String> warnings() {
    return List.of();
  }

  /** Returns what {@code upkeep frontier} sets against the cost, if there is such a thing. */
  default Optional<TradeOff<P>> tradeOff() {
    return Optional.empty();
  }

  /**
   * Puts a conflict in one of its linear formulations into the user's words, as a clause such as
   * "the demand in period 4 cannot be met within the budget of period 3".
   */
  default Optional<String> describeConflict(List<Explanation.Member> conflict) {
    return Optional.empty();
  }

  /** Returns the named formulation. Of two with one name, it is the linear one. */
  default Formulation<P> formulation(String name) {
    var named = formulations().stream().filter(each -> each.name().equals(name)).toList();
    return named.stream()
        .max(Comparator.comparing(Formulation::isLinear))
        .orElseThrow(
            () ->
                Suggestions.unknown(
                    "formulation", name, formulations().stream().map(Formulation::name).toList()));
  }
}
