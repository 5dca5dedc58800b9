package org.upkeep.io.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upkeep.Outcome;
import org.upkeep.Status;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.view.Analysis;

/** The fields of a result, as {@code --json} prints them and files hold them. */
public final class ResultJson {
  private ResultJson() {}

  /** Returns the fields that start every result. */
  public static Map<String, Object> head(@Nullable String instance) {
    var fields = new LinkedHashMap<String, Object>();
    fields.put("formatVersion", InstanceDocument.FORMAT_VERSION);
    if (instance != null) {
      fields.put("instance", instance);
    }
    return fields;
  }

  /** Returns every field but the plan. */
  public static Map<String, Object> fields(@Nullable String instance, Outcome outcome) {
    Map<String, Object> fields = head(instance);
    fields.putAll(Encoder.fields(outcome));
    return fields;
  }

  /**
   * Returns {@code plan}: the decisions, then the figures; unless {@code whole}, no huge policy.
   */
  public static Map<String, Object> plan(Object plan, Analysis analysis, boolean whole) {
    Map<String, Object> fields = StoredPlan.fields(plan, whole);
    Encoder.fields(analysis.figures(), whole).forEach(fields::putIfAbsent);
    return fields;
  }

  /** Reads the outcome's fields from a result that may have others too. */
  public static Outcome outcome(Node.Mapping result, Origin origin) {
    return new Binder(origin)
        .bind(result.only(Shapes.fieldNames(Outcome.class)), Outcome.class, "");
  }

  /** Returns the outcome of input that never reached a solver. */
  public static Outcome failure(@Nullable String message) {
    return Outcome.builder("", "")
        .status(Status.ERROR)
        .message(Objects.requireNonNullElse(message, "failed"))
        .build();
  }
}
