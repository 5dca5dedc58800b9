package org.upkeep.study.internal.sweep;

import static org.upkeep.study.internal.sweep.Columns.OBJECTIVE;
import static org.upkeep.support.Numbers.amount;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.upkeep.Outcome;
import org.upkeep.io.internal.text.Node;
import org.upkeep.study.internal.Cells;
import org.upkeep.study.internal.Highlights;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Table;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/** A sweep's rows as a sentence, charts and a table. */
public final class SweepView {
  /** Of the columns that are not asked for, the first so many that change are drawn. */
  private static final int MOST_CHARTED = 3;

  private final List<Variation> variations;
  private final List<Sweep.Row> rows;
  private final String objectiveName;
  private final List<String> asked;
  private final List<String> columns;

  public SweepView(
      List<Variation> variations, List<Sweep.Row> rows, Columns shown, String objectiveName) {
    this.variations = variations;
    this.rows = rows;
    this.objectiveName = objectiveName;
    this.asked = shown.asked();
    this.columns =
        Stream.concat(asked.stream(), rows.stream().flatMap(row -> row.cells().keySet().stream()))
            .filter(name -> !name.equals(OBJECTIVE))
            .distinct()
            .toList();
  }

  /** Returns what a person reads. */
  public List<Block> blocks() {
    var blocks = new ArrayList<Block>();
    blocks.add(new Text((movements() + verdict()).strip()));
    for (String name : asked) {
      if (!name.equals(OBJECTIVE)
          && rows.stream().noneMatch(row -> row.cells().containsKey(name))) {
        blocks.add(new Warning("no point's plan has " + name));
      }
    }
    var charts = new SweepCharts(variations, rows);
    for (String column : asked.isEmpty() ? moving() : asked) {
      if (numbers(column).length > 0) {
        blocks.addAll(charts.of(column, column.equals(OBJECTIVE) ? objectiveName : column));
      }
    }
    blocks.add(
        table(
            objectiveName,
            Cells.after(
                Cells.after(List.of("status", OBJECTIVE), headings(List.of("status"))),
                List.of("", "decision")),
            this::brief));
    return blocks;
  }

  /** Returns every field of every row, for CSV. */
  public Table sheet() {
    List<String> fixed = Cells.after(List.of("decision", "decisionChanged"), Cells.OUTCOME);
    return table(
        "",
        Cells.after(fixed, headings(fixed)),
        row ->
            Cells.after(
                Cells.<Object>after(
                    List.of(Objects.requireNonNullElse(row.reply().decision(), ""), row.changed()),
                    Cells.of(row.reply().outcome())),
                cells(row)));
  }

  /** Returns the first columns whose numbers change, and the objective. */
  private List<String> moving() {
    return Stream.concat(
            columns.stream().filter(this::moves).limit(MOST_CHARTED), Stream.of(OBJECTIVE))
        .toList();
  }

  private boolean moves(String column) {
    return Arrays.stream(numbers(column)).mapToObj(Numbers::amount).distinct().count() > 1;
  }

  private double[] numbers(String column) {
    return rows.stream().mapToDouble(row -> row.number(column)).filter(Double::isFinite).toArray();
  }

  private String movements() {
    long without = rows.stream().filter(row -> !row.reply().outcome().verified()).count();
    String points =
        Numbers.count(rows.size(), "point")
            + (without == 0 ? "" : ", " + without + " with no plan");
    List<String> clauses = moving().stream().filter(this::moves).map(this::movement).toList();
    return clauses.isEmpty()
        ? points + ". "
        : "Over "
            + points
            + ", "
            + (without == 0 ? course() : "")
            + String.join("; ", clauses)
            + ". ";
  }

  /** Says which way a lone field goes, without which "rises" and "falls" could mislead. */
  private String course() {
    List<Node> values = variations.get(0).values();
    double[] places = values.stream().mapToDouble(Values::position).toArray();
    if (variations.size() > 1
        || !Arrays.stream(places).allMatch(Double::isFinite)
        || !endsAreExtremes(places)) {
      return "";
    }
    return "as %s goes from %s to %s, "
        .formatted(
            variations.get(0).path(), shown(values.get(0)), shown(values.get(values.size() - 1)));
  }

  private static String shown(Node value) {
    return Values.cell(value) instanceof Double number ? amount(number) : Values.text(value);
  }

  private static boolean endsAreExtremes(double[] numbers) {
    var range = Arrays.stream(numbers).summaryStatistics();
    return Math.abs(numbers[numbers.length - 1] - numbers[0]) == range.getMax() - range.getMin();
  }

  private String movement(String column) {
    double[] numbers = numbers(column);
    var range = Arrays.stream(numbers).summaryStatistics();
    double first = numbers[0];
    double last = numbers[numbers.length - 1];
    String name = column.equals(OBJECTIVE) ? "the objective" : column;
    String words =
        rows.stream()
            .map(row -> row.cells().get(column))
            .filter(String.class::isInstance)
            .distinct()
            .map(word -> ", or is " + word)
            .collect(Collectors.joining());
    return variations.size() == 1 && words.isEmpty() && endsAreExtremes(numbers)
        ? name
            + (last > first ? " rises" : " falls")
            + " from "
            + amount(first)
            + " to "
            + amount(last)
        : name + " ranges from " + amount(range.getMin()) + " to " + amount(range.getMax()) + words;
  }

  /** Says that nothing changes only if the plans are known to be the same throughout. */
  private String verdict() {
    long changes = rows.stream().filter(Sweep.Row::changed).count();
    if (changes > 0) {
      String points = changes == 1 ? "point" : Numbers.count(changes, "point");
      return "A * marks the " + points + " where the decision changes.";
    }
    List<Highlights> plans =
        rows.stream().map(row -> row.reply().highlights()).filter(Objects::nonNull).toList();
    if (plans.size() < 2) {
      return "";
    }
    if (plans.stream().anyMatch(plan -> plan.fingerprint() == null)) {
      return "The main decisions stay the same; the plans are too large to compare in full.";
    }
    if (plans.stream().map(Highlights::fingerprint).distinct().count() > 1) {
      return "The main decisions stay the same, but the plan changes in its details.";
    }
    return plans.size() == rows.size()
        ? "The decision never changes."
        : "The points with a plan all have the same one.";
  }

  /** Tells a column from a varied field, or another column, of the same name. */
  private List<String> headings(List<String> others) {
    List<String> taken =
        Cells.after(others, variations.stream().map(each -> each.path().toString()).toList());
    return columns.stream().map(name -> taken.contains(name) ? "plan." + name : name).toList();
  }

  private List<Object> cells(Sweep.Row row) {
    return columns.stream().map(name -> row.cells().getOrDefault(name, "")).toList();
  }

  private List<Object> brief(Sweep.Row row) {
    Outcome outcome = row.reply().outcome();
    // Every row has the same file, so a message need not name it.
    Optional<String> reason =
        outcome.message().map(text -> text.replaceFirst("^.*?: from the command line, ", ""));
    String words = Optional.ofNullable(row.reply().decision()).or(() -> reason).orElse("");
    return Cells.after(
        Cells.after(List.of(outcome.status(), Cells.of(outcome.objective())), cells(row)),
        List.of(row.changed() ? "*" : "", words));
  }

  /** Starts each row with its point. A relative change has a second column, for its value. */
  private Table table(String title, List<String> rest, Function<Sweep.Row, List<Object>> cells) {
    var header = new ArrayList<String>();
    var point = new ArrayList<Function<Sweep.Row, Node>>();
    for (int i = 0; i < variations.size(); i++) {
      int axis = i;
      String path = variations.get(axis).path().toString();
      if (rows.stream()
          .anyMatch(row -> !row.values().get(axis).equals(row.settings().get(axis).value()))) {
        header.add(variations.size() == 1 ? "change" : "change in " + path);
        point.add(row -> row.settings().get(axis).value());
      }
      header.add(path);
      point.add(row -> row.values().get(axis));
    }
    return new Table(
        title,
        Cells.after(header, rest),
        rows.stream()
            .map(
                row ->
                    Cells.<Object>after(
                        point.stream().map(column -> Values.cell(column.apply(row))).toList(),
                        cells.apply(row)))
            .toList());
  }
}
