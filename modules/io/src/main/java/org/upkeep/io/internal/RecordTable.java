package org.upkeep.io.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import org.upkeep.fields.Column;
import org.upkeep.fields.Rows;
import org.upkeep.fields.TableReader;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.support.Numbers;
import org.upkeep.support.Require;

/** Reads a table whose columns are a record's fields. */
public final class RecordTable implements TableReader<List<Object>> {
  private final Shape.Struct struct;
  private final List<Column> columns;
  private final Origin origin;

  public RecordTable(Shape.Struct struct, Origin origin) {
    this.struct = struct;
    this.origin = origin;
    columns = struct.fields().stream().map(RecordTable::column).toList();
  }

  private static Column column(Shape.Field field) {
    Shape shape = field.shape();
    Column.Kind kind = Column.Kind.LABEL;
    if (shape == Shape.Simple.TRUTH || shape instanceof Shape.Word) {
      kind = Column.Kind.CODE;
    } else if (shape instanceof Shape.Simple && shape != Shape.Simple.TEXT) {
      kind = Column.Kind.NUMBER;
    }
    Column column = field.name().equals("count") ? Column.count() : Column.of(field.name(), kind);
    return field.required() ? column.required() : column;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public List<Object> read(Rows rows) {
    var binder = new Binder(origin);
    var records = new ArrayList<Object>();
    while (rows.next()) {
      var row = new HashMap<String, Node>();
      for (int i = 0; i < columns.size(); i++) {
        Column column = columns.get(i);
        if (!rows.isEmpty(column)) {
          row.put(column.name(), new Node.Scalar(plain(rows, column), rows.line()));
        } else if (rows.has(column)) {
          noteEmpty(struct.fields().get(i), rows);
        }
      }
      records.add(binder.bind(new Node.Mapping(row, rows.line()), struct, ""));
    }
    return Collections.unmodifiableList(records);
  }

  private static String plain(Rows rows, Column column) {
    String text = rows.text(column);
    return switch (column.kind()) {
      case NUMBER, COUNT -> Numbers.exact(rows.number(column));
      case CODE -> text.replaceFirst("[.,]0+$", "");
      default -> text;
    };
  }

  private static void noteEmpty(Shape.Field field, Rows rows) {
    if (field.shape() == Shape.Simple.TRUTH) {
      throw Require.invalid(field.name(), "is empty; write 1 or 0, or yes or no");
    }
    if (field.fallback() != null) {
      rows.warn(
          field.name()
              + " is taken as "
              + field.fallback()
              + " here and wherever else it is empty");
    }
  }
}
