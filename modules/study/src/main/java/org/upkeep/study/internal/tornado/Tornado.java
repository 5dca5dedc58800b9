package org.upkeep.study.internal.tornado;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upkeep.InvalidInputException;
import org.upkeep.TooLargeException;
import org.upkeep.io.internal.InstanceDocument;
import org.upkeep.io.internal.Setting;
import org.upkeep.study.internal.Highlights;
import org.upkeep.study.internal.Job;
import org.upkeep.study.internal.Reply;
import org.upkeep.study.internal.Scheduler;
import org.upkeep.support.Numbers;

/**
 * Moves each numeric input of an instance alone, down and up, and solves again: by a set share to
 * measure its effect, and outwards until the decision changes.
 */
public final class Tornado {
  private static final int MOST_INPUTS = 200;

  /** A swing that makes the instance invalid is halved at most so often. */
  private static final int MOST_HALVINGS = 5;

  private final Job base;
  private final Settings settings;
  private final InstanceDocument document;
  private final List<NumericInput> inputs;

  /**
   * How far to go, all in percent.
   *
   * @param swing the change at which effects are measured
   * @param reach the furthest change at which the decision is tried; 0 for none
   * @param tolerance how far a decision that is a measure may move and still be the same
   */
  public record Settings(double swing, double reach, double tolerance) {}

  /** What one input does. */
  record Effect(NumericInput input, Side lowered, Side raised, double size) {}

  /**
   * The findings.
   *
   * @param today the reply for the instance as it stands
   * @param effects the greatest first
   * @param fixed the inputs that no percentage can change alone
   */
  public record Ranking(
      Settings settings, Reply today, List<Effect> effects, List<NumericInput> fixed) {
    /** Returns whether any answer failed its check. */
    public boolean failedCheck() {
      return effects.stream()
          .flatMap(effect -> Stream.concat(effect.lowered().replies(), effect.raised().replies()))
          .anyMatch(reply -> reply.outcome().failedCheck());
    }
  }

  /** Takes the paths of the inputs to try, or none for all. */
  public Tornado(Job base, List<String> only, Settings settings) {
    this.base = base;
    this.settings = settings;
    this.document =
        InstanceDocument.read(Path.of(base.file())).with(Setting.parseAll(base.settings()));
    var finder = new NumericInputs(document);
    var byPath = new LinkedHashMap<String, NumericInput>();
    (only.isEmpty()
            ? finder.all().stream()
            : only.stream().flatMap(path -> finder.at(path).stream()))
        .forEach(input -> byPath.putIfAbsent(input.path().toString(), input));
    this.inputs = List.copyOf(byPath.values());
    if (inputs.size() > MOST_INPUTS) {
      throw new TooLargeException(
          base.file()
              + ": there are "
              + Numbers.count(inputs.size(), "numeric input")
              + ", past the limit of "
              + MOST_INPUTS
              + "; pick some with --only");
    }
  }

  /**
   * Solves in rounds, each with one trial for every side that is not yet settled.
   *
   * @param today the reply to the base job, which has a plan
   * @param progress gets the number of trials done
   */
  public Ranking run(Reply today, Scheduler scheduler, IntConsumer progress) {
    var sides = new ArrayList<Side>();
    var fixed = new ArrayList<NumericInput>();
    for (NumericInput input : inputs) {
      double down = validSwing(input, -1);
      double up = validSwing(input, 1);
      if (down == 0 && up == 0) {
        fixed.add(input);
      } else {
        sides.add(new Side(input, -1, down, settings.reach(), reply -> holds(today, reply)));
        sides.add(new Side(input, 1, up, settings.reach(), reply -> holds(today, reply)));
      }
    }
    int done = 0;
    for (List<Side> open = unsettled(sides); !open.isEmpty(); open = unsettled(open)) {
      List<Side> round = open;
      double[] changes = round.stream().mapToDouble(side -> side.next().orElseThrow()).toArray();
      scheduler.run(
          IntStream.range(0, changes.length)
              .mapToObj(i -> base.with(List.of(round.get(i).input.setting(changes[i]))))
              .toList(),
          (reply, i) -> round.get(i).accept(changes[i], reply));
      done += changes.length;
      progress.accept(done);
    }
    double objective = today.outcome().objective().orElseThrow();
    List<Effect> effects =
        IntStream.range(0, sides.size() / 2)
            .mapToObj(i -> effect(sides.get(2 * i), sides.get(2 * i + 1), objective))
            .sorted(Comparator.comparingDouble(Effect::size).reversed())
            .toList();
    return new Ranking(settings, today, effects, fixed);
  }

  private static List<Side> unsettled(List<Side> sides) {
    return sides.stream().filter(side -> side.next().isPresent()).toList();
  }

  private static Effect effect(Side lowered, Side raised, double objective) {
    var range =
        DoubleStream.of(objective, lowered.objective(), raised.objective())
            .filter(Double::isFinite)
            .summaryStatistics();
    return new Effect(lowered.input, lowered, raised, range.getMax() - range.getMin());
  }

  /** A run that a limit cut short shows nothing about the decision. */
  private boolean holds(Reply today, Reply reply) {
    Highlights ours = today.highlights();
    Highlights theirs = reply.highlights();
    return ours != null
        && theirs != null
        && reply.outcome().stoppedBy().isEmpty()
        && Objects.equals(today.decision(), reply.decision())
        && ours.changesIn(theirs, settings.tolerance() / 100).isEmpty();
  }

  /** Returns the swing, or as much of it as leaves the instance valid, such as a chance below 1. */
  private double validSwing(NumericInput input, double sign) {
    if (input.value().orElse(1) == 0) {
      return 0;
    }
    return DoubleStream.iterate(settings.swing(), size -> size / 2)
        .limit(MOST_HALVINGS + 1)
        .map(size -> input.nearestAway(sign * size))
        .distinct()
        .filter(change -> isValid(input.setting(change)))
        .findFirst()
        .orElse(0);
  }

  private boolean isValid(Setting setting) {
    try {
      var unused = document.with(List.of(setting)).bind();
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }
}
