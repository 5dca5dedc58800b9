package org.upkeep.io.internal;

import static java.util.stream.Collectors.joining;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.FromCsv;
import org.upkeep.fields.FromTable;
import org.upkeep.support.Suggestions;

/**
 * How a Java type appears in a file, by the rules in {@code org.upkeep.fields}. Reading, writing
 * and the JSON Schema all work from this one description.
 */
public sealed interface Shape {
  /** Returns what a value must be, to end the sentence "... but must be". */
  String expected();

  /** A single value. */
  enum Simple implements Shape {
    NUMBER("a number"),
    INT("a whole number"),
    LONG("a whole number"),
    TRUTH("yes or no"),
    TEXT("text");

    private final String expected;

    Simple(String expected) {
      this.expected = expected;
    }

    @Override
    public String expected() {
      return expected;
    }
  }

  /** An enum, by the words for its constants. */
  record Word(Map<String, Enum<?>> constants) implements Shape {
    @Override
    public String expected() {
      return constants.keySet().stream().map(Suggestions::quote).collect(joining(" or "));
    }
  }

  /** A list. */
  record ListOf(Shape item) implements Shape {
    @Override
    public String expected() {
      return item instanceof ListOf ? "a list of lists" : "a list";
    }
  }

  /** An object with any names. */
  record MapOf(Shape value) implements Shape {
    @Override
    public String expected() {
      return "an object of names and values";
    }
  }

  /** A record, as an object or, if {@code inline}, as its one field's value. */
  record Struct(Class<?> type, Constructor<?> constructor, List<Field> fields, boolean inline)
      implements Shape {
    @Override
    public String expected() {
      return inline
          ? fields.get(0).shape().expected()
          : "an object with " + String.join(", ", names());
    }

    public List<String> names() {
      return fields.stream().map(Field::name).toList();
    }
  }

  /** A choice that is made by the value's shape. */
  record OneOf(List<Shape> options) implements Shape {
    @Override
    public String expected() {
      return options.stream().map(Shape::expected).collect(joining(" or "));
    }
  }

  /** A choice of records that is made by a field. */
  record ByTag(String tag, Map<String, Struct> options) implements Shape {
    @Override
    public String expected() {
      return "an object whose " + tag + " is " + String.join(" or ", options.keySet());
    }
  }

  /** A type that is stored as another. */
  record Converted(Shape stored, UnaryOperator<Object> read, UnaryOperator<Object> write)
      implements Shape {
    @Override
    public String expected() {
      return stored.expected();
    }
  }

  /** A record's component. Its shape is found when asked for, so that types may be recursive. */
  record Field(RecordComponent component, boolean nullable, @Nullable String fallback) {
    public String name() {
      return component.getName();
    }

    public Shape shape() {
      return Shapes.of(component.getGenericType());
    }

    public boolean required() {
      return !nullable && fallback == null;
    }

    boolean takesTable() {
      return has(FromTable.class) || has(FromCsv.class);
    }

    boolean has(Class<? extends Annotation> mark) {
      return component.isAnnotationPresent(mark);
    }
  }
}
