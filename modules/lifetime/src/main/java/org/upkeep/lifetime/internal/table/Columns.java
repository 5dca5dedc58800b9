package org.upkeep.lifetime.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.AgeUnit;
import org.upkeep.fields.Column;
import org.upkeep.fields.Column.Kind;
import org.upkeep.fields.Rows;
import org.upkeep.support.Suggestions;

/** The columns of failure records, and the cells that every layout reads alike. */
final class Columns {
  private static final String AGE =
      "(times?|age|hours|hrs|days|weeks|months|years|cycles|miles|mileage|km|kilomet(er|re)s|duration|life|lifetime|lifespan)";
  private static final String IN_UNIT = "( in)?( " + AGE + "| [hd])?";
  private static final String DATED = "( (date|on|at|time|dt))?";

  static final Column TIME =
      Column.number("time")
          .or(
              "((operating|op|run|running|service|failure|fail|survival|observed|total|exit|event|engine) )?"
                  + AGE
                  + "( (to|at|until) (failure|fail|event|removal|exit)| in service| on test| run| operated)?"
                  + IN_UNIT
                  + "|(ttf|tte|tbf|runtime|uptime)"
                  + IN_UNIT
                  + "|t|time ?1");
  static final Column ENTRY =
      Column.number("entry")
          .or(
              "(entry|entered|truncation|left truncation|initial) "
                  + AGE
                  + "|"
                  + AGE
                  + " (at|of|on) (entry|start)"
                  + "|entered|truncation|t ?0|time ?0")
          .hintedBy(
              "entry|entered|enter|start|begin|from|truncation|truncated|initial|first (observed|seen)|age ?0");
  static final Column START =
      Column.number("start")
          .or(
              "(interval |"
                  + AGE
                  + " )?(start|from|lower|left|begin|lo|low)( bound| limit)?"
                  + IN_UNIT
                  + "|l|t ?start|t ?1|last (good|ok|inspected|inspection|seen)"
                  + IN_UNIT);
  static final Column END =
      Column.number("end")
          .or(
              "(interval |"
                  + AGE
                  + " )?(end|to|upper|right|stop|until|hi|high)( bound| limit)?"
                  + IN_UNIT
                  + "|r|t ?stop|(t|time) ?2|(found failed|first (bad|failed)|state end)"
                  + IN_UNIT)
          .hintedBy(
              "end|upper|until|stop|found|time ?2|(time|age|hours|cycles) max|max (time|age|hours|cycles)|next inspection");
  static final Column COUNT = Column.count();
  static final Column FAILURES =
      Column.number("failures")
          .or("((number|no|n|num|qty)( of)? )?(failures|failed|fails|deaths|events)");
  static final Column SUSPENSIONS =
      Column.number("suspensions")
          .or(
              "((number|no|n|num|qty)( of)? )?(suspensions|suspended|(right )?censored|survivors|withdrawn)"
                  + "|(number|no|n|num|qty) (still )?(running|surviving|survived|unfailed)");
  static final Column INSTALLED =
      Column.of("installedOn", Kind.DATE)
          .or(
              "(date )?(of )?(install|installed|installation|in service|commissioned|commissioning|fitted|start|started|from)"
                  + DATED);
  static final Column FAILED =
      Column.of("failedOn", Kind.DATE)
          .or("(date )?(of )?(fail|failed|failure|broke|breakdown)" + DATED)
          .hintedBy("fail|failed|failure");
  static final Column ENDED =
      Column.of("endedOn", Kind.DATE)
          .or(
              "(date )?(of )?(end|ended|stop|to|exit|removed|removal|retired|suspended|censored|last seen|last inspected)"
                  + DATED)
          .hintedBy("end|removed|removal|replaced|retired|sold|scrapped|last");

  private static final Pattern ENDLESS = Pattern.compile("(?i)\\+?(inf|infinity|∞)");

  private Columns() {}

  /** Returns the current row's age of entry, from this column. */
  static double entry(Rows rows, Column column) {
    return rows.isEmpty(column) ? 0 : rows.number(column);
  }

  static @Nullable Double end(Rows rows) {
    return rows.isEmpty(END) || ENDLESS.matcher(rows.text(END)).matches() ? null : rows.number(END);
  }

  static void requireOneUnit(Rows rows, Column... columns) {
    List<AgeUnit> units =
        Stream.of(columns)
            .filter(rows::has)
            .flatMap(column -> AgeUnit.namedIn(rows.heading(column)).stream())
            .distinct()
            .toList();
    if (units.size() > 1) {
      throw new InvalidInputException(
          "the headings give ages in "
              + units.get(0)
              + " and in "
              + units.get(1)
              + "; use one unit");
    }
    rows.unit()
        .filter(unit -> !units.equals(List.of(unit)))
        .ifPresent(
            unit ->
                rows.warn(
                    "the unit "
                        + unit
                        + " applies only to dates; these ages are taken as they stand"));
  }

  static String quoted(Rows rows, Column column) {
    return Suggestions.quote(rows.heading(column));
  }
}
