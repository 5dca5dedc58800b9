package org.upkeep.dp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.upkeep.Options;
import org.upkeep.dp.internal.Listing;
import org.upkeep.dp.internal.MeanLimit;
import org.upkeep.dp.internal.OccupancyModel;
import org.upkeep.dp.internal.OccupancyNames;
import org.upkeep.dp.internal.ProportionalPolicy;
import org.upkeep.dp.internal.RunLimits;
import org.upkeep.linear.Point;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Encoding;

/**
 * The linear program of a {@link DecisionProcess}, over how often each action is taken in each
 * state that the start can reach. Immutable.
 *
 * <table>
 *   <caption>The forms</caption>
 *   <tr><th>Criterion<th>Rows
 *   <tr><td>Average, one end component<td>outflow = inflow; the frequencies sum to 1
 *   <tr><td>Average, several<td>outflow = inflow; transient flows carry the start's unit to them
 *   <tr><td>Discounted<td>outflow − factor · inflow is 1 at the start, and 0 elsewhere
 *   <tr><td>Total<td>the same with a factor of 1, where a terminal state takes in what arrives
 *   <tr><td>Horizon<td>as discounted, with one copy for each period
 * </table>
 *
 * <p>The program says nothing of states that its optimum never visits, and a solver's noise can
 * hide those that it visits rarely. So the policy read from a point is completed by policy
 * improvement, which changes an action only for a strictly better one. It is then optimal from
 * every state, and the check sets its cost against the program's own value.
 *
 * <p>With a {@link #limit}, or with rows added to the model afterwards, the policy takes each
 * action in proportion to its frequency, and so may randomise. If those frequencies mix closed
 * classes, no stationary policy need attain them exactly. Where the classes can reach each other,
 * the policy links them by very rare actions, and comes within about 1e-9 of the value. Where they
 * cannot, decoding throws {@link org.upkeep.InvalidInputException} and says so.
 */
public final class OccupancyProgram {
  private final DecisionProcess process;
  private final OccupancyNames names;
  private final List<MeanLimit> limits;

  /**
   * Something that each action of each state has.
   *
   * @param <T> a name or an amount
   */
  @FunctionalInterface
  public interface ByAction<T> {
    /** Returns it for an action, which is numbered within its state. */
    T of(int state, int action);
  }

  private OccupancyProgram(DecisionProcess process, OccupancyNames names, List<MeanLimit> limits) {
    this.process = process;
    this.names = names;
    this.limits = limits;
  }

  /** Starts the program of a process, with states and actions named by their numbers. */
  public static OccupancyProgram of(DecisionProcess process) {
    var numbers = new OccupancyNames(Integer::toString, (s, action) -> Integer.toString(action));
    return new OccupancyProgram(process, numbers, List.of());
  }

  /** Names the columns {@code x(state,action)} and the rows {@code balance(state)} in words. */
  public OccupancyProgram named(IntFunction<String> states, ByAction<String> actions) {
    return new OccupancyProgram(process, new OccupancyNames(states, actions), limits);
  }

  /**
   * Caps the long-run mean of an amount that each action incurs.
   *
   * @param name the row's name
   * @param description what the row means to a person, such as "the cap on CO2"
   * @throws IllegalArgumentException unless the criterion is the long-run average
   */
  public OccupancyProgram limit(
      String name, String description, ByAction<Double> amount, double atMost) {
    if (!(process.criterion() instanceof Criterion.Average)) {
      throw new IllegalArgumentException("a limit on a mean needs the long-run average criterion");
    }
    Listing listing = process.listing();
    double[] amounts = new double[listing.actions()];
    for (int state = 0; state < listing.states(); state++) {
      for (int action = 0; action < process.actions(state); action++) {
        amounts[listing.firstAction(state) + action] = amount.of(state, action);
      }
    }
    var more = new ArrayList<>(limits);
    more.add(new MeanLimit(name, description, amounts, atMost));
    return new OccupancyProgram(process, names, List.copyOf(more));
  }

  /**
   * Builds the linear model under a name, with the way back from a point to a policy.
   *
   * @throws org.upkeep.InvalidInputException if the criterion is a total that is not defined
   */
  public Encoding<Point, Policy> encode(String name) {
    if (process.criterion() instanceof Criterion.Total) {
      // The program would pass over a policy that does better by never ending; this refuses it.
      process.optimize(Options.defaults().withThreads(1));
    }
    var program =
        new OccupancyModel(
            name,
            process.listing(),
            process.start(),
            process.criterion(),
            process.sense(),
            names,
            limits);
    return new Encoding<>(program.model(), point -> decode(program, point));
  }

  private Policy decode(OccupancyModel program, Point point) {
    Answer<Policy> improved =
        process.improve(
            period -> program.busiestActions(point, period), Options.defaults().withThreads(1));
    RunLimits.untimed().check();
    if (!(improved instanceof Answer.Found<Policy> completed)) {
      throw new IllegalStateException(improved.message().orElse("the policy was not completed"));
    }
    if (limits.isEmpty() && point.model() == program.model()) {
      return completed.point();
    }
    var reading = new ProportionalPolicy(program, point, completed.point());
    return new Policy(process.listing(), reading.probabilities());
  }
}
