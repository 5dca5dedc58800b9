package org.upkeep.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upkeep.fields.Bulk;
import org.upkeep.io.internal.text.AtomicFile;
import org.upkeep.io.internal.text.Node;
import org.upkeep.support.Numbers;
import org.upkeep.support.Words;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLWriteFeature;

/**
 * Writes records, maps, lists and {@link Node}s as JSON or YAML. Numbers keep all their digits, and
 * one that is not finite is written as null.
 */
public final class Encoder {
  /**
   * What follows a {@link Bulk} field's name, to hold its length when it is left off the screen.
   */
  public static final String OMITTED = "Omitted";

  private static final JsonFactory JSON = new JsonFactory();

  private final JsonGenerator out;
  private final boolean whole;

  private Encoder(JsonGenerator out, boolean whole) {
    this.out = out;
    this.whole = whole;
  }

  /** Returns one line of JSON for the screen, without huge {@link Bulk} fields. */
  public static String line(Object value) {
    var text = new StringWriter();
    encode(value, JSON.createGenerator(ObjectWriteContext.empty(), text), false);
    return text.toString();
  }

  /** Returns the whole value as indented JSON, or as YAML. */
  public static String document(Object value, boolean yaml) {
    var text = new StringWriter();
    writeDocument(value, text, yaml);
    return text.toString();
  }

  /** Writes the whole value to a file, as YAML if its name says so and otherwise as JSON. */
  public static void save(Object value, Path file) {
    AtomicFile.write(
        file,
        bytes -> {
          try {
            writeDocument(value, new OutputStreamWriter(bytes, UTF_8), Trees.isYaml(file));
          } catch (JacksonIOException e) {
            throw e.getCause();
          }
        });
  }

  /** Returns a record's fields as files hold them, in order and without nulls. */
  public static Map<String, Object> fields(Object record) {
    return fields(record, Shapes.ofValue(record), true);
  }

  /** As {@link #fields(Object)}; unless {@code whole}, without huge {@link Bulk} fields. */
  static Map<String, Object> fields(Object record, boolean whole) {
    return fields(record, Shapes.ofValue(record), whole);
  }

  private static Map<String, Object> fields(Object record, Shape shape, boolean whole) {
    if (shape instanceof Shape.Converted converted) {
      return fields(converted.write().apply(record), converted.stored(), whole);
    }
    var fields = new LinkedHashMap<String, Object>();
    if (shape instanceof Shape.ByTag choice) {
      String word = Words.of(record.getClass());
      fields.put(choice.tag(), word);
      fields.putAll(fields(record, Objects.requireNonNull(choice.options().get(word)), whole));
      return fields;
    }
    for (Shape.Field field : ((Shape.Struct) shape).fields()) {
      Object value = get(record, field);
      int size =
          value instanceof List<?> list
              ? list.size()
              : value instanceof Map<?, ?> map ? map.size() : 0;
      Bulk bulk = field.component().getAnnotation(Bulk.class);
      if (!whole && bulk != null && size > bulk.longerThan()) {
        fields.put(field.name() + OMITTED, size);
      } else if (value != null) {
        fields.put(field.name(), value);
      }
    }
    return fields;
  }

  private static void writeDocument(Object value, Writer text, boolean yaml) {
    JsonGenerator out =
        yaml
            ? Yaml.FACTORY.createGenerator(ObjectWriteContext.empty(), text)
            : JSON.createGenerator(JsonLayout.context(), text);
    encode(value, out, true);
  }

  /** Held apart so that writing JSON loads nothing of YAML. */
  private static final class Yaml {
    static final YAMLFactory FACTORY =
        YAMLFactory.builder()
            .disable(YAMLWriteFeature.WRITE_DOC_START_MARKER)
            .enable(YAMLWriteFeature.INDENT_ARRAYS_WITH_INDICATOR)
            .build();
  }

  private static void encode(Object value, JsonGenerator generator, boolean whole) {
    try (generator) {
      new Encoder(generator, whole).write(value);
    }
  }

  private void write(@Nullable Object value) {
    if (value == null || value instanceof Node.Absent) {
      out.writeNull();
    } else if (value instanceof String text) {
      out.writeString(text);
    } else if (value instanceof Boolean truth) {
      out.writeBoolean(truth);
    } else if (value instanceof Number number) {
      writeNumber(number);
    } else if (value instanceof Enum<?> constant) {
      out.writeString(Words.of(constant));
    } else if (value instanceof Iterable<?> items) {
      out.writeStartArray();
      items.forEach(this::write);
      out.writeEndArray();
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      map.forEach(
          (name, each) -> {
            out.writeName(name.toString());
            write(each);
          });
      out.writeEndObject();
    } else if (value instanceof Verbatim json) {
      out.writeRawValue(json.text());
    } else if (value instanceof Node node) {
      write(plain(node));
    } else {
      writeRecord(value, Shapes.ofValue(value));
    }
  }

  private void writeNumber(Number number) {
    if (number instanceof Integer || number instanceof Long) {
      out.writeNumber(number.longValue());
    } else if (Double.isFinite(number.doubleValue())) {
      out.writeNumber(Numbers.exact(number.doubleValue()));
    } else {
      out.writeNull();
    }
  }

  private void writeRecord(Object record, Shape shape) {
    if (shape instanceof Shape.Converted converted) {
      writeRecord(converted.write().apply(record), converted.stored());
    } else if (shape instanceof Shape.Struct struct && struct.inline()) {
      write(get(record, struct.fields().get(0)));
    } else {
      write(fields(record, shape, whole));
    }
  }

  /**
   * A scalar becomes a number only if that keeps its meaning as a name too, which 007 would not.
   */
  private static Object plain(Node node) {
    if (node instanceof Node.Scalar scalar) {
      boolean number = scalar.text().matches("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d{1,2})?");
      return number ? new Verbatim(scalar.text()) : scalar.text();
    }
    return node instanceof Node.Sequence list ? list.items() : ((Node.Mapping) node).fields();
  }

  private static @Nullable Object get(Object record, Shape.Field field) {
    try {
      var accessor = field.component().getAccessor();
      accessor.trySetAccessible();
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + field.name(), e);
    }
  }

  /** JSON that is already text. */
  public record Verbatim(String text) {}
}
