package org.upkeep.spark;

import org.upkeep.cli.internal.Cli;
import org.upkeep.cli.internal.Console;

/** Runs {@code upkeep} under {@code spark-submit}, with bench and sweep spread over the cluster. */
public final class Main {
  private Main() {}

  /** Takes the same arguments as {@code upkeep}, and has the same exit status. */
  public static void main(String[] args) {

    System.exit(new Cli(Console.system(), new SparkScheduler()).run(args));
  }
}
