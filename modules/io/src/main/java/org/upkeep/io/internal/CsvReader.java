package org.upkeep.io.internal;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.upkeep.support.Numbers;
import org.upkeep.support.Suggestions;

/**
 * Reads a CSV file into records, matching columns to fields by name. Other columns, empty rows and
 * a title above the header are passed over.
 */
public final class CsvReader {
  private final CsvSheet sheet;
  private final Shape.Struct struct;
  private final Origin origin;
  private final Set<Decimals.Mark> marksSeen = EnumSet.noneOf(Decimals.Mark.class);
  private final Set<String> defaulted = new HashSet<>();

  private CsvReader(CsvSheet sheet, Shape.Struct struct, Origin origin) {
    this.sheet = sheet;
    this.struct = struct;
    this.origin = origin;
  }

  /** Reads one record from each row. Warnings go to {@code origin}. */
  public static <T extends Record> List<T> read(Path file, Class<T> type, Origin origin) {
    return read(file, (Shape.Struct) Shapes.of(type), origin).stream().map(type::cast).toList();
  }

  static List<Object> read(Path file, Shape.Struct struct, Origin origin) {
    return new CsvReader(CsvSheet.find(TextFile.read(file, origin), struct, origin), struct, origin)
        .records();
  }

  private List<Object> records() {
    List<Shape.Field> fields = struct.fields();
    List<Shape> shapes = fields.stream().map(Shape.Field::shape).toList();
    var tree = new TreeBuilder(origin);
    sheet.forEachRow(
        (cells, line) -> {
          tree.admit(1, 0, line);
          for (int i = 0; i < cells.length; i++) {
            if (isNumeric(shapes.get(i))) {
              noteMark(cells[i]);
            }
          }
        });
    var binder = new Binder(origin);
    var records = new ArrayList<Object>();
    sheet.forEachRow(
        (cells, line) -> {
          var row = new HashMap<String, Node>();
          for (int i = 0; i < cells.length; i++) {
            String name = fields.get(i).name();
            if (!cells[i].isEmpty()) {
              row.put(
                  name,
                  new Node.Scalar(
                      isNumeric(shapes.get(i)) ? plain(cells[i], name, line) : cells[i], line));
            } else if (sheet.has(i)) {
              noteEmpty(fields.get(i), line);
            }
          }
          records.add(binder.bind(new Node.Mapping(row, line), struct, ""));
        });
    return Collections.unmodifiableList(records);
  }

  private void noteEmpty(Shape.Field field, int line) {
    if (field.shape() == Shape.Simple.TRUTH) {
      throw origin.error(line, field.name() + " is empty; write 1 or 0, or yes or no");
    }
    if (field.fallback() != null && defaulted.add(field.name())) {
      origin.warn(
          line,
          field.name()
              + " is taken as "
              + field.fallback()
              + " here and wherever else it is empty");
    }
  }

  private static boolean isNumeric(Shape shape) {
    return shape instanceof Shape.Simple && shape != Shape.Simple.TEXT;
  }

  /** A number such as 1,5 or 2.25 can be read only one way, and so shows the file's habit. */
  private void noteMark(String cell) {
    for (Decimals.Mark mark : Decimals.Mark.values()) {
      boolean shows = cell.indexOf(mark == Decimals.Mark.POINT ? '.' : ',') >= 0;
      if (shows && !marksSeen.contains(mark) && readings(cell).keySet().equals(Set.of(mark))) {
        marksSeen.add(mark);
      }
    }
  }

  private String plain(String cell, String name, int line) {
    boolean commasSeen = marksSeen.contains(Decimals.Mark.COMMA);
    boolean pointsSafe =
        !commasSeen && (sheet.separator() != ';' || marksSeen.contains(Decimals.Mark.POINT));
    if (Decimals.isPlain(cell) && (pointsSafe || cell.indexOf('.') < 0)) {
      return cell;
    }
    Map<Decimals.Mark, String> readings = readings(cell);
    if (readings.values().stream().distinct().count() <= 1) {
      return readings.values().stream().findFirst().orElse(cell);
    }
    if (marksSeen.size() == 1) {
      return Objects.requireNonNull(readings.get(marksSeen.iterator().next()));
    }
    throw origin.error(
        line,
        name
            + " is "
            + Suggestions.quote(cell)
            + ", which could be "
            + readings.values().stream()
                .map(each -> Numbers.exact(Double.parseDouble(each)))
                .collect(joining(" or "))
            + "; write it with no thousands separator, or with a fourth decimal");
  }

  private static Map<Decimals.Mark, String> readings(String cell) {
    var readings = new EnumMap<Decimals.Mark, String>(Decimals.Mark.class);
    for (Decimals.Mark mark : Decimals.Mark.values()) {
      Decimals.read(cell, mark).ifPresent(plain -> readings.put(mark, plain));
    }
    return readings;
  }
}
