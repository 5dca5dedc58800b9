package org.upkeep.io.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Parses JSON as people write it, with comments and trailing commas. */
final class JsonTree {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .build();

  private final JsonParser parser;
  private final TreeBuilder tree;

  private JsonTree(JsonParser parser, Origin origin) {
    this.parser = parser;
    this.tree = new TreeBuilder(origin);
  }

  static Node parse(String text, Origin origin) {
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
      var reader = new JsonTree(parser, origin);
      try {
        Node root = parser.nextToken() == null ? new Node.Absent(1) : reader.value(0);
        if (parser.nextToken() != null) {
          throw origin.error(
              reader.line(), "more follows the end of the JSON; keep one object in a file");
        }
        return root;
      } catch (JacksonException e) {
        throw origin.error(parser.currentLocation().getLineNr(), "broken JSON: " + cause(e));
      }
    }
  }

  /** Jackson's advice is for programmers, and comes last. */
  private static String cause(JacksonException e) {
    if (e instanceof UnexpectedEndOfInputException) {
      return "it ends too soon; close every bracket and quote";
    }
    return e.getOriginalMessage()
        .replaceFirst("(?s)(: enable `| \\(for \\w+ starting| \\(consider|, from `).*", "");
  }

  private Node value(int depth) {
    int line = line();
    tree.admit(1, depth, line);
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      var fields = new LinkedHashMap<String, Node>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        int nameLine = line();
        parser.nextToken();
        tree.put(fields, name, nameLine, value(depth + 1));
      }
      return new Node.Mapping(fields, line);
    }
    if (token == JsonToken.START_ARRAY) {
      var items = new ArrayList<Node>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(depth + 1));
      }
      return new Node.Sequence(items, line);
    }
    return token == JsonToken.VALUE_NULL
        ? new Node.Absent(line)
        : new Node.Scalar(parser.getString(), line);
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }
}
