package org.upkeep.io.internal.text;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upkeep.support.Suggestions;

/** A value in a JSON or YAML document, which remembers its line. Line 0 is the command line. */
public sealed interface Node {
  int line();

  /** Returns the value as an error message should show it. */
  String describe();

  /** Text, a number or a truth value. The field that it is read into decides which. */
  record Scalar(String text, int line) implements Node {
    @Override
    public String describe() {
      return Decimals.isPlain(text) && text.length() < 30 ? text : Suggestions.quote(text);
    }
  }

  /** A null, which is the same as leaving the field out. */
  record Absent(int line) implements Node {
    @Override
    public String describe() {
      return "empty";
    }
  }

  /** A list. */
  record Sequence(List<Node> items, int line) implements Node {
    @Override
    public String describe() {
      return "a list";
    }
  }

  /** An object, in the order written. */
  record Mapping(Map<String, Node> fields, int line) implements Node {
    @Override
    public String describe() {
      return "an object";
    }

    /** Returns a field, unless it is left out or null. */
    public Optional<Node> get(String name) {
      return Optional.ofNullable(fields.get(name)).filter(node -> !(node instanceof Absent));
    }

    /** Returns a field's text, if it is a scalar. */
    public Optional<String> text(String name) {
      return fields.get(name) instanceof Scalar scalar
          ? Optional.of(scalar.text())
          : Optional.empty();
    }

    public Mapping with(String name, Node value) {
      var changed = new LinkedHashMap<>(fields);
      changed.put(name, value);
      return new Mapping(changed, line);
    }

    public Mapping without(Collection<String> names) {
      var rest = new LinkedHashMap<>(fields);
      names.forEach(rest::remove);
      return new Mapping(rest, line);
    }

    public Mapping only(Collection<String> names) {
      var kept = new LinkedHashMap<>(fields);
      kept.keySet().retainAll(names);
      return new Mapping(kept, line);
    }
  }
}
