package org.upkeep;

/** How a formulation's answer relates to the problem's optimum. */
public enum Accuracy {
  /** The same optimum. Only these formulations can give {@link Status#OPTIMAL}, or a bound. */
  EXACT,
  /** A nearby problem, such as one on a time grid. Its plan is priced on the true problem. */
  APPROXIMATE,
  /** A simple policy that the user asked for in place of the optimum. */
  RULE
}
