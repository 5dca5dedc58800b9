package org.upkeep.io.internal.table;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a workbook's number format shows a number to be. Dates and times are stored in days. */
enum CellFormat {
  NUMBER,
  DATE,
  /** A time of day, or a length of time of less than a day. */
  CLOCK,
  /** A length of time such as 410:30, in its leading unit; and likewise the next two. */
  HOURS,
  MINUTES,
  SECONDS;

  /** Quoted and escaped text, padding, and colours, conditions and currencies in brackets. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?!(h+|m+|s+)])[^]]*]|general|standard");

  /** ECMA-376 builds in formats 14 to 22 and 45 to 47, and two runs for Asian dates. */
  static CellFormat of(int id, @Nullable String format) {
    if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return DATE;
    }
    String code =
        format == null ? "" : LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (id == 46 || code.contains("[h")) {
      return HOURS;
    }
    if (code.contains("[s")) {
      return SECONDS;
    }
    if (code.contains("d") || code.contains("y")) {
      return DATE;
    }
    if ((id >= 18 && id <= 21) || code.contains("h")) {
      return CLOCK;
    }
    return id == 45 || id == 47 || code.contains("[m") || code.contains("m:s") ? MINUTES : NUMBER;
  }
}
