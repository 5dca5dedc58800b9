package org.upkeep.cli;

import org.upkeep.cli.internal.Cli;
import org.upkeep.cli.internal.Console;

/** Runs the {@code upkeep} command. */
public final class Main {
  private Main() {}

  /** Runs the command, and exits with its status. */
  public static void main(String[] args) {

    System.exit(new Cli(Console.system(), null).run(args));
  }
}
