package org.upkeep.cli.internal;

import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code upkeep completion}. */
@Command(
    description = "Print a completion script for bash or zsh.",
    footer = {"%nExample:", "  source <(upkeep completion)"})
final class CompletionCommand implements Callable<Integer> {
  @Mixin HelpOption help = new HelpOption();

  private final Console console;

  private final Supplier<CommandLine> commands;

  CompletionCommand(Console console, Supplier<CommandLine> commands) {
    this.commands = commands;
    this.console = console;
  }

  @Override
  public Integer call() {
    console.print(AutoComplete.bash("upkeep", commands.get()));
    return Exit.OK;
  }
}
