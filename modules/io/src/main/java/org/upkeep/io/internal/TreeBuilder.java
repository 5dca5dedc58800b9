package org.upkeep.io.internal;

import java.util.Map;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.support.Numbers;
import org.upkeep.support.Suggestions;

/** Assembles {@link Node}s from a parser's events, and holds a document to its limits. */
final class TreeBuilder {
  static final int MOST_DEPTH = 64;

  /** Heap to allow for each value: its node, its place in a map, and the record made from it. */
  private static final int BYTES_A_VALUE = 400;

  private final Origin origin;
  private final long mostValues = Runtime.getRuntime().maxMemory() / BYTES_A_VALUE;
  private long values;

  TreeBuilder(Origin origin) {
    this.origin = origin;
  }

  long values() {
    return values;
  }

  /** Accounts for more values at this depth. */
  void admit(long count, int depth, int line) {
    if (depth > MOST_DEPTH) {
      throw origin.error(
          line, "nested more than " + MOST_DEPTH + " levels deep; look for unclosed brackets");
    }
    values += count;
    if (values > mostValues) {
      throw origin.tooLarge(
          "more than "
              + Numbers.grouped((double) mostValues)
              + " values, the most that this heap can read; raise it with UPKEEP_OPTS=-Xmx<size>");
    }
  }

  /** Adds a field. It takes its name's line, which in YAML may be above the value's. */
  void put(Map<String, Node> fields, String name, int line, Node value) {
    Node earlier = fields.put(name, onLine(value, line));
    if (earlier != null) {
      throw origin.error(
          line,
          "repeated field "
              + Suggestions.quote(name)
              + ", first on line "
              + earlier.line()
              + "; remove one");
    }
  }

  private static Node onLine(Node node, int line) {
    if (node.line() == line) {
      return node;
    }
    if (node instanceof Node.Mapping mapping) {
      return new Node.Mapping(mapping.fields(), line);
    }
    return node instanceof Node.Sequence sequence
        ? new Node.Sequence(sequence.items(), line)
        : node;
  }
}
