package org.upkeep.linear;

/**
 * The statement {@code lower <= expression <= upper}, for {@link ModelBuilder#require}.
 *
 * @param expression the constrained expression
 * @param lower a number, or minus infinity
 * @param upper a number, or infinity
 */
public record Constraint(Expression expression, double lower, double upper) {}
