package org.upkeep.view;

import java.util.List;

/**
 * A table.
 *
 * @param title what it shows
 * @param header the names of the columns
 * @param rows the cells: a {@link Number}, which is rounded for people and whole in CSV, or any
 *     other object, shown as text. A huge table makes its rows as they are asked for.
 */
public record Table(String title, List<String> header, Iterable<? extends List<?>> rows)
    implements Block {
  /** Copies the header. */
  public Table {
    header = List.copyOf(header);
  }
}
