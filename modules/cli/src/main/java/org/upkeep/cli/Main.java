package org.upkeep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Locale;
import org.upkeep.cli.internal.Cli;
import org.upkeep.cli.internal.Console;

/** Runs the {@code upkeep} command. */
public final class Main {
  private Main() {}

  /** Runs the command, and exits with its status. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    var out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    var err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    // Standard output is for results alone, whatever a library prints.
    System.setOut(System.err);
    // Java can tell only whether input and output are a terminal, so the launcher says.
    boolean terminal = Boolean.getBoolean("upkeep.terminal");
    System.exit(Cli.run(new Console(out, err, terminal), args));
  }
}
