package org.upkeep.mixedfleet.internal.formulation;

import java.util.function.ObjDoubleConsumer;
import org.upkeep.linear.Point;
import org.upkeep.linear.Variable;

/** A formulation's variables, as the way between a point and a plan. */
interface FleetModel {
  Counts read(Point point);

  /** Gives the variables the values that they have in a plan. Those left out are 0. */
  void assign(Counts plan, ObjDoubleConsumer<Variable> value);
}
