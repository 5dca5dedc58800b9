package org.upkeep.fields;

import java.util.List;

/**
 * Turns a table into a value, row by row. Finding the header, the user's mappings and filters, the
 * spelling of numbers and dates, and the account of what was read are all done for it.
 *
 * <pre>{@code
 * final class Prices implements TableReader<Map<String, Double>> {
 *   static final Column PART = Column.name("part").required();
 *   static final Column PRICE = Column.number("price").or("(unit )?cost").required();
 *
 *   public List<Column> columns() {
 *     return List.of(PART, PRICE);
 *   }
 *
 *   public Map<String, Double> read(Rows rows) {
 *     var prices = new LinkedHashMap<String, Double>();
 *     while (rows.next()) {
 *       prices.put(rows.text(PART), Require.positive("price", rows.number(PRICE)));
 *     }
 *     return prices;
 *   }
 * }
 * }</pre>
 *
 * @param <T> the value's type
 */
public interface TableReader<T> {
  /** Returns the columns to look for. One heading may match several, and the reader then picks. */
  List<Column> columns();

  /**
   * Reads the rows. An {@link org.upkeep.InvalidInputException} thrown here gains the file's name
   * and the current row's line.
   */
  T read(Rows rows);

  /** Returns the heap to allow for each row; a table that would need more is refused. */
  default int bytesPerRow() {
    return 400;
  }
}
