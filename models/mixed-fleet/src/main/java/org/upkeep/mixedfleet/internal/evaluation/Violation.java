package org.upkeep.mixedfleet.internal.evaluation;

/**
 * A limit that a plan breaks.
 *
 * @param limit what it is, such as "the budget"
 * @param period when, or -1 for a limit on all periods together
 * @param text a sentence with the amounts
 */
public record Violation(String limit, int period, String text) {}
