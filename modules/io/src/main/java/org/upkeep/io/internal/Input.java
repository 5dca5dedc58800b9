package org.upkeep.io.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.upkeep.Problem;
import org.upkeep.Upkeep;

/**
 * A problem, as read from a file.
 *
 * @param notes what was read from each table
 * @param readingWarnings what the reader had to assume
 * @param files every file that was read for it
 */
public record Input(
    Problem<?> problem,
    Optional<String> name,
    Optional<String> description,
    List<String> notes,
    List<String> readingWarnings,
    List<Path> files) {

  /** Returns the reader's warnings and the problem's own, each with its file. */
  public List<String> warnings() {
    String file = files.get(0).toString();
    return Stream.concat(
            readingWarnings.stream(),
            problem.warnings().stream()
                .map(text -> text.startsWith(file) ? text : file + ": " + text))
        .toList();
  }

  /** Returns the instance's name, or else its file's. */
  public String title() {
    return name.orElse(files.get(0).toString());
  }

  /** Returns this input with the LP relaxations in place of the problem. */
  public Input relaxed() {
    return new Input(Upkeep.relax(problem), name, description, notes, readingWarnings, files);
  }
}
