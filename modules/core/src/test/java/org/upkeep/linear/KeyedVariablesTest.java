package org.upkeep.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upkeep.InvalidInputException;

class KeyedVariablesTest {
  private record Route(String from, String to) {}

  private record Trip(Route route, DayOfWeek day) {}

  private record Site(String name, double rent) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static final Route AB = new Route("a", "b");
  private static final Route AC = new Route("a", "c");
  private static final Route BC = new Route("b", "c");

  private final ModelBuilder model = LinearModel.builder("keyed");

  @Test
  void namesFollowTheKeys() {
    model.real("plain", 0, 1, 7);
    model.reals("go", Keys.product(List.of(AB), List.of(DayOfWeek.MONDAY), Trip::new));
    model.binaries("open", List.of(new Site("Leeds", 3)));
    model.integers("n", List.of(List.of(1, "x")));
    model.integers("buy", Keys.range(1));
    model.reals("after", 1);
    LinearModel built = model.build().toBuilder().build();

    assertThat(IntStream.range(0, built.columnCount()).mapToObj(built::columnName))
        .containsExactly(
            "plain(7)", "go(a,b,MONDAY)", "open(Leeds)", "n(1,x)", "buy(0)", "after(0)");
    assertThat(built.variable("buy", 0).column()).isEqualTo(4);
    assertThat(built.variable("open(Leeds)").column()).isEqualTo(2);
    assertThat(built.integerCount()).isEqualTo(3);
  }

  @Test
  void sumsAndValuesGoByKey() {
    var ship = model.reals("ship", List.of(AB, AC, BC)).between(r -> 1, r -> r.equals(BC) ? 9 : 5);
    var into = ship.sumBy(Route::to, route -> route.equals(AC) ? 10 : 1);
    var rows = model.require("served", List.of("a", "c"), town -> into.apply(town).atMost(50));
    LinearModel built = model.build();
    Point point = Point.of(built, 2, 3, 4).withDuals(0, -1);

    assertThat(point.values(ship)).containsExactly(entry(AB, 2.0), entry(AC, 3.0), entry(BC, 4.0));
    assertThat(point.activity(0)).isZero();
    assertThat(point.activity(1)).isEqualTo(34);
    assertThat(point.dual(rows.get("c"))).isEqualTo(-1);
    assertThat(point.value(ship.sum())).isEqualTo(9);
    assertThat(point.value(Expression.sum(List.of(AB, new Route("c", "a")), ship::orZero)))
        .isEqualTo(2);
    assertThat(built.upper(2)).isEqualTo(9);
    assertThat(built.rowName(1)).isEqualTo("served(c)");
  }

  @Test
  void aKeysTextIsNeverTakenForATemplate() {
    var ship = model.reals("ship", List.of(new Route("{1}", "$0")));
    model.require("cap", ship.keys(), route -> ship.at(route).atMost(1));
    model.describe("cap", "the road from {0} to {1}{2}");

    assertThat(model.build().describeRow(0)).isEqualTo("the road from {1} to $0{2}");
  }

  @Test
  void aRecordsOwnEqualityIsRespected() {
    record Edge(int a, int b) {
      @Override
      public boolean equals(Object other) {
        return other instanceof Edge that && Set.of(a, b).equals(Set.of(that.a, that.b));
      }

      @Override
      public int hashCode() {
        return a + b;
      }
    }
    var edges =
        Keys.product(Keys.range(40), Keys.range(40), Edge::new).stream()
            .filter(e -> e.a() < e.b())
            .toList();
    var use = model.binaries("use", edges);

    for (int i = 0; i < edges.size(); i++) {
      assertThat(use.at(new Edge(edges.get(i).b(), edges.get(i).a())).column()).isEqualTo(i);
    }
  }

  @Test
  void mistakesNameTheKey() {
    var ship = model.reals("ship", List.of(AB));

    assertThatThrownBy(() -> ship.at(BC)).hasMessageContaining("no variable ship(b,c)");
    assertThatThrownBy(() -> model.reals("x", List.of(AB, AB)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("x(a,b) is listed twice");
    assertThatThrownBy(() -> model.require("r", List.of(1, 1), k -> ship.sum().atMost(k)))
        .hasMessageContaining("r(1) is listed twice");
    assertThatThrownBy(
            () -> model.require("r", List.of(AB), k -> ship.at(k).times(Double.NaN).atMost(1)))
        .hasMessageContaining("ship(a,b) in r");
  }
}
