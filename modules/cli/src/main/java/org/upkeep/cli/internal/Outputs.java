package org.upkeep.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.AtomicFile;
import org.upkeep.io.internal.Trees;

/** Rules for the files that commands write. */
final class Outputs {
  private Outputs() {}

  /** Refuses a name whose ending does not say which format to write. */
  static void requireEnding(String option, Path file, String... endings) {
    if (Stream.of(endings).noneMatch(ending -> Trees.hasEnding(file, ending))) {
      throw new InvalidInputException(
          option + " " + file + ": end the name in " + String.join(" or ", endings));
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
