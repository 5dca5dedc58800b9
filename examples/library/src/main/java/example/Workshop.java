package example;

import org.upkeep.Upkeep;
import org.upkeep.linear.LinearModel;

/** Chooses overhauls for a workshop's hours, in pure Java. */
public final class Workshop {
  private Workshop() {}

  public static void main(String[] args) {
    var model = LinearModel.builder("workshop");
    var pumps = model.integer("pumps", 0, 4);
    var motors = model.integer("motors", 0, 6);
    model.require("hours", pumps.times(7).plus(motors.times(4)).atMost(30));
    model.maximize(pumps.times(900).plus(motors.times(500)));
    System.out.println(Upkeep.solve(model.build()));
  }
}
