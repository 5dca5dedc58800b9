package org.upkeep.io.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.table.TableSource;
import org.upkeep.io.internal.text.Node;
import org.upkeep.support.Suggestions;

/**
 * A way to fields in a document: {@code components[1].price}. In brackets, a number is a position
 * from 0, {@code *} is every entry, and other text picks the entry with that {@code name}.
 */
public final class FieldPath {
  private record Step(String key, boolean bracketed) {}

  private final String text;
  private final List<Step> steps;

  private FieldPath(String text, List<Step> steps) {
    this.text = text;
    this.steps = steps;
  }

  public static FieldPath parse(String text) {
    List<Step> steps = steps(text);
    if (steps.isEmpty() || steps.size() > TreeBuilder.MOST_DEPTH) {
      throw new InvalidInputException(
          Suggestions.quote(text) + " is not a path; write one like components[1].price");
    }
    return new FieldPath(text, steps);
  }

  /** Returns the deepest node on the way to a field, for the line of a message. */
  static Node nearest(Node root, String path) {
    Node node = root;
    for (Step step : steps(path)) {
      Node next = null;
      if (node instanceof Node.Mapping object) {
        next = object.fields().get(step.key());
      } else if (node instanceof Node.Sequence list) {
        next = positions(list, step).mapToObj(list.items()::get).findFirst().orElse(null);
      }
      if (next == null) {
        break;
      }
      node = next;
    }
    return node;
  }

  /**
   * Returns the document with every matching value changed. A field that is left out is offered as
   * {@link Node.Absent}, so that it can be added.
   *
   * @throws InvalidInputException if the path matches nothing
   */
  public Node change(Node root, UnaryOperator<Node> change) {
    return change(root, 0, "", change);
  }

  private Node change(Node node, int at, String way, UnaryOperator<Node> change) {
    if (at == steps.size()) {
      return change.apply(node);
    }
    Step step = steps.get(at);
    String next =
        step.bracketed()
            ? way + "[" + step.key() + "]"
            : (way.isEmpty() ? "" : way + ".") + step.key();
    if (node instanceof Node.Sequence list && step.bracketed()) {
      int[] positions = positions(list, step).toArray();
      if (positions.length == 0) {
        List<String> names = list.items().stream().flatMap(item -> name(item).stream()).toList();
        throw nothing(
            way
                + " has entries 0 to "
                + (list.items().size() - 1)
                + (names.isEmpty() ? "" : Suggestions.hint(step.key(), names)));
      }
      var items = new ArrayList<>(list.items());
      for (int position : positions) {
        items.set(position, change(items.get(position), at + 1, next, change));
      }
      return new Node.Sequence(items, list.line());
    }
    if (node instanceof Node.Mapping object) {
      Node child = object.fields().getOrDefault(step.key(), new Node.Absent(0));
      if (child instanceof Node.Absent && at + 1 < steps.size() && steps.get(at + 1).bracketed()) {
        throw nothing(
            "there is no " + next + Suggestions.hint(step.key(), object.fields().keySet()));
      }
      return object.with(step.key(), change(child, at + 1, next, change));
    }
    if (node instanceof Node.Absent && !step.bracketed()) {
      return change(new Node.Mapping(Map.of(), 0), at, way, change);
    }
    if (node instanceof Node.Scalar && Shapes.fieldNames(TableSource.class).contains(step.key())) {
      // A table that is given by its path alone gains its first option.
      return change(new Node.Mapping(Map.of("file", node), node.line()), at, way, change);
    }
    throw nothing(
        way
            + " is "
            + node.describe()
            + (node instanceof Node.Sequence ? "; pick entries with [0] or [*]" : ""));
  }

  /** Returns the values that match, and refuses a path that matches nothing. */
  public List<Node> valuesIn(Node root) {
    var values = new ArrayList<Node>();
    change(
        root,
        value -> {
          values.add(value);
          return value;
        });
    return values;
  }

  /** Returns the shapes that the field may have, and refuses a path that none of the roots has. */
  public List<Shape> shapesIn(List<Shape> roots) {
    List<Shape> shapes = roots;
    for (Step step : steps) {
      var next = new ArrayList<Shape>();
      var names = new LinkedHashSet<String>();
      shapes.forEach(shape -> descend(shape, step, next, names));
      if (next.isEmpty()) {
        throw nothing(
            "unknown field " + Suggestions.quote(step.key()) + Suggestions.hint(step.key(), names));
      }
      shapes = next;
    }
    return shapes;
  }

  private static void descend(Shape shape, Step step, List<Shape> found, Set<String> names) {
    if (shape instanceof Shape.Converted converted) {
      descend(converted.stored(), step, found, names);
    } else if (shape instanceof Shape.OneOf choice) {
      choice.options().forEach(option -> descend(option, step, found, names));
    } else if (shape instanceof Shape.ByTag choice) {
      choice.options().values().forEach(option -> descend(option, step, found, names));
      if (step.key().equals(choice.tag())) {
        found.add(Shape.Simple.TEXT);
      }
    } else if (shape instanceof Shape.Struct struct && struct.inline()) {
      forms(struct.fields().get(0)).forEach(form -> descend(form, step, found, names));
    } else if (shape instanceof Shape.Struct struct) {
      names.addAll(struct.names());
      struct.fields().stream()
          .filter(field -> field.name().equals(step.key()))
          .forEach(field -> found.addAll(forms(field)));
    } else if (shape instanceof Shape.ListOf list && step.bracketed()) {
      found.add(list.item());
    } else if (shape instanceof Shape.MapOf map) {
      found.add(map.value());
    }
  }

  private static List<Shape> forms(Shape.Field field) {
    return field.takesTable()
        ? List.of(field.shape(), Shapes.of(TableSource.class))
        : List.of(field.shape());
  }

  private static IntStream positions(Node.Sequence list, Step step) {
    return IntStream.range(0, list.items().size())
        .filter(
            i ->
                step.key().equals("*")
                    || (step.key().chars().allMatch(Character::isDigit)
                        ? step.key().equals(Integer.toString(i))
                        : name(list.items().get(i)).equals(Optional.of(step.key()))));
  }

  private static Optional<String> name(Node item) {
    return item instanceof Node.Mapping object ? object.text("name") : Optional.empty();
  }

  /** Returns no steps for text that is not a path. */
  private static List<Step> steps(String text) {
    var steps = new ArrayList<Step>();
    int at = 0;
    while (at < text.length()) {
      boolean bracketed = text.charAt(at) == '[';
      int start = bracketed || (at > 0 && text.charAt(at) == '.') ? at + 1 : at;
      int end = start;
      while (end < text.length() && (bracketed ? "]" : ".[]").indexOf(text.charAt(end)) < 0) {
        end++;
      }
      if (end == start || (bracketed && end == text.length())) {
        return List.of();
      }
      steps.add(new Step(text.substring(start, end), bracketed));
      at = bracketed ? end + 1 : end;
    }
    return steps;
  }

  private InvalidInputException nothing(String reason) {
    return new InvalidInputException("the path " + text + " matches nothing: " + reason);
  }

  @Override
  public String toString() {
    return text;
  }
}
