package org.upkeep.io.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.upkeep.fields.Doc;
import org.upkeep.io.internal.table.TableSource;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.spi.Family;

/** The JSON Schema of a family's instances, from the same records that the files are read into. */
public final class JsonSchema {
  private JsonSchema() {}

  /** Returns a draft-07 schema, the draft that editors know best. */
  public static Map<String, Object> of(Family family) {
    var envelope = new LinkedHashMap<String, Object>();
    envelope.put("kind", Map.of("const", family.kind()));
    envelope.put("formatVersion", Map.of("const", InstanceDocument.FORMAT_VERSION));
    InstanceDocument.ENVELOPE.forEach(name -> envelope.putIfAbsent(name, type("string")));
    var schema = new LinkedHashMap<String, Object>();
    schema.put("$schema", "http://json-schema.org/draft-07/schema#");
    schema.put("title", family.kind());
    schema.put("description", family.summary());
    Shape shape = Shapes.of(family.problemType());
    schema.putAll(
        object(
            (Shape.Struct)
                (shape instanceof Shape.Converted converted ? converted.stored() : shape),
            envelope,
            List.of("kind")));
    return schema;
  }

  private static Map<String, Object> schema(Shape shape) {
    if (shape instanceof Shape.Simple simple) {
      return type(
          switch (simple) {
            case NUMBER -> "number";
            case INT, LONG -> "integer";
            case TRUTH -> "boolean";
            case TEXT -> "string";
          });
    }
    if (shape instanceof Shape.Word word) {
      return Map.of("enum", word.constants().keySet());
    }
    if (shape instanceof Shape.ListOf list) {
      return with(type("array"), "items", schema(list.item()));
    }
    if (shape instanceof Shape.MapOf map) {
      return with(type("object"), "additionalProperties", schema(map.value()));
    }
    if (shape instanceof Shape.Struct struct) {
      return struct.inline() ? value(struct.fields().get(0)) : object(struct, Map.of(), List.of());
    }
    if (shape instanceof Shape.OneOf choice) {
      return Map.of("anyOf", choice.options().stream().map(JsonSchema::schema).toList());
    }
    if (shape instanceof Shape.ByTag choice) {
      var options = new ArrayList<Object>();
      choice
          .options()
          .forEach(
              (word, struct) ->
                  options.add(
                      object(
                          struct,
                          Map.of(choice.tag(), Map.of("const", word)),
                          List.of(choice.tag()))));
      options.add(Map.of("enum", choice.options().keySet()));
      return Map.of("anyOf", options);
    }
    return schema(((Shape.Converted) shape).stored());
  }

  private static Map<String, Object> object(
      Shape.Struct struct, Map<String, Object> leading, List<String> leadingRequired) {
    var properties = new LinkedHashMap<>(leading);
    var required = new ArrayList<>(leadingRequired);
    for (Shape.Field field : struct.fields()) {
      properties.put(field.name(), property(field));
      if (field.required()) {
        required.add(field.name());
      }
    }
    return with(
        with(with(type("object"), "properties", properties), "required", required),
        "additionalProperties",
        false);
  }

  private static Map<String, Object> property(Shape.Field field) {
    var property = new LinkedHashMap<String, Object>();
    Doc doc = field.component().getAnnotation(Doc.class);
    if (doc != null) {
      property.put("description", doc.value());
    }
    property.putAll(value(field));
    String fallback = field.fallback();
    if (fallback != null) {
      property.put(
          "default",
          new Binder(Origin.named("a default"))
              .bind(Binder.fallback(fallback), field.shape(), field.name()));
    }
    return property;
  }

  private static Map<String, Object> value(Shape.Field field) {
    Map<String, Object> value = schema(field.shape());
    return field.takesTable()
        ? Map.of("anyOf", List.of(value, type("string"), schema(Shapes.of(TableSource.class))))
        : value;
  }

  private static Map<String, Object> type(String name) {
    return Map.of("type", name);
  }

  private static Map<String, Object> with(
      Map<String, Object> schema, String keyword, Object value) {
    var extended = new LinkedHashMap<>(schema);
    extended.put(keyword, value);
    return extended;
  }
}
