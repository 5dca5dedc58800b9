package org.upkeep.study.internal.bench;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.upkeep.io.internal.ResultJson;
import org.upkeep.study.internal.Cells;
import org.upkeep.support.Numbers;
import org.upkeep.view.Block;
import org.upkeep.view.Chart;
import org.upkeep.view.Table;
import org.upkeep.view.Text;
import org.upkeep.view.Warning;

/** A campaign's results for a person, one problem kind at a time, and as a table for CSV. */
public final class CampaignView {
  /** The first columns of {@link #sheet}, by which a campaign's table of any release is known. */
  public static final List<String> TRIAL_COLUMNS =
      List.of("instance", "kind", "hash", "solverVersion", "repeat");

  private final List<Measurement> rows;
  private final Map<String, Ranking> kinds = new LinkedHashMap<>();

  public CampaignView(Results results) {
    this.rows = results.runs();
    for (String kind : Results.grouped(rows, Trial::kind).keySet()) {
      kinds.put(kind, new Ranking(results.only(trial -> trial.kind().equals(kind))));
    }
  }

  private List<String> overruled() {
    return kinds.values().stream().flatMap(each -> each.overruled().stream()).toList();
  }

  public List<String> disagreements() {
    return kinds.values().stream().flatMap(each -> each.disagreements().stream()).toList();
  }

  public Table sheet() {
    return new Table(
        "",
        Cells.after(Cells.after(TRIAL_COLUMNS, Cells.OUTCOME), List.of("seed")),
        rows.stream().map(CampaignView::cells).toList());
  }

  /** Returns the fields of {@code bench --json}. */
  public Map<String, Object> fields() {
    var pairs = new ArrayList<Object>();
    kinds.forEach(
        (kind, ranking) ->
            ranking.entries().forEach(entry -> pairs.add(PairSummary.of(kind, entry))));
    Map<String, Object> fields = ResultJson.head(null);
    fields.put("runs", rows.size());
    fields.put("pairs", pairs);
    var unsolved = new LinkedHashMap<String, Object>();
    kinds.forEach((kind, ranking) -> unsolved.put(kind, ranking.byGap()));
    fields.put("byGap", unsolved);
    fields.put("disagreements", disagreements());
    fields.put("overruled", overruled());
    return fields;
  }

  private record PairSummary(
      String kind,
      String formulation,
      String solver,
      int instances,
      int solved,
      int inexact,
      int wrong,
      int skipped,
      double shiftedGeometricMean,
      @Nullable Double spread) {
    static PairSummary of(String kind, Ranking.Entry entry) {
      return new PairSummary(
          kind,
          entry.formulation(),
          entry.solver(),
          entry.taken(),
          entry.solved(),
          entry.inexact(),
          entry.wrong(),
          entry.skipped(),
          entry.mean(),
          entry.spread().isPresent() ? entry.spread().getAsDouble() : null);
    }
  }

  public List<Block> blocks() {
    var blocks = new ArrayList<Block>();
    int instances = kinds.values().stream().mapToInt(Ranking::instanceCount).sum();
    List<String> disagreements = disagreements();
    blocks.add(
        new Text(
            Numbers.count(rows.size(), "run")
                + " on "
                + Numbers.count(instances, "instance")
                + ", with "
                + (disagreements.isEmpty()
                    ? "no disagreement"
                    : Numbers.count(disagreements.size(), "disagreement"))
                + ". A mean is the geometric mean of seconds to build and solve, without the proof, shifted by "
                + Ranking.SHIFT
                + " s, over the instances that the formulation takes, with each unsolved one at the time limit."));
    disagreements.forEach(text -> blocks.add(new Warning(text + ".")));
    overruled().forEach(text -> blocks.add(new Warning(text + ".")));
    kinds.forEach((kind, ranking) -> describe(kind, ranking, blocks));
    return blocks;
  }

  private static void describe(String kind, Ranking ranking, List<Block> blocks) {
    if (ranking.entries().isEmpty()) {
      blocks.add(
          new Text("Every run on " + kind + " was skipped; the results file has the reasons."));
      return;
    }
    blocks.add(
        Cells.withoutEmptyColumns(
            kind + ": " + Numbers.count(ranking.instanceCount(), "instance"),
            List.of(
                "formulation",
                "solver",
                "takes",
                "solved",
                "inexactly",
                "wrong",
                "skipped",
                "mean s",
                "slowest / fastest",
                "building %"),
            ranking.entries().stream()
                .map(
                    each ->
                        List.of(
                            each.formulation(),
                            each.solver(),
                            each.taken(),
                            each.solved(),
                            each.inexact(),
                            each.wrong(),
                            each.skipped(),
                            Cells.seconds(each.mean()),
                            each.spread().isPresent()
                                ? Cells.seconds(each.spread().getAsDouble())
                                : "",
                            Math.round(100 * each.buildShare())))
                .toList()));
    List<GapRanking.Entry> byGap = ranking.byGap();
    if (!byGap.isEmpty()) {
      blocks.add(
          new Table(
              kind + ": where a limit stopped some run",
              List.of("formulation", "solver", "instances", "mean gap %", "primal integral s"),
              byGap.stream()
                  .map(
                      each ->
                          List.of(
                              each.formulation(),
                              each.solver(),
                              each.instances(),
                              Cells.seconds(100 * each.gap()),
                              Cells.seconds(each.primalIntegral())))
                  .toList()));
    }
    Collection<List<Ranking.Entry>> bySolver =
        ranking.entries().stream()
            .collect(
                Collectors.groupingBy(
                    Ranking.Entry::solver, LinkedHashMap::new, Collectors.toList()))
            .values();
    List<HeadToHead> pairings =
        bySolver.stream()
            .filter(rivals -> rivals.size() > 1)
            .flatMap(rivals -> HeadToHead.of(ranking, rivals).stream())
            .toList();
    if (!pairings.isEmpty()) {
      var header =
          List.of("solver", "both take", "winner", "solved", "mean s", "next", "solved", "mean s");
      blocks.add(
          new Table(
              kind + ": the best formulation on each solver",
              header,
              pairings.stream().map(HeadToHead::row).toList()));
    }
    blocks.add(
        profile(
            kind + ": each solver with its best formulation",
            ranking,
            bySolver.stream().map(rivals -> rivals.get(0)).toList()));
    pairings.forEach(
        each ->
            blocks.add(
                profile(
                    kind + ": formulations on " + each.solver(), each.ranking(), each.rivals())));
  }

  /** One solver's two leading formulations, ranked on the instances that both take. */
  private record HeadToHead(String solver, Ranking ranking, List<Ranking.Entry> rivals) {
    static Optional<HeadToHead> of(Ranking all, List<Ranking.Entry> ofSolver) {
      List<Ranking.Entry> leaders = ofSolver.subList(0, 2);
      List<String> names = leaders.stream().map(Ranking.Entry::name).toList();
      Ranking common = all.headToHead(leaders);
      List<Ranking.Entry> ranked =
          common.entries().stream().filter(each -> names.contains(each.name())).toList();
      return ranked.size() == 2 && ranked.get(0).solved() > 0
          ? Optional.of(new HeadToHead(ranked.get(0).solver(), common, ranked))
          : Optional.empty();
    }

    List<?> row() {
      var row = new ArrayList<Object>(List.of(solver, ranking.instanceCount()));
      rivals.forEach(
          each ->
              row.addAll(List.of(each.formulation(), each.solved(), Cells.seconds(each.mean()))));
      return row;
    }
  }

  private static Chart profile(String title, Ranking ranking, List<Ranking.Entry> rivals) {
    return new Chart.Curves(
        "Performance profile, " + title,
        new Chart.Axis("Time, as a multiple of the fastest", true),
        Chart.Axis.of("Share of instances solved"),
        ranking.profile(rivals));
  }

  private static List<Object> cells(Measurement row) {
    Trial trial = row.trial();
    return Cells.after(
        List.of(
            trial.instance(), trial.kind(), trial.hash(), trial.solverVersion(), trial.repeat()),
        Cells.after(
            Cells.of(row.outcome()),
            List.of(Objects.requireNonNullElse(trial.options().seed(), ""))));
  }
}
