package org.upkeep.dp.internal;

/**
 * A cap on the long-run mean of an amount.
 *
 * @param name the row's name
 * @param description what the row means to a person
 * @param amounts what each listed action incurs
 * @param atMost the cap
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier; never compared.
public record MeanLimit(String name, String description, double[] amounts, double atMost) {}
