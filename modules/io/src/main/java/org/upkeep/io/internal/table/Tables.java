package org.upkeep.io.internal.table;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.upkeep.InvalidInputException;
import org.upkeep.fields.Column;
import org.upkeep.fields.TableReader;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.io.internal.text.TextFile;
import org.upkeep.support.Suggestions;
import org.upkeep.view.Table;

/** The one place where tables are read from files and written to them. */
public final class Tables {
  private Tables() {}

  /** What a reader made of a table, and where its rows stood. */
  public static final class Read<T> {
    private final T value;
    private final Origin origin;
    private final int[] lines;

    Read(T value, Origin origin, int[] lines) {
      this.value = value;
      this.origin = origin;
      this.lines = lines;
    }

    public T value() {
      return value;
    }

    /** Returns whether the value is a list with an entry for each row, whose lines are known. */
    public boolean followsRows() {
      return value instanceof List<?> list && list.size() == lines.length;
    }

    /** Returns an error at the row of an entry, if the value {@link #followsRows}. */
    public InvalidInputException errorAt(int entry, String message) {
      return origin.error(entry < lines.length ? lines[entry] : 0, message);
    }
  }

  /** Reads a table. The account of the read, and any warnings, go to {@code origin}. */
  public static <T> Read<T> read(
      Path file, TableSource source, TableReader<T> reader, Origin origin, Advice advice) {
    return withSheets(
        file,
        source,
        origin,
        sheets -> {
          Header header = header(sheets, reader.columns(), source, origin, advice);
          Origin place = header.sheet().origin();
          try (var rows = new TableRows(header, reader, source, advice)) {
            try {
              return new Read<>(reader.read(rows), place, rows.finish());
            } catch (InvalidInputException e) {
              throw place.locate(rows.line(), e);
            }
          }
        });
  }

  /** Reads rows of numbers, with or without labels. */
  public static Read<List<List<Double>>> matrix(Path file, TableSource source, Origin origin) {
    return withSheets(file, source, origin, sheets -> Matrix.read(sheets, source, origin));
  }

  /** Returns whether a file's ending is that of a table. */
  public static boolean isTable(Path file) {
    return TextFile.hasEnding(file, ".csv") || TextFile.hasEnding(file, ".xlsx");
  }

  /** Writes a table as a workbook or as CSV, by the file's ending. */
  public static void save(Table table, Path file) {
    if (TextFile.hasEnding(file, ".xlsx")) {
      WorkbookWriter.save(table, file);
    } else {
      CsvWriter.save(table, file);
    }
  }

  private static <T> T withSheets(
      Path file, TableSource source, Origin origin, Function<List<Sheet>, T> action) {
    if (Archive.isArchive(file, origin)) {
      try (var workbook = Workbook.open(file, origin)) {
        return action.apply(workbook.sheets(source.sheet()));
      }
    }
    if (source.sheet() != null) {
      throw origin.error(0, "a sheet is named, but this is not an .xlsx workbook; leave it out");
    }
    return action.apply(CsvSheet.readings(new TextStream(file, origin), origin));
  }

  private static Header header(
      List<Sheet> sheets, List<Column> columns, TableSource source, Origin origin, Advice advice) {
    Header.Candidate best = null;
    var fitting = new ArrayList<String>();
    for (Sheet sheet : sheets) {
      Header.Candidate candidate = Header.find(sheet, columns, source);
      if (candidate != null && candidate.beats(best)) {
        best = candidate;
      }
      if (candidate != null && candidate.named() > 0 && sheet instanceof WorkbookSheet named) {
        fitting.add(named.name());
      }
    }
    if (fitting.size() > 1) {
      throw origin.error(
          0,
          "the sheets %s could each be the table; choose one, as with %s"
              .formatted(
                  fitting.stream().limit(8).map(Suggestions::quote).collect(joining(", ")),
                  advice.option("sheet", fitting.get(0))));
    }
    if (best == null) {
      throw origin.error(0, "the table is empty; give a row of headings, and the data below it");
    }
    return best.header();
  }
}
