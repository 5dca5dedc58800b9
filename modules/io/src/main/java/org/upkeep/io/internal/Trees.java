package org.upkeep.io.internal;

import java.nio.file.Path;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.io.internal.text.PastedText;
import org.upkeep.io.internal.text.TextFile;

/** Turns JSON or YAML text into {@link Node}s. */
public final class Trees {
  private Trees() {}

  /**
   * Reads a file: JSON or YAML by its ending, and by its first character when that says nothing.
   */
  public static Node read(Path file, Origin origin) {
    String text = TextFile.read(file, origin);
    boolean json =
        TextFile.hasEnding(file, ".json") || (!isYaml(file) && text.stripLeading().startsWith("{"));
    return PastedText.parse(
        text,
        origin,
        each -> json ? JsonTree.parse(each, origin) : YamlTree.parse(each, origin, true));
  }

  /** Parses JSON text. */
  public static Node json(String text, Origin origin) {
    return JsonTree.parse(text, origin);
  }

  /** Parses YAML text. */
  public static Node yaml(String text, Origin origin) {
    return YamlTree.parse(text, origin, true);
  }

  /** Parses a value from the command line: a number, a word, or a list or object in brackets. */
  public static Node value(String text, Origin origin) {
    String value = text.strip();
    boolean structured =
        value.isEmpty() || value.equals("null") || "[{\"'".indexOf(value.charAt(0)) >= 0;
    return structured ? YamlTree.parse(value, origin, false) : new Node.Scalar(value, 0);
  }

  public static boolean isYaml(Path file) {
    return TextFile.hasEnding(file, ".yaml") || TextFile.hasEnding(file, ".yml");
  }
}
