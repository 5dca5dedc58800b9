package org.upkeep.study.internal.sweep;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.upkeep.Outcome;
import org.upkeep.io.internal.Decimals;
import org.upkeep.io.internal.Node;
import org.upkeep.study.internal.Cells;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Chart;
import org.upkeep.view.Table;
import org.upkeep.view.Text;

/** A sweep's rows as a table and as curves. */
public record SweepView(List<Variation> variations, List<Sweep.Row> rows, String objectiveName) {
  private static final int MOST_CURVES = 20;
  private static final int LONGEST_VALUE = 50;

  /** Returns what a person reads. */
  public List<Block> blocks() {
    long changes = rows.stream().filter(Sweep.Row::changed).count();
    long without = rows.stream().filter(row -> !row.reply().outcome().verified()).count();
    var blocks = new ArrayList<Block>();
    blocks.add(
        new Text(
            Numbers.count(rows.size(), "point")
                + (without == 0 ? "" : ", " + without + " with no plan")
                + (changes == 0
                    ? ". The decision never changes."
                    : ". A * marks the " + changes + " where the decision changes.")));
    curves().ifPresent(blocks::add);
    blocks.add(
        table(objectiveName, List.of("status", "objective", "", "decision"), SweepView::brief));
    return blocks;
  }

  /** Returns every field of every row, for CSV. */
  public Table sheet() {
    return table(
        "",
        Cells.after(List.of("decision", "decisionChanged"), Cells.OUTCOME),
        row ->
            Cells.after(
                List.of(Objects.requireNonNullElse(row.reply().decision(), ""), row.changed()),
                Cells.of(row.reply().outcome())));
  }

  private static List<Object> brief(Sweep.Row row) {
    Outcome outcome = row.reply().outcome();
    // Every row has the same file, so a message need not name it.
    Optional<String> reason =
        outcome.message().map(text -> text.replaceFirst("^.*?: from the command line, ", ""));
    String words = Optional.ofNullable(row.reply().decision()).or(() -> reason).orElse("");
    return List.of(
        outcome.status(), Cells.of(outcome.objective()), row.changed() ? "*" : "", words);
  }

  /** Starts each row with its point. A relative change has a second column, for its value. */
  private Table table(String title, List<String> rest, Function<Sweep.Row, List<Object>> cells) {
    var header = new ArrayList<String>();
    var columns = new ArrayList<Function<Sweep.Row, Node>>();
    for (int i = 0; i < variations.size(); i++) {
      int axis = i;
      String path = variations.get(axis).path().toString();
      if (rows.stream()
          .anyMatch(row -> !row.values().get(axis).equals(row.settings().get(axis).value()))) {
        header.add(variations.size() == 1 ? "change" : "change in " + path);
        columns.add(row -> row.settings().get(axis).value());
      }
      header.add(path);
      columns.add(row -> row.values().get(axis));
    }
    return new Table(
        title,
        Cells.after(header, rest),
        rows.stream()
            .map(
                row ->
                    Cells.<Object>after(
                        columns.stream().map(column -> cell(column.apply(row))).toList(),
                        cells.apply(row)))
            .toList());
  }

  /**
   * Plots against the numeric field with the most values, with a curve for each setting of the
   * rest.
   */
  private Optional<Chart> curves() {
    return IntStream.range(0, variations.size())
        .boxed()
        .filter(
            axis ->
                rows.stream().allMatch(row -> Double.isFinite(position(row.values().get(axis)))))
        .max(Comparator.comparingInt(axis -> variations.get(axis).values().size()))
        .map(this::curves);
  }

  private Chart curves(int axis) {
    var lines = new LinkedHashMap<String, List<Chart.Xy>>();
    var changes = new ArrayList<Chart.Xy>();
    var decisions = new HashMap<String, String>();
    for (Sweep.Row row : rows) {
      String name =
          IntStream.range(0, variations.size())
              .filter(other -> other != axis)
              .mapToObj(
                  other ->
                      variations.get(other).path()
                          + " = "
                          + text(row.settings().get(other).value()))
              .collect(joining(", "));
      if (lines.size() < MOST_CURVES || lines.containsKey(name)) {
        var point =
            new Chart.Xy(
                position(row.values().get(axis)),
                row.reply().outcome().objective().orElse(Double.NaN));
        lines.computeIfAbsent(name, key -> new ArrayList<>()).add(point);
        String decision = row.reply().decision();
        String before = decision == null ? null : decisions.put(name, decision);
        if (before != null && !before.equals(decision)) {
          changes.add(point);
        }
      }
    }
    var series = new ArrayList<Chart.Series>();
    lines.forEach(
        (name, points) -> {
          points.sort(Comparator.comparingDouble(Chart.Xy::x));
          series.add(
              new Chart.Series(name.isEmpty() ? objectiveName : name, Chart.Stroke.LINE, points));
        });
    if (!changes.isEmpty()) {
      series.add(new Chart.Series("The decision changes", Chart.Stroke.POINTS, changes));
    }
    String path = variations.get(axis).path().toString();
    boolean percent = text(rows.get(0).values().get(axis)).endsWith("%");
    boolean cut = rows.size() / variations.get(axis).values().size() > MOST_CURVES;
    return new Chart.Curves(
        objectiveName + " against " + path + (cut ? " (the first " + MOST_CURVES + " curves)" : ""),
        Chart.Axis.of(percent ? "Change in " + path + ", %" : path),
        Chart.Axis.of(objectiveName),
        series);
  }

  private static double position(Node value) {
    String number = text(value).replaceFirst("%$", "");
    return Decimals.isPlain(number) ? Double.parseDouble(number) : Double.NaN;
  }

  private static Object cell(Node value) {
    return Decimals.isPlain(text(value)) ? (Object) Double.valueOf(text(value)) : text(value);
  }

  /** Returns a value in brief: an object as its values or its name, and inner lists joined by +. */
  private static String text(Node value) {
    if (value instanceof Node.Mapping object) {
      String all = object.fields().values().stream().map(SweepView::text).collect(joining(": "));
      return all.length() > LONGEST_VALUE ? object.text("name").orElse(all) : all;
    }
    if (value instanceof Node.Sequence list) {
      return list.items().stream()
          .map(item -> item instanceof Node.Sequence ? text(item).replace(", ", "+") : text(item))
          .collect(joining(", "));
    }
    return value instanceof Node.Scalar scalar ? scalar.text() : "null";
  }
}
