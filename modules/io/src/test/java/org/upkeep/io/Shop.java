package org.upkeep.io;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upkeep.Evaluation;
import org.upkeep.Formulation;
import org.upkeep.Problem;
import org.upkeep.fields.Bulk;
import org.upkeep.fields.Default;
import org.upkeep.fields.Doc;
import org.upkeep.fields.FromCsv;
import org.upkeep.fields.Inline;
import org.upkeep.fields.Tagged;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Point;
import org.upkeep.spi.Encoding;
import org.upkeep.spi.Family;
import org.upkeep.support.Require;
import org.upkeep.view.Analysis;
import org.upkeep.view.Table;

/** A small problem with a field of each shape: buy enough of the cheapest item. */
public record Shop(
    @Doc("What is for sale.") @FromCsv List<Item> items,
    @Default("1") int need,
    @Default("at-once") Delivery delivery,
    @Nullable Budget budget,
    @Nullable Rule rule)
    implements Problem<Shop.Order> {
  public record Item(@Default("item") String name, double price, @Default("true") boolean inStock) {
    public Item {
      Require.nonNegative("price", price);
    }
  }

  public enum Delivery {
    AT_ONCE,
    NEXT_DAY
  }

  public sealed interface Budget permits Flat, ByDay, Open {}

  @Inline
  public record Flat(double amount) implements Budget {}

  @Inline
  public record ByDay(List<Double> amounts) implements Budget {}

  public enum Open implements Budget {
    UNLIMITED
  }

  @Tagged("name")
  public sealed interface Rule permits FirstListed, EveryOther {}

  public record FirstListed() implements Rule {}

  public record EveryOther(int offset) implements Rule {}

  public record Order(@Bulk List<Integer> counts) {}

  public record Receipt(int lines) {}

  public static final class Kind implements Family {
    @Override
    public String kind() {
      return "shop";
    }

    @Override
    public String summary() {
      return "What to buy.";
    }

    @Override
    public Class<Shop> problemType() {
      return Shop.class;
    }

    @Override
    public Class<Receipt> figuresType() {
      return Receipt.class;
    }

    @Override
    public Shop generate(int size, long seed) {
      return new Shop(
          List.of(new Item("a", (double) seed, true)), size, Delivery.NEXT_DAY, null, null);
    }
  }

  @Override
  public List<Formulation<Order>> formulations() {
    return List.of(Formulation.exact("buy", LinearModel.class, this::buy));
  }

  private Encoding<Point, Order> buy() {
    var model = LinearModel.builder("shop");
    var buy = model.integers("buy", items.size());
    model.require("need", buy.sum().atLeast(need));
    model.minimize(Expression.sum(items.size(), i -> buy.at(i).times(items.get(i).price())));
    return new Encoding<>(
        model.build(),
        point ->
            new Order(
                IntStream.range(0, items.size())
                    .mapToObj(i -> (int) point.value(buy.at(i)))
                    .toList()));
  }

  @Override
  public Evaluation evaluate(Order plan) {
    return new Evaluation(
        IntStream.range(0, items.size())
            .mapToDouble(i -> plan.counts().get(i) * items.get(i).price())
            .sum(),
        List.of(),
        0);
  }

  @Override
  public Analysis analyse(Order plan) {
    var rows =
        IntStream.range(0, items.size())
            .mapToObj(i -> List.of(items.get(i).name(), plan.counts().get(i)))
            .toList();
    return new Analysis(
        new Receipt(rows.size()), List.of(), new Table("", List.of("item", "count"), rows));
  }

  @Override
  public String decision(Order plan) {
    return plan.counts().toString();
  }

  @Override
  public String objectiveName() {
    return "Cost";
  }

  @Override
  public Class<Order> planType() {
    return Order.class;
  }
}
