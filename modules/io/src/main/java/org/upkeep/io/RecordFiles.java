package org.upkeep.io;

import java.nio.file.Path;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.Binder;
import org.upkeep.io.internal.Trees;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;

/**
 * Reads an extension's own settings into a record, by the rules in {@link org.upkeep.fields}. A
 * fault is an {@link InvalidInputException} that names the file, the line and the cause.
 */
public final class RecordFiles {
  private RecordFiles() {}

  /** Reads a YAML or JSON file. */
  public static <T extends Record> T read(Path file, Class<T> type) {
    Origin origin = Origin.of(file);
    return bind(Trees.read(file, origin), origin, type);
  }

  /** Reads YAML text, which messages call {@code name}. */
  public static <T extends Record> T parse(String name, String yaml, Class<T> type) {
    Origin origin = Origin.named(name);
    return bind(Trees.yaml(yaml, origin), origin, type);
  }

  private static <T> T bind(Node root, Origin origin, Class<T> type) {
    if (!(root instanceof Node.Mapping)) {
      throw origin.error(0, "the file has no fields; write each as name: value");
    }
    return new Binder(origin).bind(root, type, "");
  }
}
