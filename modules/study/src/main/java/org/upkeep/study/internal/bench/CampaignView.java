package org.upkeep.study.internal.bench;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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
  private final Map<String, Standings> kinds = new LinkedHashMap<>();

  public CampaignView(Results results) {
    this.rows = results.runs();
    for (String kind : Results.grouped(rows, Trial::kind).keySet()) {
      kinds.put(kind, new Standings(results.only(trial -> trial.kind().equals(kind))));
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
        Cells.after(TRIAL_COLUMNS, Cells.OUTCOME),
        rows.stream().map(CampaignView::cells).toList());
  }

  /** Returns the fields of {@code bench --json}. */
  public Map<String, Object> fields() {
    var pairs = new ArrayList<Object>();
    kinds.forEach(
        (kind, standings) ->
            standings.entries().forEach(entry -> pairs.add(PairSummary.of(kind, entry))));
    Map<String, Object> fields = ResultJson.head(null);
    fields.put("runs", rows.size());
    fields.put("pairs", pairs);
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
      double shiftedGeometricMean) {
    static PairSummary of(String kind, Standings.Entry entry) {
      return new PairSummary(
          kind,
          entry.formulation(),
          entry.solver(),
          entry.taken(),
          entry.solved(),
          entry.inexact(),
          entry.wrong(),
          entry.skipped(),
          entry.mean());
    }
  }

  public List<Block> blocks() {
    var blocks = new ArrayList<Block>();
    int instances = kinds.values().stream().mapToInt(Standings::instanceCount).sum();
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
                + Standings.SHIFT
                + " s, over the instances that the formulation takes, with each unsolved one at the time limit."));
    disagreements.forEach(text -> blocks.add(new Warning(text + ".")));
    overruled().forEach(text -> blocks.add(new Warning(text + ".")));
    kinds.forEach((kind, standings) -> describe(kind, standings, blocks));
    return blocks;
  }

  private static void describe(String kind, Standings standings, List<Block> blocks) {
    if (standings.entries().isEmpty()) {
      blocks.add(
          new Text("Every run on " + kind + " was skipped; the results file has the reasons."));
      return;
    }
    blocks.add(
        new Table(
            kind + ": " + Numbers.count(standings.instanceCount(), "instance"),
            List.of(
                "formulation",
                "solver",
                "takes",
                "solved",
                "inexactly",
                "wrong",
                "skipped",
                "mean s",
                "building %"),
            standings.entries().stream()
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
                            Math.round(100 * each.buildShare())))
                .toList()));
    Collection<List<Standings.Entry>> bySolver =
        standings.entries().stream()
            .collect(
                Collectors.groupingBy(
                    Standings.Entry::solver, LinkedHashMap::new, Collectors.toList()))
            .values();
    List<Contest> contests =
        bySolver.stream()
            .filter(rivals -> rivals.size() > 1)
            .flatMap(rivals -> Contest.of(standings, rivals).stream())
            .toList();
    if (!contests.isEmpty()) {
      var header =
          List.of("solver", "both take", "winner", "solved", "mean s", "next", "solved", "mean s");
      blocks.add(
          new Table(
              kind + ": the best formulation on each solver",
              header,
              contests.stream().map(Contest::row).toList()));
    }
    blocks.add(
        profile(
            kind + ": each solver with its best formulation",
            standings,
            bySolver.stream().map(rivals -> rivals.get(0)).toList()));
    contests.forEach(
        each ->
            blocks.add(
                profile(
                    kind + ": formulations on " + each.solver(), each.standings(), each.rivals())));
  }

  /** One solver's two leading formulations, ranked on the instances that both take. */
  private record Contest(String solver, Standings standings, List<Standings.Entry> rivals) {
    static Optional<Contest> of(Standings all, List<Standings.Entry> ofSolver) {
      List<Standings.Entry> leaders = ofSolver.subList(0, 2);
      List<String> names = leaders.stream().map(Standings.Entry::name).toList();
      Standings common = all.headToHead(leaders);
      List<Standings.Entry> ranked =
          common.entries().stream().filter(each -> names.contains(each.name())).toList();
      return ranked.size() == 2 && ranked.get(0).solved() > 0
          ? Optional.of(new Contest(ranked.get(0).solver(), common, ranked))
          : Optional.empty();
    }

    List<?> row() {
      var row = new ArrayList<Object>(List.of(solver, standings.instanceCount()));
      rivals.forEach(
          each ->
              row.addAll(List.of(each.formulation(), each.solved(), Cells.seconds(each.mean()))));
      return row;
    }
  }

  private static Chart profile(String title, Standings standings, List<Standings.Entry> rivals) {
    return new Chart.Curves(
        "Performance profile, " + title,
        new Chart.Axis("Time, as a multiple of the fastest", true),
        Chart.Axis.of("Share of instances solved"),
        standings.profile(rivals));
  }

  private static List<Object> cells(Measurement row) {
    Trial trial = row.trial();
    return Cells.after(
        List.of(
            trial.instance(), trial.kind(), trial.hash(), trial.solverVersion(), trial.repeat()),
        Cells.of(row.outcome()));
  }
}
