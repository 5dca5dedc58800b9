package org.upkeep.mdp;

import static org.upkeep.support.Suggestions.quote;

import java.util.List;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.Column;
import org.upkeep.fields.Rows;
import org.upkeep.fields.TableReader;
import org.upkeep.support.Require;

/** Reads the states from a table with one row for each transition, in any order. */
final class StatesReader implements TableReader<List<Mdp.State>> {
  private static final Column STATE =
      Column.name("state").or("from( state)?|(current|this) state|state from").required();
  private static final Column ACTION = Column.name("action").or("decision").required();
  private static final Column NEXT =
      Column.name("next").or("to( state)?|(next|new) state|state to|successor").required();
  private static final Column PROBABILITY =
      Column.of("probability", Column.Kind.PROBABILITY)
          .or("p|prob|chance|transition prob(ability)?")
          .required();
  private static final Column COST = Column.number("cost").or("costs").hintedBy("costs?");
  private static final Column REWARD = Column.number("reward").or("rewards").hintedBy("rewards?");

  /** A row as read and as sorted, and its share of the room for actions and for solving. */
  private static final int BYTES_PER_ROW = 60;

  @Override
  public List<Column> columns() {
    return List.of(STATE, ACTION, NEXT, PROBABILITY, COST, REWARD);
  }

  @Override
  public int bytesPerRow() {
    return BYTES_PER_ROW;
  }

  @Override
  public List<Mdp.State> read(Rows rows) {
    Column amount = amount(rows);
    var table = new TransitionRows((int) Math.min(rows.atMost(), TransitionRows.MOST_ROWS));
    String amountText = "";
    double given = 0;
    while (rows.next()) {
      int action = table.action(name(rows, STATE), name(rows, ACTION), rows.line());
      String text = rows.text(amount);
      // An action's rows mostly repeat its amount, and comparing is quicker than parsing.
      if (text.isEmpty() || !text.equals(amountText)) {
        given = Mdp.Action.requireAmount(amount.name(), rows.number(amount));
        amountText = text;
      }
      table.add(
          action,
          name(rows, NEXT),
          Require.probability("probability", rows.number(PROBABILITY)),
          RoundedRows.rounding(rows.text(PROBABILITY)),
          amount == REWARD ? 0 - given : given,
          rows.line());
    }
    return table.finish(amount == REWARD, rows::errorAt);
  }

  private static Column amount(Rows rows) {
    if (!rows.has(COST) && !rows.has(REWARD)) {
      throw rows.missing(COST, REWARD);
    }
    if (rows.has(COST) && rows.has(REWARD) && rows.isMapped(COST) == rows.isMapped(REWARD)) {
      throw new InvalidInputException(
          "the table has both %s and %s; keep one column, with the one less the other, or add %s"
              .formatted(
                  quote(rows.heading(COST)),
                  quote(rows.heading(REWARD)),
                  rows.option("ignore", rows.heading(REWARD))));
    }
    return rows.isMapped(REWARD) || !rows.has(COST) ? REWARD : COST;
  }

  private static String name(Rows rows, Column column) {
    String name = rows.text(column);
    if (name.isEmpty()) {
      throw Require.invalid(column.name(), "is missing; give a name in every row");
    }
    return name;
  }
}
