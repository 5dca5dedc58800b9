package org.upkeep.io.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.upkeep.InvalidInputException;
import org.upkeep.TooLargeException;
import org.upkeep.support.Words;

/**
 * Where text came from, for messages, and what came with it.
 *
 * <p>It gathers the warnings, and the other files that were read, so that no output replaces one.
 */
public final class Origin {
  private final String name;
  private final Path folder;
  private final List<String> warnings;
  private final List<Path> files;

  private Origin(String name, Path folder, List<String> warnings, List<Path> files) {
    this.name = name;
    this.folder = folder;
    this.warnings = warnings;
    this.files = files;
  }

  public static Origin of(Path file) {
    return named("").include(file);
  }

  /** Returns the origin of text that is not in a file, such as an option's value. */
  public static Origin named(String name) {
    return new Origin(name, Path.of(""), new ArrayList<>(), new ArrayList<>());
  }

  /** Returns the origin of a file that this one refers to. The two share their warnings. */
  Origin include(Path file) {
    files.add(file);
    return new Origin(file.toString(), file.resolveSibling(""), warnings, files);
  }

  /** Returns this origin with warnings of its own from here on. */
  Origin fork() {
    return new Origin(name, folder, new ArrayList<>(warnings), new ArrayList<>(files));
  }

  /** Resolves a path, written with either kind of slash, against this file's folder. */
  Path resolve(String path) {
    return folder.resolve(path.replace('\\', '/'));
  }

  public InvalidInputException error(int line, String message) {
    return new InvalidInputException(place(line) + message);
  }

  TooLargeException tooLarge(String message) {
    return new TooLargeException(place(0) + message);
  }

  void warn(int line, String message) {
    warnings.add(Words.printable(place(line) + message));
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public List<Path> files() {
    return List.copyOf(files);
  }

  private String place(int line) {
    return name + (line > 0 ? ":" + line : "") + ": ";
  }
}
