package example.overhaul;

import example.overhaul.Overhaul.Machine;
import java.util.Random;
import java.util.stream.IntStream;
import org.upkeep.spi.Family;

/** Makes {@code kind: overhaul} known to every command. */
public final class OverhaulFamily implements Family {
  @Override
  public String kind() {
    return "overhaul";
  }

  @Override
  public String summary() {
    return "Which machines to overhaul in a shutdown";
  }

  @Override
  public Class<Overhaul> problemType() {
    return Overhaul.class;
  }

  @Override
  public Class<Overhaul.Figures> figuresType() {
    return Overhaul.Figures.class;
  }

  /** The size is the number of machines. The crew has time for about half of them. */
  @Override
  public Overhaul generate(int size, long seed) {
    var random = new Random(seed);
    return new Overhaul(
        10 * size, IntStream.rangeClosed(1, size).mapToObj(i -> machine(i, random)).toList());
  }

  private static Machine machine(int number, Random random) {
    return new Machine(
        "m" + number, random.nextInt(5, 35), random.nextInt(100, 900), random.nextInt(500, 3000));
  }
}
