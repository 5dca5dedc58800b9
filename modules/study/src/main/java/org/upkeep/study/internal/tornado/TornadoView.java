package org.upkeep.study.internal.tornado;

import static java.util.stream.Collectors.joining;
import static org.upkeep.support.Numbers.amount;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.upkeep.Outcome;
import org.upkeep.io.internal.ResultJson;
import org.upkeep.study.internal.Cells;
import org.upkeep.study.internal.Highlights;
import org.upkeep.study.internal.Reply;
import org.upkeep.study.internal.tornado.Tornado.Effect;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Chart;
import org.upkeep.view.Table;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/** A ranking for people, for a spreadsheet and as JSON. */
public final class TornadoView {
  private static final int MOST_NAMED = 8;
  private static final List<String> SIDE_FIELDS =
      List.of("change", "value", "objective", "holdsToChange", "holdsToValue", "beyond");

  private final Tornado.Ranking ranking;
  private final Tornado.Settings settings;
  private final String objectiveName;
  private final Highlights today;
  private final double objective;

  public TornadoView(Tornado.Ranking ranking, String objectiveName) {
    this.ranking = ranking;
    this.settings = ranking.settings();
    this.objectiveName = objectiveName;
    this.today = Objects.requireNonNull(ranking.today().highlights());
    this.objective = ranking.today().outcome().objective().orElseThrow();
  }

  /** Returns what a person reads. */
  public List<Block> blocks() {
    var blocks = new ArrayList<Block>();
    blocks.add(new Text(greatest() + nearest()));
    String plan = today.sentence().isEmpty() ? ranking.today().decision() + "." : today.sentence();
    blocks.add(
        new Text(
            "As the inputs stand: " + plan + " " + objectiveName + ": " + amount(objective) + "."));
    if (sides().flatMap(Side::replies).anyMatch(reply -> reply.outcome().stoppedBy().isPresent())
        || ranking.today().outcome().stoppedBy().isPresent()) {
      blocks.add(new Warning("a limit stopped some runs, so their objectives are not optima"));
    }
    String swing = Numbers.brief(settings.swing()) + "%";
    blocks.add(
        new Chart.Tornado(
            objectiveName + ", with each input moved alone",
            objective,
            swing + " lower",
            swing + " higher",
            ranking.effects().stream().map(this::swing).toList()));
    blocks.add(
        new Table(
            "Effect of each input",
            List.of("input", "now", "lowered", "objective", "raised", "objective", "swing"),
            ranking.effects().stream().map(TornadoView::effectRow).toList()));
    if (settings.reach() > 0) {
      blocks.add(
          new Table(
              "How far each may move before the decision changes",
              List.of("input", "down to", "up to", "below that", "above that"),
              ranking.effects().stream().map(this::rangeRow).toList()));
      blocks.add(new Text(method()));
    }
    if (!ranking.fixed().isEmpty()) {
      blocks.add(new Text("Left out, since they are 0 or cannot change alone: " + fixed() + "."));
    }
    return blocks;
  }

  /** Returns every digit, with a row for each input. */
  public Table sheet() {
    var header = new ArrayList<>(List.of("input", "value", "objective", "swing"));
    Stream.of("lowered.", "raised.")
        .forEach(side -> SIDE_FIELDS.forEach(field -> header.add(side + field)));
    var rows = new ArrayList<List<Object>>();
    for (Effect effect : ranking.effects()) {
      var row =
          new ArrayList<Object>(
              List.of(name(effect), Cells.of(effect.input().value()), objective, effect.size()));
      Stream.of(effect.lowered(), effect.raised())
          .map(this::fields)
          .forEach(side -> SIDE_FIELDS.forEach(field -> row.add(side.getOrDefault(field, ""))));
      rows.add(row);
    }
    return new Table("", header, rows);
  }

  /** Returns a JSON object for each input. */
  public Stream<Map<String, Object>> lines(String instance) {
    return ranking.effects().stream()
        .map(
            effect -> {
              Map<String, Object> fields = ResultJson.head(instance);
              fields.put("input", name(effect));
              effect.input().value().ifPresent(value -> fields.put("value", value));
              fields.put("objective", objective);
              fields.put("swing", effect.size());
              fields.put("lowered", fields(effect.lowered()));
              fields.put("raised", fields(effect.raised()));
              return fields;
            });
  }

  private Map<String, Object> fields(Side side) {
    var fields = new LinkedHashMap<String, Object>();
    fields.put("change", side.swing);
    side.input.after(side.swing).ifPresent(value -> fields.put("value", value));
    objective(side).ifPresent(value -> fields.put("objective", value));
    if (settings.reach() > 0) {
      fields.put("holdsToChange", side.holdsTo());
      side.input.after(side.holdsTo()).ifPresent(value -> fields.put("holdsToValue", value));
      side.beyond().ifPresent(reply -> fields.put("beyond", describe(reply)));
    }
    return fields;
  }

  private String greatest() {
    if (ranking.effects().isEmpty() || ranking.effects().get(0).size() == 0) {
      return "No input moves the objective.";
    }
    Effect first = ranking.effects().get(0);
    String moves =
        Stream.of(first.lowered(), first.raised())
            .filter(side -> objective(side).isPresent())
            .map(side -> amount(side.objective()) + " at " + signed(side.swing))
            .collect(joining(" and "));
    return name(first) + " matters most: the objective is " + moves + ".";
  }

  private String nearest() {
    if (settings.reach() == 0) {
      return "";
    }
    return sides()
        .filter(side -> side.beyond().filter(TornadoView::isAnswer).isPresent())
        .min(Comparator.comparingDouble(Side::failsAt))
        .map(
            side ->
                " The decision changes soonest with "
                    + side.input.path()
                    + (side.holdsTo() == 0
                        ? ", by the least step tried."
                        : ", beyond " + signed(side.holdsTo()) + "."))
        .orElse(" No trial changed the decision.");
  }

  private Chart.Swing swing(Effect effect) {
    boolean usual =
        Stream.of(effect.lowered(), effect.raised())
            .allMatch(side -> Math.abs(Math.abs(side.swing) - settings.swing()) < 0.1);
    String moved =
        usual
            ? ""
            : " (" + signed(effect.lowered().swing) + ", " + signed(effect.raised().swing) + ")";
    return new Chart.Swing(
        name(effect) + moved, effect.lowered().objective(), effect.raised().objective());
  }

  private static List<Object> effectRow(Effect effect) {
    return List.of(
        name(effect),
        Cells.of(effect.input().value()),
        signed(effect.lowered().swing),
        objectiveCell(effect.lowered()),
        signed(effect.raised().swing),
        objectiveCell(effect.raised()),
        effect.size());
  }

  private static Object objectiveCell(Side side) {
    return objective(side).isPresent() ? side.objective() : side.swing == 0 ? "" : "no plan";
  }

  private List<Object> rangeRow(Effect effect) {
    return List.of(
        name(effect),
        edge(effect.lowered()),
        edge(effect.raised()),
        effect.lowered().beyond().map(this::describe).orElse("not tried"),
        effect.raised().beyond().map(this::describe).orElse("not tried"));
  }

  private static String edge(Side side) {
    OptionalDouble value = side.input.after(side.holdsTo());
    String change = signed(side.holdsTo());
    return value.isPresent() ? amount(value.getAsDouble()) + " (" + change + ")" : change;
  }

  private String describe(Reply reply) {
    Outcome outcome = reply.outcome();
    Highlights other = reply.highlights();
    if (!isAnswer(reply)) {
      return reply.badInput() ? "not valid" : "not settled";
    }
    if (other == null) {
      return outcome.status().toString();
    }
    if (!Objects.equals(reply.decision(), ranking.today().decision())) {
      return String.valueOf(reply.decision());
    }
    return today.changesIn(other, settings.tolerance() / 100).stream()
        .map(
            value ->
                value.name()
                    + " "
                    + (value.cell() instanceof Number number ? Numbers.cell(number) : value.cell()))
        .collect(joining(", "));
  }

  private String method() {
    boolean measures =
        today.values().stream().anyMatch(value -> value.decision() && value.measure() != null);
    return "Each limit is found by trials, to half a percent; a change between two trials can be missed."
        + (measures
            ? " An age or amount counts as changed once it moves by over "
                + Numbers.brief(settings.tolerance())
                + "%."
            : "");
  }

  private String fixed() {
    int more = ranking.fixed().size() - MOST_NAMED;
    return ranking.fixed().stream()
            .limit(MOST_NAMED)
            .map(input -> input.path().toString())
            .collect(joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }

  private Stream<Side> sides() {
    return ranking.effects().stream()
        .flatMap(effect -> Stream.of(effect.lowered(), effect.raised()));
  }

  private static boolean isAnswer(Reply reply) {
    return reply.outcome().status().isAnswer() && reply.outcome().stoppedBy().isEmpty();
  }

  private static OptionalDouble objective(Side side) {
    return Double.isNaN(side.objective())
        ? OptionalDouble.empty()
        : OptionalDouble.of(side.objective());
  }

  private static String name(Effect effect) {
    return effect.input().path().toString();
  }

  private static String signed(double percent) {
    return (percent > 0 ? "+" : "") + Numbers.rounded(percent, 3) + "%";
  }
}
