package org.upkeep.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.List;
import org.upkeep.io.internal.text.AtomicFile;
import org.upkeep.support.Numbers;
import org.upkeep.view.Table;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvSchema;
import tools.jackson.dataformat.csv.CsvWriteFeature;

/** Writes a table as CSV in UTF-8, row by row, with every digit of its numbers. */
final class CsvWriter {
  private static final CsvFactory FACTORY =
      CsvFactory.builder().enable(CsvWriteFeature.STRICT_CHECK_FOR_QUOTING).build();

  private CsvWriter() {}

  static void save(Table table, Path file) {
    var context =
        new ObjectWriteContext.Base() {
          @Override
          public CsvSchema getSchema() {
            return CsvSchema.emptySchema();
          }
        };
    AtomicFile.write(
        file,
        bytes -> {
          try (JsonGenerator out =
              FACTORY.createGenerator(context, new OutputStreamWriter(bytes, UTF_8))) {
            writeRow(table.header(), out);
            table.rows().forEach(row -> writeRow(row, out));
          } catch (JacksonIOException e) {
            throw e.getCause();
          }
        });
  }

  private static void writeRow(List<?> cells, JsonGenerator out) {
    out.writeStartArray();
    for (Object cell : cells) {
      if (cell instanceof Number number) {
        out.writeString(
            Double.isFinite(number.doubleValue()) ? Numbers.exact(number.doubleValue()) : "");
      } else {
        out.writeString(inert(String.valueOf(cell)));
      }
    }
    out.writeEndArray();
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  private static String inert(String text) {
    String start = text.stripLeading();
    boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
    return formula && !start.matches("[-+]?[\\d.]*%?") ? "'" + text : text;
  }
}
