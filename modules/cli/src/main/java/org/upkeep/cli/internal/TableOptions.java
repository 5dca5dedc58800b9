package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.AgeUnit;
import org.upkeep.io.internal.table.TableSource;
import org.upkeep.io.internal.table.TableSource.DateOrder;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;
import org.upkeep.support.Words;
import picocli.CommandLine.Option;

/** How to read a table: the flags for what an instance gives beside a table's {@code file}. */
final class TableOptions {
  @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet to read.")
  @Nullable String sheet;

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADING",
      description = "Read a heading as this column, as in time=Hours.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "HEADING",
      description = "Pass over a column, with no warning.")
  List<String> ignore = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "HEADING=VALUE",
      description = "Keep only these rows; repeat it for more values.")
  List<String> where = new ArrayList<>();

  @Option(names = "--except", paramLabel = "HEADING=VALUE", description = "Leave out these rows.")
  List<String> except = new ArrayList<>();

  @Option(
      names = "--code",
      paramLabel = "CODE=STATE",
      description = "Read a code as failed or running, as in X=failed.")
  List<String> codes = new ArrayList<>();

  @Option(
      names = "--as-of",
      paramLabel = "YYYY-MM-DD",
      description = "The date on which units with no later date still ran.")
  @Nullable String asOf;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "day-first or month-first, for a date such as 03/04/2025.")
  @Nullable String dateOrder;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description =
          "The unit of ages from dates: hours, days (default), weeks, months, quarters or years.")
  @Nullable String unit;

  TableSource source(Path file) {
    try {
      return new TableSource(
          file.toString(),
          sheet,
          single("--column", columns),
          new TableSource.Several(ignore),
          several("--where", where),
          several("--except", except),
          single("--code", codes),
          asOf,
          chosen("date order", dateOrder, DateOrder.values()),
          chosen("unit", unit, AgeUnit.values()));
    } catch (InvalidInputException e) {
      throw e.field().equals("asOf") ? Require.invalid("--as-of", e.problem()) : e;
    }
  }

  private static Map<String, String> single(String flag, List<String> pairs) {
    var values = new LinkedHashMap<String, String>();
    several(flag, pairs)
        .forEach(
            (key, all) -> {
              if (all.texts().size() > 1) {
                throw Require.invalid(flag, "is given twice for " + Suggestions.quote(key));
              }
              values.put(key, all.texts().get(0));
            });
    return values;
  }

  private static Map<String, TableSource.Values> several(String flag, List<String> pairs) {
    var lists = new LinkedHashMap<String, List<String>>();
    for (String pair : pairs) {
      int equals = pair.indexOf('=');
      if (equals < 0 || pair.startsWith("!", equals - 1)) {
        throw Require.invalid(
            flag, "is " + Suggestions.quote(pair) + ", but must be two parts joined by =");
      }
      lists
          .computeIfAbsent(pair.substring(0, equals).strip(), key -> new ArrayList<>())
          .add(pair.substring(equals + 1).strip());
    }
    var values = new LinkedHashMap<String, TableSource.Values>();
    lists.forEach((key, texts) -> values.put(key, new TableSource.Several(texts)));
    return values;
  }

  private static <E extends Enum<E>> @Nullable E chosen(
      String what, @Nullable String word, E[] choices) {
    if (word == null) {
      return null;
    }
    List<E> all = List.of(choices);
    return all.stream()
        .filter(each -> Words.of(each).equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(() -> Suggestions.unknown(what, word, all.stream().map(Words::of).toList()));
  }
}
