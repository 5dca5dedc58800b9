package org.upkeep;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Something besides its cost that a plan should keep low, such as emissions.
 *
 * @param <P> the problem's plan
 * @param name what it is, such as "total CO2"
 * @param unit one of its units, such as "tonne"
 * @param amount how much of it a valid plan has
 * @param atMost the problem with a limit on it
 * @param least the problem with the same rules, and with it as the objective
 */
public record TradeOff<P>(
    String name,
    String unit,
    ToDoubleFunction<P> amount,
    DoubleFunction<Problem<P>> atMost,
    Problem<P> least) {}
