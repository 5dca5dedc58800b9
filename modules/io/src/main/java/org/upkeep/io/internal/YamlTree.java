package org.upkeep.io.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.support.Numbers;

/**
 * Parses YAML, with anchors and merge keys. It uses the parser under Jackson's YAML module
 * directly, since Jackson's stream turns an alias into a string.
 */
final class YamlTree {
  private static final int MOST_ALIASED_VALUES = 1_000_000;
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

  private record Anchored(Node node, long values) {}

  private final Parser parser;
  private final Origin origin;
  private final boolean numbered;
  private final TreeBuilder tree;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long aliasedValues;

  private YamlTree(String text, Origin origin, boolean numbered) {
    // The scanner copies its window at each refill, so a small one makes long scalars quadratic.
    var settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(Math.max(1024, text.length() / 64))
            .build();
    this.parser = new ParserImpl(settings, new StreamReader(settings, text));
    this.origin = origin;
    this.numbered = numbered;
    this.tree = new TreeBuilder(origin);
  }

  /** Parses one document. Unless {@code numbered}, every value is on line 0. */
  static Node parse(String text, Origin origin, boolean numbered) {
    try {
      return new YamlTree(text, origin, numbered).document();
    } catch (MarkedYamlEngineException e) {
      int line = numbered ? e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0) : 0;
      String advice =
          e.getProblem().contains("TAB")
              ? "indent with spaces, not tabs"
              : "check the indentation, brackets and quotes";
      throw origin.error(
          line,
          "broken YAML: " + e.getProblem().replaceFirst("\\. \\(Do not.*", "") + "; " + advice);
    } catch (YamlEngineException e) {
      throw origin.error(0, "broken YAML: " + e.getMessage());
    }
  }

  private Node document() {
    parser.next();
    if (parser.next().getEventId() == Event.ID.StreamEnd) {
      return new Node.Absent(0);
    }
    Node root = value(0);
    parser.next();
    while (parser.next().getEventId() != Event.ID.StreamEnd) {
      Node extra = value(0);
      if (!(extra instanceof Node.Absent)) {
        throw origin.error(extra.line(), "a second document starts here; keep one in a file");
      }
      parser.next();
    }
    return root;
  }

  private Node value(int depth) {
    var event = (NodeEvent) parser.next();
    int line = line(event);
    if (event instanceof AliasEvent alias) {
      return aliased(alias.getAlias().getValue(), depth, line);
    }
    long before = tree.values();
    tree.admit(1, depth, line);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      boolean absent = scalar.isPlain() && NULLS.contains(scalar.getValue());
      node = absent ? new Node.Absent(line) : new Node.Scalar(scalar.getValue(), line);
    } else {
      node =
          event.getEventId() == Event.ID.SequenceStart
              ? sequence(depth, line)
              : mapping(depth, line);
    }
    event
        .getAnchor()
        .ifPresent(
            name -> anchors.put(name.getValue(), new Anchored(node, tree.values() - before)));
    return node;
  }

  private Node aliased(String name, int depth, int line) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw origin.error(line, "the alias *" + name + " has no anchor &" + name + " above it");
    }
    aliasedValues += anchored.values();
    if (aliasedValues > MOST_ALIASED_VALUES) {
      throw origin.error(
          line,
          "aliases expand to more than "
              + Numbers.grouped(MOST_ALIASED_VALUES)
              + " values; nest fewer of them");
    }
    tree.admit(anchored.values(), depth, line);
    return anchored.node();
  }

  private Node sequence(int depth, int line) {
    var items = new ArrayList<Node>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(value(depth + 1));
    }
    parser.next();
    return new Node.Sequence(items, line);
  }

  private Node mapping(int depth, int line) {
    var fields = new LinkedHashMap<String, Node>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Event key = parser.next();
      if (!(key instanceof ScalarEvent name)) {
        throw origin.error(line(key), "a field's name must be plain text");
      }
      tree.put(fields, name.getValue(), line(key), value(depth + 1));
    }
    parser.next();
    Node merged = fields.remove("<<");
    if (merged != null) {
      for (Node each : merged instanceof Node.Sequence list ? list.items() : List.of(merged)) {
        if (!(each instanceof Node.Mapping base)) {
          throw origin.error(merged.line(), "<< merges objects, but this is " + each.describe());
        }
        base.fields().forEach(fields::putIfAbsent);
      }
    }
    return new Node.Mapping(fields, line);
  }

  private int line(Event event) {
    return numbered ? event.getStartMark().map(mark -> mark.getLine() + 1).orElse(0) : 0;
  }
}
