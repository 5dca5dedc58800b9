package org.upkeep.io.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.text.Decimals;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.support.Numbers;
import org.upkeep.support.Suggestions;

/**
 * Reads {@link Node}s into records. It stands where a data-binding library would, so that a fault
 * found by a record's constructor is still reported at its line, and so that starting is quick.
 */
public final class Binder {
  private static final Set<String> YES = Set.of("true", "yes", "y", "t", "on", "1", "1.0");
  private static final Set<String> NO = Set.of("false", "no", "n", "f", "off", "0", "0.0");

  private final Origin origin;
  private final TableFields tables;

  public Binder(Origin origin) {
    this.origin = origin;
    tables = new TableFields(origin);
  }

  /** Reads a value; {@code path} names it in messages, and is empty for a whole document. */
  public <T> T bind(Node node, Class<T> type, String path) {
    return type.cast(bind(node, Shapes.of(type), path));
  }

  Object bind(Node node, Shape shape, String path) {
    if (shape instanceof Shape.Converted converted) {
      Object stored = bind(node, converted.stored(), path);
      try {
        return converted.read().apply(stored);
      } catch (InvalidInputException e) {
        throw located(e, node, path);
      }
    }
    if (shape instanceof Shape.Struct struct && struct.inline()) {
      return construct(
          struct, new Object[] {field(node, struct.fields().get(0), path)}, node, path);
    }
    if (shape instanceof Shape.OneOf choice) {
      for (Shape option : choice.options()) {
        if (fits(node, option)) {
          return bind(node, option, path);
        }
      }
    } else if (shape instanceof Shape.ByTag choice) {
      return tagged(node, choice, path);
    } else if (node instanceof Node.Scalar scalar) {
      return scalar(scalar, shape, path);
    } else if (node instanceof Node.Sequence list && shape instanceof Shape.ListOf listOf) {
      var items = new ArrayList<Object>(list.items().size());
      for (Node item : list.items()) {
        if (listOf.item() == Shape.Simple.NUMBER && !items.isEmpty()) {
          refuseThousands(item, path);
        }
        items.add(bind(item, listOf.item(), path + "[" + items.size() + "]"));
      }
      return Collections.unmodifiableList(items);
    } else if (node instanceof Node.Mapping object && shape instanceof Shape.MapOf mapOf) {
      var values = new LinkedHashMap<String, Object>();
      object
          .fields()
          .forEach((name, each) -> values.put(name, bind(each, mapOf.value(), within(path, name))));
      return Collections.unmodifiableMap(values);
    } else if (node instanceof Node.Mapping object && shape instanceof Shape.Struct struct) {
      return struct(object, struct, path);
    }
    throw mismatch(node, shape, path);
  }

  /** In brackets, 36,000 is the two numbers 36 and 000. */
  private void refuseThousands(Node item, String path) {
    if (item instanceof Node.Scalar scalar
        && scalar.text().length() == 3
        && scalar.text().matches("0\\d\\d")) {
      throw error(
          item,
          path
              + " has the entry "
              + scalar.text()
              + "; commas separate entries, so write 36000 and not 36,000");
    }
  }

  /** Judges by a list's first entry, so that a later fault is reported where it is. */
  private static boolean fits(Node node, Shape shape) {
    if (shape instanceof Shape.Struct struct && struct.inline()) {
      Shape.Field only = struct.fields().get(0);
      return fits(node, only.shape()) || TableFields.names(node, only);
    }
    if (shape instanceof Shape.Converted converted) {
      return fits(node, converted.stored());
    }
    if (shape instanceof Shape.OneOf choice) {
      return choice.options().stream().anyMatch(option -> fits(node, option));
    }
    if (node instanceof Node.Sequence list) {
      return shape instanceof Shape.ListOf listOf
          && (list.items().isEmpty()
              || (listOf.item() instanceof Shape.Simple
                  && list.items().get(0) instanceof Node.Scalar)
              || fits(list.items().get(0), listOf.item()));
    }
    if (node instanceof Node.Scalar scalar) {
      return shape instanceof Shape.Word word
          ? word.constants().containsKey(normal(scalar.text()))
          : shape == Shape.Simple.TEXT
              || shape == Shape.Simple.TRUTH
              || (shape instanceof Shape.Simple && Decimals.isNumber(scalar.text().strip()));
    }
    return node instanceof Node.Mapping
        && (shape instanceof Shape.Struct
            || shape instanceof Shape.MapOf
            || shape instanceof Shape.ByTag);
  }

  private Object scalar(Node.Scalar node, Shape shape, String path) {
    String text = node.text().strip();
    if (shape == Shape.Simple.TEXT) {
      return node.text();
    }
    if (shape instanceof Shape.Word word) {
      return chosen(node, word.constants(), path);
    }
    if (shape == Shape.Simple.TRUTH) {
      if (YES.contains(normal(text)) || NO.contains(normal(text))) {
        return YES.contains(normal(text));
      }
    } else if (shape instanceof Shape.Simple simple && Decimals.isPlain(text)) {
      return number(node, text, simple, path);
    } else if (shape == Shape.Simple.NUMBER && Decimals.fraction(text).isPresent()) {
      return Decimals.fraction(text).getAsDouble();
    }
    throw mismatch(node, shape, path);
  }

  private Object number(Node node, String text, Shape.Simple shape, String path) {
    double value = Double.parseDouble(text);
    double most =
        shape == Shape.Simple.INT
            ? Integer.MAX_VALUE
            : shape == Shape.Simple.LONG ? 0x1p53 - 1 : Double.MAX_VALUE;
    if (Math.abs(value) > most) {
      throw error(
          node, path + " is " + node.describe() + ", past the limit of " + Numbers.exact(most));
    }
    if (shape == Shape.Simple.NUMBER) {
      return value;
    }
    if (value != Math.rint(value)) {
      throw mismatch(node, shape, path);
    }
    if (shape == Shape.Simple.INT) {
      return (int) value;
    }
    return (long) value;
  }

  /** Returns the choice that a word names, in any letter case. */
  <T> T chosen(Node.Scalar word, Map<String, T> choices, String path) {
    T choice = choices.get(normal(word.text()));
    if (choice == null) {
      throw error(
          word,
          "unknown "
              + path
              + " "
              + Suggestions.quote(word.text())
              + Suggestions.hint(word.text(), choices.keySet()));
    }
    return choice;
  }

  private Object tagged(Node node, Shape.ByTag choice, String path) {
    Node.Mapping object =
        node instanceof Node.Mapping given
            ? given
            : new Node.Mapping(Map.of(choice.tag(), node), node.line());
    if (!(object.fields().get(choice.tag()) instanceof Node.Scalar tag)) {
      throw error(node, path + " must be " + choice.expected());
    }
    Shape.Struct struct = chosen(tag, choice.options(), within(path, choice.tag()));
    return struct(object.without(List.of(choice.tag())), struct, path);
  }

  private Object struct(Node.Mapping object, Shape.Struct struct, String path) {
    List<Shape.Field> fields = struct.fields();
    @Nullable Node[] given = new Node[fields.size()];
    int known = 0;
    for (int i = 0; i < given.length; i++) {
      given[i] = object.fields().get(fields.get(i).name());
      known += given[i] == null ? 0 : 1;
    }
    if (known < object.fields().size()) {
      var stranger = object.without(struct.names()).fields().entrySet().iterator().next();
      throw error(
          stranger.getValue(),
          "unknown field "
              + Suggestions.quote(stranger.getKey())
              + (path.isEmpty() ? "" : " in " + path)
              + Suggestions.hint(stranger.getKey(), struct.names()));
    }
    @Nullable Object[] values = new Object[given.length];
    for (int i = 0; i < values.length; i++) {
      Shape.Field field = fields.get(i);
      Node node = given[i];
      String fallback = field.fallback();
      if (node != null && !(node instanceof Node.Absent)) {
        values[i] = field(node, field, within(path, field.name()));
      } else if (fallback != null) {
        values[i] = bind(fallback(fallback), field.shape(), field.name());
      } else if (!field.nullable()) {
        throw error(
            node == null ? object : node,
            within(path, field.name()) + " is missing; give " + field.shape().expected());
      }
    }
    return construct(struct, values, object, path);
  }

  static Node fallback(String text) {
    return switch (text) {
      case "[]" -> new Node.Sequence(List.of(), 0);
      case "{}" -> new Node.Mapping(Map.of(), 0);
      default -> new Node.Scalar(text, 0);
    };
  }

  private Object field(Node node, Shape.Field field, String path) {
    return TableFields.names(node, field)
        ? tables.read(node, field, path)
        : bind(node, field.shape(), path);
  }

  private Object construct(Shape.Struct struct, @Nullable Object[] values, Node node, String path) {
    try {
      return struct.constructor().newInstance(values);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof InvalidInputException invalid) {
        throw located(invalid, node, path);
      }
      throw new IllegalStateException(
          "cannot make a " + struct.type().getSimpleName(), e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot make a " + struct.type().getSimpleName(), e);
    }
  }

  private InvalidInputException located(InvalidInputException e, Node node, String path) {
    if (e.field().isEmpty()) {
      return path.isEmpty() ? origin.error(0, e.problem()) : error(node, path + ": " + e.problem());
    }
    String field = within(path, e.field());
    return tables
        .atRow(field, e.problem())
        .orElseGet(() -> error(FieldPath.nearest(node, e.field()), field + " " + e.problem()));
  }

  private InvalidInputException mismatch(Node node, Shape shape, String path) {
    String advice =
        node instanceof Node.Scalar scalar ? Decimals.advice(scalar.text().strip()) : "";
    boolean helps =
        !(node instanceof Node.Scalar scalar && Decimals.isPlain(scalar.text().strip()));
    return error(
        node,
        (path.isEmpty() ? "this" : path)
            + " is "
            + node.describe()
            + ", but must be "
            + shape.expected()
            + (helps ? advice : ""));
  }

  private InvalidInputException error(Node node, String message) {
    return origin.error(
        node.line(), node.line() == 0 ? "from the command line, " + message : message);
  }

  private static String within(String path, String name) {
    return path.isEmpty() || name.startsWith("[") ? path + name : path + "." + name;
  }

  private static String normal(String word) {
    return word.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
  }
}
