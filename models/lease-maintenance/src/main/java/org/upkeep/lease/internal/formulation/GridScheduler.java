package org.upkeep.lease.internal.formulation;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.support.Deadline;

/**
 * Visits at multiples of a step, exactly, in time linear in the grid. The area so far with a last
 * visit at s is a line in the time t, of slope G(s). Slopes and times both rise, so the upper
 * envelope of the lines is kept in a queue: the convex hull trick.
 */
final class GridScheduler implements Scheduler {
  private final Rise rise;
  private final double price;
  private final double step;
  private @Nullable Grid tabulated;

  /** The greatest area by number of visits, where it is known. */
  private final NavigableMap<Integer, Double> areas = new TreeMap<>();

  GridScheduler(Rise rise, double price, double step) {
    this.rise = rise;
    this.price = price;
    this.step = step;
  }

  @Override
  public double[] best(Deadline deadline) {
    return atPrice(price);
  }

  @Override
  public double[] like(double[] times) {
    return times;
  }

  /**
   * Any price gives a schedule that is best for its own count. At the slope between two known
   * counts, it is either a count between them or proof, by concavity, that the area is linear
   * there.
   */
  @Override
  public OptionalDouble areaWith(int visits) {
    if (areas.isEmpty()) {
      areas.put(0, 0.0);
      learn(0);
    }
    while (!areas.containsKey(visits) && visits < areas.lastKey()) {
      var fewer = Objects.requireNonNull(areas.floorEntry(visits));
      var more = Objects.requireNonNull(areas.ceilingEntry(visits));
      double slope = (more.getValue() - fewer.getValue()) / (more.getKey() - fewer.getKey());
      int found = learn(slope);
      if (found <= fewer.getKey() || found >= more.getKey()) {
        return OptionalDouble.of(fewer.getValue() + slope * (visits - fewer.getKey()));
      }
    }
    Double area = areas.get(visits);
    return area == null ? OptionalDouble.empty() : OptionalDouble.of(area);
  }

  private int learn(double atPrice) {
    double[] times = atPrice(atPrice);
    areas.put(times.length, rise.area(times));
    return times.length;
  }

  private Grid grid() {
    if (tabulated == null) {
      tabulated = new Grid(rise, step);
    }
    return tabulated;
  }

  private double[] atPrice(double visitPrice) {
    Grid grid = grid();
    var envelope = new Envelope(grid);
    int[] previous = new int[grid.points()];
    for (int point = 1; point < grid.points(); point++) {
      if (grid.rises(point)) {
        previous[point] = envelope.highestAt(grid.time(point));
        envelope.add(point, envelope.value(previous[point], grid.time(point)) - visitPrice);
      }
    }
    return IntStream.iterate(
            envelope.highestAt(rise.span()), point -> point > 0, point -> previous[point])
        .sorted()
        .mapToDouble(grid::time)
        .toArray();
  }

  /** The upper envelope of a line for each last visit. It starts with the line of no visit. */
  private static final class Envelope {
    private final Grid grid;
    private final double[] savingAtVisit;
    private final int[] lines;

    /** The time from which each of those lines is above the one before. */
    private final double[] from;

    private int head;
    private int tail;

    Envelope(Grid grid) {
      this.grid = grid;
      this.savingAtVisit = new double[grid.points()];
      this.lines = new int[grid.points()];
      this.from = new double[grid.points()];
    }

    double value(int line, double time) {
      return savingAtVisit[line] + grid.height(line) * (time - grid.time(line));
    }

    /** Times must be asked for in rising order. */
    int highestAt(double time) {
      while (head < tail && from[head + 1] < time) {
        head++;
      }
      return lines[head];
    }

    void add(int line, double saving) {
      savingAtVisit[line] = saving;
      while (head < tail && crossing(lines[tail], line) <= from[tail]) {
        tail--;
      }
      from[tail + 1] = crossing(lines[tail], line);
      lines[++tail] = line;
    }

    private double crossing(int flatter, int steeper) {
      double behind = value(flatter, grid.time(steeper)) - savingAtVisit[steeper];
      return grid.time(steeper) + behind / (grid.height(steeper) - grid.height(flatter));
    }
  }
}
