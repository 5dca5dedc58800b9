package org.upkeep.io.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.FromTable;
import org.upkeep.fields.TableReader;
import org.upkeep.io.internal.table.Advice;
import org.upkeep.io.internal.table.TableSource;
import org.upkeep.io.internal.table.Tables;
import org.upkeep.io.internal.text.Decimals;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;

/** The fields of one document that name tables. */
final class TableFields {
  private static final Pattern ENTRY = Pattern.compile("\\[(\\d{1,9})]\\.?");

  private final Origin origin;
  private final Map<String, Tables.Read<?>> read = new HashMap<>();

  TableFields(Origin origin) {
    this.origin = origin;
  }

  /**
   * Returns whether a value stands for a table: text that is no number, or an object with a file.
   */
  static boolean names(Node node, Shape.Field field) {
    if (!field.takesTable()) {
      return false;
    }
    if (node instanceof Node.Mapping object) {
      return object.fields().keySet().stream()
          .anyMatch(Shapes.fieldNames(TableSource.class)::contains);
    }
    return node instanceof Node.Scalar scalar
        && !Decimals.isNumber(scalar.text().strip())
        && Decimals.advice(scalar.text().strip()).isEmpty();
  }

  Object read(Node node, Shape.Field field, String path) {
    TableSource source =
        node instanceof Node.Scalar file
            ? TableSource.of(file.text())
            : new Binder(origin).bind(node, TableSource.class, path);
    Path file = existing(source.file(), node.line(), path);
    Origin table = origin.include(file);
    if (node instanceof Node.Scalar) {
      table =
          table.explaining(
              "options go in `%s: {file: %s, ...}`".formatted(field.name(), source.file()));
    }
    FromTable custom = field.component().getAnnotation(FromTable.class);
    Tables.Read<?> result;
    if (custom != null) {
      TableReader<?> reader = Shapes.instantiate(custom.value());
      result = Tables.read(file, source, reader, table, Advice.FIELDS);
    } else if (((Shape.ListOf) field.shape()).item() instanceof Shape.Struct row && !row.inline()) {
      result = Tables.read(file, source, new RecordTable(row, table), table, Advice.FIELDS);
    } else {
      result = Tables.matrix(file, source, table);
    }
    read.put(path, result);
    return result.value();
  }

  /**
   * Returns a fault in a field such as {@code fleet[3].age} at its row, if it came from a table.
   */
  Optional<InvalidInputException> atRow(String field, String problem) {
    Matcher entry = ENTRY.matcher(field);
    while (entry.find()) {
      Tables.Read<?> table = read.get(field.substring(0, entry.start()));
      if (table != null && table.followsRows()) {
        String rest = field.substring(entry.end());
        String subject = rest.isEmpty() || rest.startsWith("[") ? field : rest;
        return Optional.of(
            table.errorAt(Integer.parseInt(entry.group(1)), subject + " " + problem));
      }
    }
    return Optional.empty();
  }

  private Path existing(String name, int line, String path) {
    try {
      Path file = origin.resolve(name);
      if (Files.exists(file)) {
        return file;
      }
      throw origin.error(
          line,
          path
              + " names "
              + file
              + ", but there is no such file; paths start from this file's folder");
    } catch (InvalidPathException e) {
      throw origin.error(
          line, path + " is " + new Node.Scalar(name, line).describe() + ", which is not a path");
    }
  }
}
