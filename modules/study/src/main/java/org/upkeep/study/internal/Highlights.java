package org.upkeep.study.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.upkeep.Problem;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.StoredPlan;
import org.upkeep.support.Numbers;
import org.upkeep.view.Summary;

/**
 * A plan's {@link Summary}, in a form that passes between processes.
 *
 * @param fingerprint equal for plans that agree to six digits; null if the plan is too large to
 *     tell
 */
public record Highlights(String sentence, List<Value> values, @Nullable Integer fingerprint) {
  private static final Pattern DECIMAL = Pattern.compile("\\d++\\.\\d++(?:[eE]-?\\d++)?");

  /** An entry, which has one of a count, a measure and a word. */
  public record Value(
      String name,
      boolean decision,
      @Nullable Long count,
      @Nullable Double measure,
      @Nullable String word) {
    static Value of(Summary.Entry entry) {
      Object value = entry.value();
      if (value instanceof Integer || value instanceof Long) {
        return new Value(entry.name(), entry.decision(), ((Number) value).longValue(), null, null);
      }
      return value instanceof Number number && Double.isFinite(number.doubleValue())
          ? new Value(entry.name(), entry.decision(), null, number.doubleValue(), null)
          : new Value(entry.name(), entry.decision(), null, null, value.toString());
    }

    /** Returns what stands in a table. */
    public Object cell() {
      if (count != null) {
        return count;
      }
      return measure != null ? measure : String.valueOf(word);
    }

    /** Returns whether another is the same, a measure within a share of this one. */
    boolean matches(Value other, double tolerance) {
      return (measure != null && other.measure != null)
          ? Math.abs(other.measure - measure) <= tolerance * Math.abs(measure)
          : cell().equals(other.cell());
    }
  }

  static <P> Highlights of(Problem<P> problem, P plan) {
    Summary summary = problem.summary(plan);
    String text = Encoder.line(StoredPlan.fields(plan, false));
    String rounded =
        DECIMAL
            .matcher(text)
            .replaceAll(number -> Numbers.brief(Double.parseDouble(number.group())));
    return new Highlights(
        summary.sentence(),
        summary.entries().stream().map(Value::of).toList(),
        text.contains(Encoder.OMITTED + "\"") ? null : rounded.hashCode());
  }

  public Optional<Value> value(String name) {
    return values.stream().filter(value -> value.name().equals(name)).findFirst();
  }

  /** Returns the other's decisions that differ from these, a measure by more than a share. */
  public List<Value> changesIn(Highlights other, double tolerance) {
    return other.values.stream()
        .filter(Value::decision)
        .filter(
            theirs ->
                value(theirs.name()).filter(ours -> !ours.matches(theirs, tolerance)).isPresent())
        .toList();
  }
}
