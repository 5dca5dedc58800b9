package org.upkeep;

import java.util.NoSuchElementException;
import java.util.Optional;

/**
 * The result of a solve. A plan is present only if it has passed the independent check.
 *
 * @param <P> the problem's plan
 * @param outcome the status, the bound, who solved and how long it took
 * @param plan the decisions, when the status is optimal or feasible
 */
public record Solution<P>(Outcome outcome, Optional<P> plan) {
  /** Returns what is known. */
  public Status status() {
    return outcome.status();
  }

  /** Returns the plan's cost, or throws {@link NoSuchElementException} saying why there is none. */
  public double objective() {
    return outcome.objective().orElseThrow(this::noPlan);
  }

  /** Returns the plan, or throws {@link NoSuchElementException} saying why there is none. */
  public P planOrThrow() {
    return plan.orElseThrow(this::noPlan);
  }

  private NoSuchElementException noPlan() {
    return new NoSuchElementException("no plan from " + outcome);
  }

  @Override
  public String toString() {
    return outcome.toString();
  }
}
