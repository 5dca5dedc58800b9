package org.upkeep.cli.internal;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.table.Tables;
import org.upkeep.io.internal.text.AtomicFile;
import org.upkeep.io.internal.text.TextFile;
import org.upkeep.view.Table;

/** Rules for the files that commands write. */
final class Outputs {
  private Outputs() {}

  /** Refuses a name whose ending does not say which format to write. */
  static void requireEnding(String option, Path file, String... endings) {
    if (Stream.of(endings).noneMatch(ending -> TextFile.hasEnding(file, ending))) {
      throw new InvalidInputException(
          option + " " + file + ": end the name in " + String.join(" or ", endings));
    }
  }

  /** Refuses an {@code -o} that is in use, or that is neither a table nor JSON lines. */
  static void requireTableOrLines(@Nullable Path file, Collection<Path> inUse) {
    if (file != null) {
      AtomicFile.requireWritable(file, inUse);
      requireEnding("-o", file, ".csv", ".xlsx", ".json", ".jsonl");
    }
  }

  /** Saves a table as CSV or a workbook, or values as JSON lines, by the file's ending. */
  static void saveTableOrLines(@Nullable Path file, Supplier<Table> table, Stream<?> lines) {
    if (file != null && Tables.isTable(file)) {
      Tables.save(table.get(), file);
    } else if (file != null) {
      AtomicFile.write(file, lines.map(each -> Encoder.line(each) + "\n").collect(joining()));
    }
  }

  /** Prints text, or writes it to a new file; one that exists may hold the user's own work. */
  static void printOrCreate(String text, @Nullable Path file, Console console) {
    if (file == null) {
      console.print(text);
    } else if (Files.exists(file)) {
      throw new InvalidInputException(file + " exists already; remove it, or choose another name");
    } else {
      AtomicFile.write(file, text);
    }
  }
}
