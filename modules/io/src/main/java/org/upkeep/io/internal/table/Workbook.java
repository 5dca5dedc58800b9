package org.upkeep.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.support.Suggestions;

/** An open .xlsx file. */
final class Workbook implements AutoCloseable {
  private final ReadableWorkbook book;
  private final Path file;
  private final Origin origin;

  private Workbook(ReadableWorkbook book, Path file, Origin origin) {
    this.book = book;
    this.file = file;
    this.origin = origin;
  }

  static Workbook open(Path file, Origin origin) {
    try {
      Archive.requireModest(file, origin);
      return new Workbook(
          new ReadableWorkbook(file.toFile(), new ReadingOptions(Archive.hasStyles(file), true)),
          file,
          origin);
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(origin);
    }
  }

  /** The library reports damage by whatever exception its parsers happen to meet. */
  static InvalidInputException damaged(Origin origin) {
    return origin.error(
        0, "this is not an .xlsx workbook, or it is damaged; save it again as .xlsx or as CSV");
  }

  /** Returns the sheet of this name, or else those that are not hidden. */
  List<Sheet> sheets(@Nullable String name) {
    List<Sheet> chosen =
        book.getSheets()
            .filter(
                sheet ->
                    name == null
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : sheet.getName().strip().equalsIgnoreCase(name.strip()))
            .<Sheet>map(sheet -> new WorkbookSheet(sheet, book.isDate1904(), file, origin))
            .toList();
    if (chosen.isEmpty()) {
      List<String> names = book.getSheets().map(sheet -> sheet.getName()).toList();
      throw name == null
          ? damaged(origin)
          : origin.error(
              0, "there is no sheet " + Suggestions.quote(name) + Suggestions.hint(name, names));
    }
    return chosen;
  }

  @Override
  public void close() {
    try {
      book.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
