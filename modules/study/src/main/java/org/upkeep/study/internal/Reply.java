package org.upkeep.study.internal;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upkeep.Formulation;
import org.upkeep.InvalidInputException;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Request;
import org.upkeep.Solution;
import org.upkeep.io.internal.Binder;
import org.upkeep.io.internal.Encoder;
import org.upkeep.io.internal.ResultJson;
import org.upkeep.io.internal.StoredPlan;
import org.upkeep.io.internal.Trees;
import org.upkeep.io.internal.text.Node;
import org.upkeep.io.internal.text.Origin;

/**
 * What came of a {@link Job}.
 *
 * @param decision the plan in a few words
 * @param highlights the plan's summary, if the job asked for it
 * @param plan the plan as JSON text, if the job asked for it
 * @param badInput whether the outcome is an error in the job's input
 */
public record Reply(
    Outcome outcome,
    @Nullable String decision,
    @Nullable Highlights highlights,
    @Nullable String plan,
    boolean badInput) {
  static Reply of(Outcome outcome) {
    return new Reply(outcome, null, null, null, false);
  }

  /** Returns this reply as the pair's, which a run that died or never started cannot say itself. */
  public Reply from(Request.Pair<?> pair) {
    Formulation<?> formulation = pair.formulation();
    var named = outcome().toBuilder().pair(formulation.name(), pair.solver().name());
    return new Reply(
        named.accuracy(formulation.accuracy()).build(), decision, highlights, plan, badInput);
  }

  /** Returns this reply without the plan's text, which may be large. */
  public Reply withoutPlan() {
    return new Reply(outcome, decision, highlights, null, badInput);
  }

  /** Returns the solution to a job that asked for the whole plan, or throws its bad input. */
  public <P> Solution<P> solution(Problem<P> problem) {
    if (badInput) {
      throw new InvalidInputException(outcome.message().orElseThrow());
    }
    if (plan == null) {
      return new Solution<>(outcome, Optional.empty());
    }
    Origin origin = Origin.named("a reply");
    var saved = (Node.Mapping) Trees.json(Encoder.line(fields(null)), origin);
    return new Solution<>(outcome, Optional.of(new StoredPlan(saved, origin).plan(problem)));
  }

  /** Returns the fields of {@code solve --json}. */
  public Map<String, Object> fields(@Nullable String instance) {
    Map<String, Object> fields = ResultJson.fields(instance, outcome());
    if (plan != null) {
      fields.put("plan", new Encoder.Verbatim(plan));
    }
    return fields;
  }

  public String toJson() {
    return Encoder.line(this);
  }

  public static Reply fromJson(String json) {
    Origin origin = Origin.named("a reply");
    return new Binder(origin).bind(Trees.json(json, origin), Reply.class, "");
  }
}
