package org.upkeep.component.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.component.Component;
import org.upkeep.component.ComponentReplacement;
import org.upkeep.component.internal.evaluation.Frequencies;
import org.upkeep.component.internal.plan.PolicyTable;
import org.upkeep.component.internal.plan.StateSpace;
import org.upkeep.view.Chart;
import org.upkeep.view.Table;

/** A policy laid out by state: a grid for a terminal, maps for a page, and a sheet of it all. */
final class PolicyMaps {
  private static final int MOST_COLUMNS = 12;
  private static final int MOST_ROWS = 24;

  /** The characters that a row of names may take before letters stand for them. */
  private static final int WIDEST_NAMES = 54;

  /** A map shows at most this many levels of a component, evenly spaced. */
  private static final int MOST_LEVELS_DRAWN = 60;

  private static final int MOST_SLICES = 6;
  private static final int FEW_SLICES = 3;
  private static final String KEEP = "keep all";

  private final PolicyTable policy;
  private final StateSpace space;
  private final Frequencies frequencies;

  /** Each state's share of the periods, if that is known. */
  private final double @Nullable [] byState;

  /** The components along the two axes: the dearest, in the order of the instance. */
  private final int down;

  private final int across;

  PolicyMaps(ComponentReplacement system, PolicyTable policy, Frequencies frequencies) {
    this.frequencies = frequencies;
    this.byState = frequencies.byState();
    this.policy = policy;
    this.space = policy.space();
    int dearest = dearest(system, -1);
    int second = space.components() == 1 ? dearest : dearest(system, dearest);
    this.down = Math.min(dearest, second);
    this.across = Math.max(dearest, second);
  }

  private static int dearest(ComponentReplacement system, int except) {
    List<Component> all = system.components();
    int dearest = except == 0 ? 1 : 0;
    for (int i = 0; i < all.size(); i++) {
      dearest = i != except && all.get(i).price() > all.get(dearest).price() ? i : dearest;
    }
    return dearest;
  }

  /** Returns the whole policy of two components as a grid, if it fits a terminal. */
  Optional<Table> table() {
    if (space.components() != 2 || space.limit(0) > MOST_ROWS || space.limit(1) > MOST_COLUMNS) {
      return Optional.empty();
    }
    var header = new ArrayList<>(List.of(name(0) + " \\ " + name(1)));
    for (int level = 1; level <= space.limit(1); level++) {
      header.add(Integer.toString(level));
    }
    boolean brief = Math.max(name(0).length(), name(1).length()) * space.limit(1) <= WIDEST_NAMES;
    List<String> words = List.of(".", brief ? name(0) : "A", brief ? name(1) : "B", "both");
    var rows = new ArrayList<List<?>>();
    for (int first = 1; first <= space.limit(0); first++) {
      var row = new ArrayList<Object>(List.of(first));
      for (int second = 1; second <= space.limit(1); second++) {
        int state = space.state(new int[] {first, second});
        row.add(words.get(policy.set(state)) + (policy.mixes().containsKey(state) ? "?" : ""));
      }
      rows.add(row);
    }
    String key = brief ? "" : " (A is " + name(0) + ", B is " + name(1) + ")";
    return Optional.of(
        new Table("What to replace at each pair of wear levels" + key, header, rows));
  }

  /** Returns maps over two components, with the others held at new, part-worn and worn levels. */
  List<Chart> charts() {
    int longest = 1;
    for (int i = 0; i < space.components(); i++) {
      longest = i == down || i == across ? longest : Math.max(longest, highestHeld(i));
    }
    int slices = Math.min(longest, space.components() > 3 ? FEW_SLICES : MOST_SLICES);
    var charts = new ArrayList<Chart>();
    for (int slice = 0; slice < slices; slice++) {
      int[] levels = new int[space.components()];
      var held = new StringJoiner(", ", ", with ", "").setEmptyValue("");
      for (int i = 0; i < levels.length; i++) {
        levels[i] = spaced(slice, slices, highestHeld(i));
        if (i != down && i != across) {
          held.add(name(i) + " at " + levels[i]);
        }
      }
      charts.add(chart("What to replace" + held, levels));
    }
    return charts;
  }

  /**
   * A slice holds a component no higher than it is usually kept to, and several below their limits.
   */
  private int highestHeld(int component) {
    int top = space.components() > 3 ? space.limit(component) - 1 : space.limit(component);
    return Math.max(1, Math.min(top, frequencies.latest(component)));
  }

  /** Returns how often the system is at each pair of levels, summed over the other components. */
  Optional<Chart> occupancy() {
    if (byState == null) {
      return Optional.empty();
    }
    int rowSpan = down == across ? space.limit(down) : span(down);
    List<String> columns = labels(across, span(across));
    List<String> rows = down == across ? List.of("") : labels(down, rowSpan);
    double[][] percent = new double[rows.size()][columns.size()];
    int[] levels = space.levels(0);
    for (int state = 0; state < byState.length; state++, space.advance(levels)) {
      percent[(levels[down] - 1) / rowSpan][(levels[across] - 1) / span(across)] +=
          100 * PlanFigures.share(byState, state);
    }
    var values =
        Arrays.stream(percent)
            .map(row -> Arrays.stream(row).map(PolicyMaps::hundredths).boxed().toList())
            .toList();
    return Optional.of(
        new Chart.HeatMap(
            "Periods that start at these levels (%)",
            name(across) + " wear level",
            down == across ? "" : name(down) + " wear level",
            columns,
            rows,
            values));
  }

  private static double hundredths(double value) {
    return Math.rint(100 * value) / 100;
  }

  /** Returns the number of a component's levels that share a cell. */
  private int span(int component) {
    return (space.limit(component) - 1) / MOST_ROWS + 1;
  }

  private List<String> labels(int component, int span) {
    int limit = space.limit(component);
    return IntStream.iterate(1, level -> level <= limit, level -> level + span)
        .mapToObj(
            level ->
                level == limit || span == 1
                    ? Integer.toString(level)
                    : level + "-" + Math.min(limit, level + span - 1))
        .toList();
  }

  /** Returns one of {@code count} evenly spaced levels from 1 to {@code top}. */
  private static int spaced(int index, int count, int top) {
    return count == 1 ? 1 : 1 + (int) ((long) index * (top - 1) / (count - 1));
  }

  private Chart chart(String title, int[] levels) {
    int columns = Math.min(space.limit(across), MOST_LEVELS_DRAWN);
    int rows = down == across ? 1 : Math.min(space.limit(down), MOST_LEVELS_DRAWN);
    var cells = new ArrayList<Chart.Cell>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        levels[down] = spaced(row, rows, space.limit(down));
        int y = levels[down];
        levels[across] = spaced(column, columns, space.limit(across));
        int state = space.state(levels);
        int set = policy.set(state);
        int others = Integer.bitCount(set & ~(1 << down | 1 << across));
        String label =
            (others > 0 ? "+" + others : "") + (policy.mixes().containsKey(state) ? "?" : "");
        cells.add(new Chart.Cell(levels[across], y, category(set), label));
      }
    }
    var categories = new LinkedHashSet<String>();
    for (int set : new int[] {0, 1 << down, 1 << across, 1 << down | 1 << across}) {
      categories.add(category(set));
    }
    if (space.components() > 2) {
      categories.add(category(~(1 << down | 1 << across)));
    }
    String yLabel = down == across ? "" : name(down) + " wear level";
    boolean joined = cells.stream().anyMatch(cell -> cell.label().startsWith("+"));
    String key =
        !joined
            ? ""
            : space.components() == 3 ? " (+1: " + others() + " too)" : " (+n: n others too)";
    return new Chart.Grid(
        title + key, name(across) + " wear level", yLabel, List.copyOf(categories), cells);
  }

  private String category(int set) {
    int shown = set & (1 << down | 1 << across);
    return shown == 0 && set != 0 ? others() + " only" : Phrases.action(space.names(shown), KEEP);
  }

  /** Names the components that have no axis. */
  private String others() {
    return space.components() == 3 ? name(3 - down - across) : "others";
  }

  /** Returns a row for each choice in each state, made as it is asked for. */
  Table sheet() {
    var header = new ArrayList<>(space.names());
    header.addAll(List.of("replace", "probability"));
    if (byState != null) {
      header.add("stateProbability");
    }
    return new Table("Policy", header, Sheet::new);
  }

  private final class Sheet implements Iterator<List<?>> {
    private final int[] levels = space.levels(0);
    private int state;
    private int choice;

    @Override
    public boolean hasNext() {
      return state < space.size();
    }

    @Override
    public List<?> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      List<PolicyTable.Share> shares = policy.shares(state);
      var row = new ArrayList<Object>(levels.length + 2);
      for (int level : levels) {
        row.add(level);
      }
      row.add(Phrases.action(space.names(shares.get(choice).set()), ""));
      row.add(shares.get(choice).probability());
      if (byState != null) {
        row.add(PlanFigures.share(byState, state));
      }
      if (++choice == shares.size()) {
        choice = 0;
        state++;
        space.advance(levels);
      }
      return row;
    }
  }

  private String name(int component) {
    return space.names().get(component);
  }
}
