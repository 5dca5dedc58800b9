package org.upkeep.mixedfleet.internal.formulation;

import static java.util.stream.Collectors.groupingBy;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.upkeep.mixedfleet.internal.formulation.Cohort.Purchase;

/** Random changes to a set of orders, which are numbered as in {@link FleetData#purchases}. */
final class OrderMoves {
  private final List<Purchase> orders;
  private final int horizon;
  private final SplittableRandom random;
  private final Map<Purchase, Integer> numbers = new HashMap<>();
  private final Map<String, List<Cohort.Type>> typesByDuty;

  private enum Move {
    ADD,
    DROP,
    SHIFT,
    SHIFT_DUTY,
    SHIFT_PERIOD,
    SWITCH_TYPE,
    SWITCH_TYPE_ONWARD,
    REPEAT
  }

  OrderMoves(FleetData data, SplittableRandom random) {
    this.orders = data.purchases;
    this.horizon = data.periods.size();
    this.random = random;
    this.typesByDuty =
        orders.stream()
            .map(Purchase::type)
            .distinct()
            .collect(groupingBy(type -> type.data.duty()));
    orders.forEach(order -> numbers.put(order, numbers.size()));
  }

  BitSet next(BitSet placed) {
    if (placed.isEmpty()) {
      return with(placed, anyOf(orders));
    }
    Purchase order = orders.get(anyOf(placed.stream().boxed().toList()));
    int t = order.start();
    int step = anyOf(List.of(-1, 1));
    int until = random.nextInt(horizon);
    Cohort.Type other = anyOf(typesByDuty.getOrDefault(order.duty(), List.of()));
    UnaryOperator<Purchase> shifted = p -> new Purchase(p.type(), p.start() + step);
    return switch (anyOf(List.of(Move.values()))) {
      case ADD -> with(placed, anyOf(orders));
      case DROP -> without(placed, order::equals);
      case SHIFT -> moved(placed, order::equals, shifted);
      case SHIFT_DUTY ->
          moved(
              placed,
              p ->
                  p.duty().equals(order.duty())
                      && p.start() >= Math.min(t, until)
                      && p.start() <= Math.max(t, until),
              shifted);
      case SHIFT_PERIOD ->
          moved(
              placed, p -> p.start() == t, p -> new Purchase(p.type(), t + anyOf(List.of(-1, 1))));
      case SWITCH_TYPE ->
          moved(placed, order::equals, p -> new Purchase(other, t + anyOf(List.of(-1, 0, 1))));
      case SWITCH_TYPE_ONWARD ->
          moved(
              placed,
              p -> p.type() == order.type() && step * (p.start() - t) >= 0,
              p -> new Purchase(other, p.start()));
      case REPEAT -> repeated(placed, order, 1 + random.nextInt(order.type().data.maxAge()));
    };
  }

  /** Replaces the later orders of a type by one every so many periods. */
  private BitSet repeated(BitSet placed, Purchase first, int interval) {
    BitSet next = without(placed, p -> p.type() == first.type() && p.start() > first.start());
    for (int t = first.start() + interval; t < horizon; t += interval) {
      next = with(next, new Purchase(first.type(), t));
    }
    return next;
  }

  private BitSet moved(BitSet placed, Predicate<Purchase> which, UnaryOperator<Purchase> to) {
    BitSet next = without(placed, which);
    for (Purchase order : placed.stream().mapToObj(orders::get).filter(which).toList()) {
      next = with(next, to.apply(order));
    }
    return next;
  }

  /** An order that cannot be placed, as one past the horizon, is left out. */
  private BitSet with(BitSet placed, Purchase order) {
    var next = (BitSet) placed.clone();
    Integer number = numbers.get(order);
    if (number != null) {
      next.set(number);
    }
    return next;
  }

  private BitSet without(BitSet placed, Predicate<Purchase> which) {
    var next = new BitSet();
    placed.stream().filter(number -> !which.test(orders.get(number))).forEach(next::set);
    return next;
  }

  private <T> T anyOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
