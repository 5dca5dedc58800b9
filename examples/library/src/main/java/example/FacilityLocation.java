package example;

import static org.upkeep.linear.Expression.sum;

import java.util.List;
import org.upkeep.Upkeep;
import org.upkeep.linear.Keys;
import org.upkeep.linear.LinearModel;

/** Where to open depots. Two formulations have one optimum, and very different relaxations. */
public final class FacilityLocation {
  /** Made-up towns: a position, and the cost of a depot there. */
  enum Town {
    ASHBY(0, 0, 70),
    BRAY(12, 30, 60),
    COLNE(35, 8, 80),
    DEAL(58, 34, 50),
    ELY(70, 5, 75),
    FROME(64, 52, 65);

    final double x;
    final double y;
    final double rent;

    Town(double x, double y, double rent) {
      this.x = x;
      this.y = y;
      this.rent = rent;
    }
  }

  record Route(Town depot, Town customer) {
    double length() {
      return Math.rint(Math.hypot(depot.x - customer.x, depot.y - customer.y));
    }
  }

  enum Link {
    AGGREGATED,
    DISAGGREGATED
  }

  private FacilityLocation() {}

  public static void main(String[] args) {
    var towns = List.of(Town.values());
    var routes = Keys.product(towns, towns, Route::new);
    for (Link link : Link.values()) {
      var model = LinearModel.builder("depots");
      var open = model.binaries("open", towns);
      var serve = model.reals("serve", routes).between(0, 1);
      var from = serve.sumBy(Route::depot);

      model.minimize(open.sum(town -> town.rent).plus(serve.sum(Route::length)));
      model.require("served", towns, c -> sum(towns, d -> serve.at(new Route(d, c))).equalTo(1));
      if (link == Link.AGGREGATED) {
        model.require("opened", towns, d -> from.apply(d).atMost(open.at(d).times(towns.size())));
      } else {
        model.require("opened", routes, r -> serve.at(r).atMost(open.at(r.depot())));
      }

      var depots = model.build();
      var best = Upkeep.solve(depots).planOrThrow();
      double relaxed = Upkeep.solve(depots.relaxed()).objective();
      System.out.printf("%s: optimum %.0f, relaxation %.0f%n", link, best.objective(), relaxed);
      System.out.println("  open " + best.values(open));
    }
  }
}
