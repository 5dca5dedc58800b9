package org.upkeep.io.internal.table;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.AgeUnit;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.fields.Inline;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;

/** A table's file, and what the user says about how to read it. */
public record TableSource(
    @Doc("A CSV file or an .xlsx workbook, from this file's folder.") String file,
    @Doc("The workbook's sheet, by name.") @Nullable String sheet,
    @Doc("For a column that Upkeep reads, its heading in the file.") @Default("{}")
        Map<String, String> columns,
    @Doc("Headings to pass over, with no warning.") @Nullable Values ignore,
    @Doc("For a heading, the value or values of the rows to keep.") @Default("{}")
        Map<String, Values> where,
    @Doc("For a heading, the value or values of the rows to leave out.") @Default("{}")
        Map<String, Values> except,
    @Doc("For a state or a name in the file, the word that it stands for.") @Default("{}")
        Map<String, String> codes,
    @Doc("The date that the table describes, as 2026-12-01.") @Nullable String asOf,
    @Doc("How to read a date such as 03/04/2025.") @Nullable DateOrder dateOrder,
    @Doc("The unit of the ages that are counted from dates.") @Nullable AgeUnit unit) {

  /** Which comes first in a date that ends with its year. */
  public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
  }

  /** One text, or a list of them. */
  public sealed interface Values {
    List<String> texts();
  }

  /** One text. */
  @Inline
  public record One(String text) implements Values {
    @Override
    public List<String> texts() {
      return List.of(text);
    }
  }

  /** A list of texts. */
  @Inline
  public record Several(List<String> texts) implements Values {}

  public TableSource {
    if (asOf != null) {
      try {
        asOf = LocalDate.parse(asOf.strip()).toString();
      } catch (DateTimeParseException e) {
        throw Require.invalid(
            "asOf", "is " + Suggestions.quote(asOf) + ", but must be a date such as 2026-12-01");
      }
    }
  }

  /** Returns a file with no options. */
  public static TableSource of(String file) {
    return new TableSource(
        file, null, Map.of(), null, Map.of(), Map.of(), Map.of(), null, null, null);
  }

  List<String> ignored() {
    return ignore == null ? List.of() : ignore.texts();
  }
}
