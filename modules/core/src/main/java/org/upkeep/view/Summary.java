package org.upkeep.view;

import java.util.ArrayList;
import java.util.List;

/**
 * A plan at a glance: the answer in a sentence, and the few values that a sweep shows as columns.
 *
 * <pre>{@code
 * Summary.of("Replace at age 3.2.").decision("replacementAge", 3.2).figure("saving", 0.04)
 * }</pre>
 *
 * @param sentence what to do, as a planner would say it; empty if the problem has no such words
 * @param entries the main decisions and figures, the most telling first
 */
public record Summary(String sentence, List<Entry> entries) {
  /**
   * One value.
   *
   * @param name its column's heading; where the JSON plan has the same value, that field's name
   * @param value an {@link Integer} or a {@link Long} for a count, any other finite {@link Number}
   *     for a measure, or else a word, such as "never"
   * @param decision whether it is chosen, rather than a result of what is chosen
   */
  public record Entry(String name, Object value, boolean decision) {}

  /** Copies the entries. */
  public Summary {
    entries = List.copyOf(entries);
  }

  /** Returns a summary with no entries yet. */
  public static Summary of(String sentence) {
    return new Summary(sentence, List.of());
  }

  /** Returns this summary with something that the plan chooses, such as the units to buy now. */
  public Summary decision(String name, Object value) {
    return with(new Entry(name, value, true));
  }

  /** Returns this summary with something that follows from the plan, such as its emissions. */
  public Summary figure(String name, Object value) {
    return with(new Entry(name, value, false));
  }

  private Summary with(Entry entry) {
    var longer = new ArrayList<>(entries);
    longer.add(entry);
    return new Summary(sentence, longer);
  }
}
