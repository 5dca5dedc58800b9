package org.upkeep.io.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.Outcome;
import org.upkeep.Problem;
import org.upkeep.Solution;
import org.upkeep.io.internal.table.Tables;
import org.upkeep.view.Analysis;

/**
 * A solution with its plan explained, ready to show or to save.
 *
 * @param plan the plan and what follows from it, if there is one
 */
public record Result(Outcome outcome, Optional<Explained> plan) {
  /** A plan, with its analysis. */
  public record Explained(Object decisions, Analysis analysis) {}

  public static <P> Result of(Problem<P> problem, Solution<P> solution) {
    return new Result(
        solution.outcome(),
        solution.plan().map(plan -> new Explained(plan, problem.analyse(plan))));
  }

  /** Returns the fields that start every result. */
  public static Map<String, Object> head(@Nullable String instance) {
    var fields = new LinkedHashMap<String, Object>();
    fields.put("formatVersion", InstanceDocument.FORMAT_VERSION);
    if (instance != null) {
      fields.put("instance", instance);
    }
    return fields;
  }

  /** Returns the JSON fields of an outcome with no plan. */
  public static Map<String, Object> fields(@Nullable String instance, Outcome outcome) {
    Map<String, Object> fields = head(instance);
    fields.putAll(Encoder.fields(StoredOutcome.of(outcome)));
    return fields;
  }

  /** Returns the JSON fields; unless {@code whole}, without a huge policy. */
  public Map<String, Object> fields(@Nullable String instance, boolean whole) {
    Map<String, Object> fields = fields(instance, outcome);
    planFields(whole).ifPresent(each -> fields.put("plan", each));
    return fields;
  }

  /** Returns the JSON {@code plan}: the decisions, then the figures. */
  public Optional<Map<String, Object>> planFields(boolean whole) {
    return plan.map(
        explained -> {
          Map<String, Object> fields = StoredPlan.fields(explained.decisions(), whole);
          Encoder.fields(explained.analysis().figures(), whole).forEach(fields::putIfAbsent);
          return fields;
        });
  }

  /**
   * Saves the plan as CSV or a workbook, or the whole result as JSON or YAML, by the file's ending.
   */
  public void save(@Nullable String instance, Path file) {
    if (!Tables.isTable(file)) {
      Encoder.save(fields(instance, true), file);
    } else if (plan.isPresent()) {
      Tables.save(plan.get().analysis().sheet(), file);
    } else {
      throw new InvalidInputException(file + ": not written, since there is no plan");
    }
  }
}
