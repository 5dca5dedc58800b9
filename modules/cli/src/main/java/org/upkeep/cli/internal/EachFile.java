package org.upkeep.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.ResultJson;
import org.upkeep.support.Words;

/** Does a command's work on each of its files, so that one bad file costs only its own result. */
final class EachFile {
  private EachFile() {}

  /** Returns the highest exit status. With {@code json}, a file that fails still gets its line. */
  static int run(List<Path> files, boolean json, Console console, ToIntFunction<Path> work) {
    return run(files, json, console, work, () -> false);
  }

  /** Runs the files, and leaves the rest once told to stop. */
  static int run(
      List<Path> files,
      boolean json,
      Console console,
      ToIntFunction<Path> work,
      BooleanSupplier stop) {
    int highest = Exit.OK;
    boolean first = true;
    for (Path file : files) {
      if (stop.getAsBoolean()) {
        break;
      }
      if (!json && files.size() > 1) {
        console.print((first ? "" : "\n") + "== " + Words.printable(file.toString()) + "\n");
      }
      first = false;
      try {
        highest = Math.max(highest, work.applyAsInt(file));
      } catch (RuntimeException | OutOfMemoryError e) {
        Throwable failure = placed(e, file);
        highest = Math.max(highest, console.fail(failure));
        if (json) {
          console.printJson(
              ResultJson.fields(file.toString(), ResultJson.failure(Console.message(failure))));
        }
      }
    }
    return highest;
  }

  /** Adds the file to a fault that was found after reading, such as a state space too large. */
  static Throwable placed(Throwable failure, Path file) {
    if (failure instanceof InvalidInputException invalid
        && !invalid.getMessage().matches("(?s)[^ ]+(:\\d+)?: .*")
        && !invalid.getMessage().startsWith(file.toString())) {
      return new InvalidInputException(file + ": " + invalid.getMessage());
    }
    return failure;
  }
}
