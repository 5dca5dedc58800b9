package example.overhaul;

import example.overhaul.Overhaul.Machine;
import example.overhaul.Overhaul.Plan;
import java.util.List;
import java.util.stream.IntStream;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.linear.Sum;
import org.upkeep.spi.Encoding;

/** A binary for each machine. It shares no code with {@link Overhaul#evaluate}, its check. */
final class Knapsack {
  private Knapsack() {}

  static Encoding<Point, Plan> encode(Overhaul problem) {
    List<Machine> machines = problem.machines();
    var model = LinearModel.builder("overhaul");
    var overhaul = model.binaries("overhaul", machines.size());
    var hours = new Sum();
    var cost = new Sum();
    for (int i = 0; i < machines.size(); i++) {
      Machine machine = machines.get(i);
      hours.add(machine.hours(), overhaul.at(i));
      cost.add(machine.risk()).add(machine.cost() - machine.risk(), overhaul.at(i));
    }
    model.require("crew", hours.atMost(problem.crewHours()));
    model.minimize(cost);

    return new Encoding<>(
        model.build(),
        point ->
            new Plan(
                IntStream.range(0, machines.size())
                    .filter(i -> point.value(overhaul.at(i)) > 0.5)
                    .mapToObj(i -> machines.get(i).name())
                    .toList()));
  }
}
