package org.upkeep.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.upkeep.io.internal.Setting;
import picocli.CommandLine.Option;

/** Changes to an instance from the command line. */
final class SetOption {
  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Change a field first, as in components[1].price=90. May be repeated.")
  List<String> texts = new ArrayList<>();

  List<Setting> settings() {
    return Setting.parseAll(texts);
  }
}
