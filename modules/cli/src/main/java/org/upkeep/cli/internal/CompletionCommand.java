package org.upkeep.cli.internal;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code upkeep completion}. */
@Command(
    description = "Print a completion script for bash or zsh.",
    footer = {"%nExample:", "  source <(upkeep completion)"})
final class CompletionCommand implements Callable<Integer> {
  @Mixin HelpOption help = new HelpOption();

  private final Console console;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.print(AutoComplete.bash("upkeep", Cli.all(console)));
    return Exit.OK;
  }
}
