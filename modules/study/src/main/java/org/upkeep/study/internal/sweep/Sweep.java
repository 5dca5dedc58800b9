package org.upkeep.study.internal.sweep;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.InvalidInputException;
import org.upkeep.Status;
import org.upkeep.TooLargeException;
import org.upkeep.io.internal.Input;
import org.upkeep.io.internal.InstanceDocument;
import org.upkeep.io.internal.ResultJson;
import org.upkeep.io.internal.Setting;
import org.upkeep.io.internal.text.Node;
import org.upkeep.study.internal.Highlights;
import org.upkeep.study.internal.Job;
import org.upkeep.study.internal.Reply;
import org.upkeep.study.internal.Scheduler;
import org.upkeep.support.Numbers;
import org.upkeep.support.Tolerances;

/**
 * A grid of changes to one instance. Its points are in a fixed order: the last field varies
 * fastest.
 */
public final class Sweep {
  public static final int MOST_POINTS = 100_000;

  private final Job base;
  private final InstanceDocument document;
  private final List<Variation> variations;
  private final int size;

  /**
   * One point, solved.
   *
   * @param settings one for each variation, as asked for
   * @param values one for each variation; for a relative change, the value that it came to
   * @param cells the plan's decisions and figures, by their columns
   * @param changed whether the decision differs from that one step back in the grid
   */
  public record Row(
      List<Setting> settings,
      List<Node> values,
      Reply reply,
      Map<String, Object> cells,
      boolean changed) {
    /** Returns this row without the plan's text, which may be large. */
    public Row withoutPlan() {
      return new Row(settings, values, reply.withoutPlan(), cells, changed);
    }

    /** Returns a column's number, or NaN. */
    double number(String column) {
      if (column.equals(Columns.OBJECTIVE)) {
        return reply.outcome().objective().orElse(Double.NaN);
      }
      return cells.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** Returns the fields of {@code sweep --json}. */
    public Map<String, Object> fields(String instance) {
      var point = new LinkedHashMap<String, Object>();
      var changes = new LinkedHashMap<String, Object>();
      for (int i = 0; i < values.size(); i++) {
        Setting setting = settings.get(i);
        point.put(setting.path().toString(), values.get(i));
        setting
            .percentage()
            .ifPresent(percent -> changes.put(setting.path().toString(), setting.value()));
      }
      Map<String, Object> fields = ResultJson.head(instance);
      fields.put("point", point);
      if (!changes.isEmpty()) {
        fields.put("relative", changes);
      }
      Optional.ofNullable(reply.decision()).ifPresent(words -> fields.put("decision", words));
      fields.put("decisionChanged", changed);
      if (!cells.isEmpty()) {
        fields.put("columns", cells);
      }
      fields.putAll(reply.fields(instance));
      return fields;
    }
  }

  /** The instance at one point of the grid. */
  public record Sample(Input input, List<Setting> point) {
    /**
     * Returns its warnings. The problem's own name the point, since they need not hold elsewhere.
     */
    public List<String> warnings() {
      String place =
          point.stream()
              .map(setting -> setting.path() + " = " + Values.text(setting.value()))
              .collect(joining(", ", " (at ", ")"));
      return input.warnings().stream()
          .map(text -> input.readingWarnings().contains(text) ? text : text + place)
          .toList();
    }
  }

  /** A plan's words or else a status, and the plan's main decisions. */
  private record Decision(String words, @Nullable Highlights highlights) {
    boolean differsFrom(Decision other) {
      return !words.equals(other.words)
          || (highlights != null
              && other.highlights != null
              && !other.highlights.changesIn(highlights, Tolerances.AGREEMENT).isEmpty());
    }
  }

  /**
   * Refuses, before anything is solved, a grid that is too large or a path that matches nothing.
   */
  public Sweep(Job base, List<Variation> variations) {
    this.base = base;
    this.variations = variations;
    this.document =
        InstanceDocument.read(Path.of(base.file())).with(Setting.parseAll(base.settings()));
    double points = 1;
    var paths = new HashSet<String>();
    for (Variation variation : variations) {
      points *= variation.values().size();
      if (!paths.add(variation.path().toString())) {
        throw new InvalidInputException(
            variation.path() + " is varied twice; put all its values in one --vary");
      }
    }
    requireSize(points);
    this.size = (int) points;
    variations.forEach(variation -> document.requireField(variation.path()));
    var unused = document.with(settings(0));
  }

  static void requireSize(double points) {
    if (points > MOST_POINTS) {
      throw new TooLargeException(
          "the sweep has "
              + Numbers.grouped(points)
              + " points, past the limit of "
              + Numbers.grouped(MOST_POINTS)
              + "; use larger steps or fewer fields");
    }
  }

  public int size() {
    return size;
  }

  public List<Variation> variations() {
    return variations;
  }

  /**
   * Returns the instance at the first point where it is valid, to learn what it is. The file need
   * not be valid by itself, since a sweep may supply a field.
   *
   * @throws InvalidInputException the first point's fault, if every point has one
   */
  public Sample sample() {
    InvalidInputException first = null;
    for (int point = 0; point < size; point++) {
      try {
        return new Sample(base.with(settings(point)).read(), settings(point));
      } catch (InvalidInputException e) {
        first = first == null ? e : first;
      }
    }
    throw Objects.requireNonNull(first);
  }

  /**
   * Solves every point.
   *
   * @param sink gets the rows in order, each as soon as those before it are done
   * @param progress gets the number of points done
   */
  public void run(Scheduler scheduler, Columns columns, Consumer<Row> sink, IntConsumer progress) {
    var waiting = new HashMap<Integer, Reply>();
    var decisions = new ArrayList<Optional<Decision>>();
    scheduler.run(
        IntStream.range(0, size).mapToObj(point -> base.with(settings(point))).toList(),
        (reply, position) -> {
          waiting.put(position, reply);
          while (waiting.containsKey(decisions.size())) {
            sink.accept(row(waiting.remove(decisions.size()), columns, decisions));
          }
          progress.accept(decisions.size() + waiting.size());
        });
  }

  /** Makes the next row. A point with no answer has no decision, and inherits its neighbour's. */
  private Row row(Reply reply, Columns columns, List<Optional<Decision>> decisions) {
    int point = decisions.size();
    Status status = reply.outcome().status();
    Optional<Decision> before = point == 0 ? Optional.empty() : decisions.get(stepBack(point));
    var own =
        new Decision(
            Objects.requireNonNullElse(reply.decision(), status.toString()), reply.highlights());
    decisions.add(status.isAnswer() ? Optional.of(own) : before);
    List<Setting> settings = settings(point);
    List<Node> values = settings.stream().map(setting -> value(setting, settings)).toList();
    boolean changed = status.isAnswer() && before.filter(own::differsFrom).isPresent();
    return new Row(settings, values, reply, columns.of(reply), changed);
  }

  private Node value(Setting setting, List<Setting> all) {
    try {
      List<Node> reached =
          setting.percentage().isEmpty() ? List.of() : document.with(all).valuesAt(setting.path());
      return reached.size() == 1 && reached.get(0) instanceof Node.Scalar
          ? reached.get(0)
          : setting.value();
    } catch (InvalidInputException badPoint) {
      return setting.value();
    }
  }

  /** Returns the point one step back along the fastest field that is not at its first value. */
  private int stepBack(int point) {
    int stride = 1;
    for (int axis = variations.size() - 1;
        point / stride % variations.get(axis).values().size() == 0;
        axis--) {
      stride *= variations.get(axis).values().size();
    }
    return point - stride;
  }

  private List<Setting> settings(int point) {
    var settings = new ArrayDeque<Setting>();
    int rest = point;
    for (int axis = variations.size() - 1; axis >= 0; axis--) {
      Variation variation = variations.get(axis);
      settings.addFirst(variation.at(rest % variation.values().size()));
      rest /= variation.values().size();
    }
    return List.copyOf(settings);
  }
}
