/**
 * How problems, plans and figures appear in files, with no tie to a JSON library.
 *
 * <ul>
 *   <li>A public record is an object with a field for each component. A field may be left out if it
 *       is {@code @Nullable} or has a {@link org.upkeep.fields.Default}. Nulls are not written.
 *   <li>{@code double}, {@code int}, {@code long}, {@code boolean}, their boxes, {@code String},
 *       {@code List} and {@code Map} with string keys are what they seem.
 *   <li>An enum constant {@code AT_LIMIT} is the word {@code at-limit}.
 *   <li>A sealed interface is a choice. With {@link org.upkeep.fields.Tagged}, a field names the
 *       record; without it, the first permitted type that fits the value's shape is taken.
 *   <li>A field marked {@link org.upkeep.fields.FromTable} or {@link org.upkeep.fields.FromCsv} may
 *       name a CSV file or a workbook.
 *   <li>A record's constructor reports a bad value with {@link
 *       org.upkeep.InvalidInputException#inField}, and the reader adds the file and the line.
 * </ul>
 */
@NullMarked
package org.upkeep.fields;

import org.jspecify.annotations.NullMarked;
