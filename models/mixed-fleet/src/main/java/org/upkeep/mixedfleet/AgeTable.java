package org.upkeep.mixedfleet;

import java.util.List;
import java.util.TreeMap;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.Column;
import org.upkeep.fields.Rows;
import org.upkeep.fields.TableReader;
import org.upkeep.fleet.ByAge;
import org.upkeep.support.Require;

/**
 * Reads one column of a table with a row for each age, so that one sheet can serve every field of a
 * type. A blank cell is an age with no number, as the operating cost at {@code maxAge} is.
 */
abstract class AgeTable implements TableReader<ByAge> {
  private static final Column AGE =
      Column.number("age").or("age( in)? (years|periods)|years? old").required();

  private final Column value;

  AgeTable(String field, String headings) {
    this.value = Column.number(field).or(headings).required();
  }

  static final class OperatingCost extends AgeTable {
    OperatingCost() {
      super("operatingCost", "(annual )?(operating|running|o m)( costs?)?|opex");
    }
  }

  static final class SalvageValue extends AgeTable {
    SalvageValue() {
      super("salvageValue", "(salvage|resale|residual)( value)?");
    }
  }

  static final class Capacity extends AgeTable {
    Capacity() {
      super("capacity", "availability");
    }
  }

  static final class Emissions extends AgeTable {
    Emissions() {
      super("emissions", "co2e?( emissions)?");
    }
  }

  @Override
  public List<Column> columns() {
    return List.of(AGE, value);
  }

  @Override
  public ByAge read(Rows rows) {
    var byAge = new TreeMap<Integer, Double>();
    while (rows.next()) {
      int age = Require.atLeast("age", rows.whole(AGE), 0);
      if (!rows.isEmpty(value) && byAge.put(age, rows.number(value)) != null) {
        throw new InvalidInputException(
            "age %s comes twice; if the table has several types, keep one with %s"
                .formatted(age, rows.option("where", "type", "NAME")));
      }
    }
    for (int age = 0; age < Math.max(1, byAge.size()); age++) {
      if (!byAge.containsKey(age)) {
        throw new InvalidInputException(
            "there is no %s for age %s; give one for every age from 0".formatted(value, age));
      }
    }
    return new ByAge.Constant(List.copyOf(byAge.values()));
  }
}
