package org.upkeep.io.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.Column;
import org.upkeep.io.internal.table.TableSource.DateOrder;
import org.upkeep.support.Require;
import org.upkeep.support.Suggestions;
import org.upkeep.support.Words;

/**
 * Reads a table's dates. One such as 03/04/2025 is settled by the user's word, or else by the other
 * dates of its column, or else by those of the table's other columns of dates.
 */
final class DateCells {
  private static final String PART = "(\\d{1,4}|[A-Za-z]{3,9})(?:st|nd|rd|th)?";
  private static final String GAP = "[-/., ]{1,2}";
  private static final Pattern DATE =
      Pattern.compile(
          "(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? )?"
              + ("(?:" + PART + GAP + PART + GAP + PART + "|((?:19|20)\\d\\d)(\\d\\d)(\\d\\d))")
              + "(?:(?:T|,? )(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.\\d{1,9})?)?"
              + "[ \u202F]?(?<half>[AaPp][Mm])?(?:(?<zone>[-+]\\d\\d:?\\d\\d)|Z|UTC)?)?");

  /** A year of two digits is from 1969 to 2068, as in POSIX. */
  private static final int PIVOT = 69;

  private final Header header;
  private final Layout layout;
  private final @Nullable DateOrder given;
  private final Advice advice;
  private final Map<Integer, Set<DateOrder>> habits = new HashMap<>();

  DateCells(Header header, Layout layout, @Nullable DateOrder given, Advice advice) {
    this.header = header;
    this.layout = layout;
    this.given = given;
    this.advice = advice;
  }

  static boolean isDate(String cell) {
    return !readings(cell).isEmpty();
  }

  LocalDateTime read(Column column, String cell) {
    Map<DateOrder, LocalDateTime> readings = readings(cell);
    if (readings.isEmpty()) {
      throw refusal(
          column, cell, "but must be a date with a day, a month and a year, such as 2025-12-31");
    }
    if (given != null) {
      return Optional.ofNullable(readings.get(given))
          .orElseThrow(() -> refusal(column, cell, "which is no date if read " + Words.of(given)));
    }
    if (Set.copyOf(readings.values()).size() == 1) {
      return readings.values().iterator().next();
    }
    Set<DateOrder> habit = EnumSet.noneOf(DateOrder.class);
    habit.addAll(habits.computeIfAbsent(layout.indexOf(column), this::habit));
    if (habit.isEmpty()) {
      for (int index : layout.indicesOf(Column.Kind.DATE)) {
        habit.addAll(habits.computeIfAbsent(index, this::habit));
      }
    }
    if (habit.size() == 1) {
      return Objects.requireNonNull(readings.get(habit.iterator().next()));
    }
    throw refusal(
        column,
        cell,
        "which could have the day first or the month first, and "
            + (habit.isEmpty()
                ? "no other date settles it; add %s or %s"
                    .formatted(
                        advice.option("dateOrder", "day-first"),
                        advice.option("dateOrder", "month-first"))
                : "other dates are written both ways; write them all as 2025-12-31"));
  }

  private static InvalidInputException refusal(Column column, String cell, String cause) {
    return Require.invalid(column.name(), "is " + Suggestions.quote(cell) + ", " + cause);
  }

  /** Returns the orders that some date of a column can only have. */
  private Set<DateOrder> habit(int index) {
    Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    try (Sheet.Pass pass = header.data()) {
      for (Sheet.Line line = pass.next(); line != null; line = pass.next()) {
        Set<DateOrder> possible = readings(line.cell(index)).keySet();
        if (possible.size() == 1) {
          orders.addAll(possible);
        }
      }
    }
    return orders;
  }

  private static Map<DateOrder, LocalDateTime> readings(String cell) {
    var readings = new EnumMap<DateOrder, LocalDateTime>(DateOrder.class);
    Matcher parts = DATE.matcher(cell);
    if (parts.matches()) {
      for (DateOrder order : DateOrder.values()) {
        try {
          readings.put(order, timed(day(parts, order), parts));
        } catch (DateTimeException | NumberFormatException noDateInThisOrder) {
          // The other order may give one.
        }
      }
    }
    return readings;
  }

  private static LocalDate day(Matcher parts, DateOrder order) {
    int first = parts.group(1) == null ? 4 : 1;
    String a = parts.group(first);
    String b = parts.group(first + 1);
    String c = parts.group(first + 2);
    if (a.length() == 4 && !isName(a)) {
      return day(a, b, c);
    }
    boolean monthFirst = isName(a) || (!isName(b) && order == DateOrder.MONTH_FIRST);
    return monthFirst ? day(c, a, b) : day(c, b, a);
  }

  private static LocalDate day(String year, String month, String day) {
    int number = Integer.parseInt(year);
    if (year.length() == 2) {
      number += number < PIVOT ? 2000 : 1900;
    } else if (year.length() != 4) {
      throw new DateTimeException("no year");
    }
    return LocalDate.of(number, month(month), Integer.parseInt(day));
  }

  private static Month month(String text) {
    return isName(text)
        ? Stream.of(Month.values())
            .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
            .findFirst()
            .orElseThrow(() -> new DateTimeException("no month"))
        : Month.of(Integer.parseInt(text));
  }

  /** Adds the time of day; one with an offset becomes UTC. */
  private static LocalDateTime timed(LocalDate day, Matcher parts) {
    if (parts.group("hour") == null) {
      return day.atStartOfDay();
    }
    int hour = Integer.parseInt(parts.group("hour"));
    String half = parts.group("half");
    var time =
        LocalTime.of(
            half == null ? hour : hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0),
            Integer.parseInt(parts.group("minute")),
            Integer.parseInt(Objects.requireNonNullElse(parts.group("second"), "0")));
    String zone = Objects.requireNonNullElse(parts.group("zone"), "Z");
    return day.atTime(time).minusSeconds(ZoneOffset.of(zone).getTotalSeconds());
  }

  private static boolean isName(String part) {
    return Character.isLetter(part.charAt(0));
  }
}
