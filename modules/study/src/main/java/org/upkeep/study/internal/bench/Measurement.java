package org.upkeep.study.internal.bench;

import java.util.Map;
import org.upkeep.Outcome;
import org.upkeep.io.internal.Binder;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.InstanceDocument;
import org.upkeep.io.internal.ResultJson;
import org.upkeep.io.internal.Shapes;
import org.upkeep.io.internal.Trees;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;

/** One row of a results file. */
public record Measurement(Trial trial, Outcome outcome) {
  String toJson() {
    Map<String, Object> fields = ResultJson.head(trial.instance());
    fields.putAll(Encoder.fields(trial));
    fields.putAll(Encoder.fields(outcome));
    return Encoder.line(fields);
  }

  static Measurement fromJson(String line, Origin origin) {
    if (!(Trees.json(line, origin) instanceof Node.Mapping row)) {
      throw origin.error(0, "not an object");
    }
    InstanceDocument.requireKnownVersion(row, origin);
    Trial trial =
        new Binder(origin).bind(row.only(Shapes.fieldNames(Trial.class)), Trial.class, "");
    return new Measurement(trial, ResultJson.outcome(row, origin));
  }
}
