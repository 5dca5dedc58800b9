package org.upkeep.io.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.upkeep.InvalidInputException;
import org.upkeep.TooLargeException;
import org.upkeep.support.Words;

/**
 * Where text came from, for messages, and what came with it.
 *
 * <p>It gathers notes and warnings, and the other files that were read, so that no output replaces
 * one.
 */
public final class Origin {
  private record Gathered(List<String> notes, List<String> warnings, List<Path> files) {}

  private final String name;
  private final Path folder;
  private final Gathered gathered;
  private final String aside;

  private Origin(String name, Path folder, Gathered gathered, String aside) {
    this.name = name;
    this.folder = folder;
    this.gathered = gathered;
    this.aside = aside;
  }

  /** An error that already says where it is. */
  private static final class Located extends InvalidInputException {
    private static final long serialVersionUID = 1;

    Located(String message) {
      super(message);
    }
  }

  public static Origin of(Path file) {
    return named("").include(file);
  }

  /** Returns the origin of text that is not in a file, such as an option's value. */
  public static Origin named(String name) {
    var gathered = new Gathered(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    return new Origin(name, Path.of(""), gathered, "");
  }

  /** Returns the origin of a file that this one refers to. The two share their warnings. */
  public Origin include(Path file) {
    gathered.files().add(file);
    return new Origin(file.toString(), file.resolveSibling(""), gathered, "");
  }

  /** Returns the origin of a part of this file, such as a sheet. */
  public Origin part(String part) {
    return new Origin(name + "[" + part + "]", folder, gathered, aside);
  }

  /** Returns this origin with an aside for each message that shows an option in backticks. */
  public Origin explaining(String aside) {
    return new Origin(name, folder, gathered, " (" + aside + ")");
  }

  /** Returns this origin with warnings of its own from here on. */
  public Origin fork() {
    var copy =
        new Gathered(
            new ArrayList<>(notes()), new ArrayList<>(warnings()), new ArrayList<>(files()));
    return new Origin(name, folder, copy, aside);
  }

  /** Resolves a path, written with either kind of slash, against this file's folder. */
  public Path resolve(String path) {
    return folder.resolve(path.replace('\\', '/'));
  }

  public InvalidInputException error(int line, String message) {
    return new Located(placed(line, message));
  }

  /** Returns an error with this place in front, unless it has a place already. */
  public InvalidInputException locate(int line, InvalidInputException e) {
    return e instanceof Located || e instanceof TooLargeException ? e : error(line, e.getMessage());
  }

  public TooLargeException tooLarge(String message) {
    return new TooLargeException(placed(0, message));
  }

  /** Records what was done, where a warning would record a doubt. */
  public void note(String message) {
    gathered.notes().add(Words.printable(placed(0, message)));
  }

  public void warn(int line, String message) {
    gathered.warnings().add(Words.printable(placed(line, message)));
  }

  public List<String> notes() {
    return List.copyOf(gathered.notes());
  }

  public List<String> warnings() {
    return List.copyOf(gathered.warnings());
  }

  public List<Path> files() {
    return List.copyOf(gathered.files());
  }

  private String placed(int line, String message) {
    return name
        + (line > 0 ? ":" + line : "")
        + ": "
        + message
        + (message.contains("`") ? aside : "");
  }
}
