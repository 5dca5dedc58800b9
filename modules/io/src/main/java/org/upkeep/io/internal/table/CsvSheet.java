package org.upkeep.io.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.io.internal.text.TextFile;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvSchema;

/** A CSV file, as split by one separator. */
record CsvSheet(TextStream text, char separator, Origin origin) implements Sheet {
  private static final int LONGEST_CELL = 1_000_000;
  private static final CsvFactory FACTORY =
      CsvFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(LONGEST_CELL).build())
          .build();

  /**
   * Returns the ways to split a file. The semicolon is first, so that a lone column of decimal
   * commas stays one column.
   */
  static List<Sheet> readings(TextStream text, Origin origin) {
    return Stream.of(';', ',', '\t', '|')
        .filter(separator -> separator == ';' || text.holds(separator))
        .<Sheet>map(separator -> new CsvSheet(text, separator, origin))
        .toList();
  }

  @Override
  public Point point() {
    if (separator == ';') {
      return Point.UNKNOWN;
    }
    return text.holds(separator == ',' ? '"' : ',') ? Point.LIKELY : Point.CERTAIN;
  }

  @Override
  public long atMost() {
    return text.lines();
  }

  @Override
  public void requireWidth(Line line, int width) {
    for (int i = width; i < line.cells().length; i++) {
      if (!line.cell(i).isEmpty()) {
        throw origin.error(
            line.number(),
            "this row has %d cells, but the header has %d; put quotes around a value that holds a '%c'"
                .formatted(line.cells().length, width, separator));
      }
    }
  }

  @Override
  public Pass open() {
    var schema = CsvSchema.emptySchema().withColumnSeparator(separator);
    var context =
        new ObjectReadContext.Base() {
          @Override
          public CsvSchema getSchema() {
            return schema;
          }
        };
    try {
      Reader reader = text.open();
      return new Parsing(FACTORY.createParser(context, reader));
    } catch (IOException e) {
      throw origin.error(0, "cannot read the file: " + TextFile.reason(e));
    }
  }

  private final class Parsing implements Pass {
    private final JsonParser parser;
    private final List<String> cells = new ArrayList<>();
    private int number = 1;

    Parsing(JsonParser parser) {
      this.parser = parser;
    }

    @Override
    public @Nullable Line next() {
      try {
        if (parser.nextToken() != JsonToken.START_ARRAY) {
          return null;
        }
        cells.clear();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          if (cells.isEmpty()) {
            number = parser.currentTokenLocation().getLineNr();
          } else if (cells.size() == MOST_COLUMNS) {
            throw origin.error(number, "more than " + MOST_COLUMNS + " columns");
          }
          cells.add(Sheet.stripped(parser.getString()));
        }
        return new Line(cells.toArray(new String[0]), number);
      } catch (JacksonException e) {
        throw broken();
      }
    }

    private InvalidInputException broken() {
      return origin.error(
          number, "broken CSV at or after this row; check that its quotes are closed");
    }

    @Override
    public void close() {
      parser.close();
    }
  }
}
