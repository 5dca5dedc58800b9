package org.upkeep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.upkeep.cli.internal.Cli;
import org.upkeep.cli.internal.Console;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a command line printed, and its exit status. */
record Ran(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("upkeep.root"));
  static final JsonMapper JSON = new JsonMapper();

  static Ran upkeep(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    var console = new Console(new PrintWriter(out), new PrintWriter(err), false);
    int status =
        new Cli(console, null)
            .run(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Ran(status, out.toString(), err.toString());
  }

  /** Returns this run, which must have succeeded. */
  Ran ok() {
    assertThat(status).as(err + out).isZero();
    return this;
  }

  List<JsonNode> lines() {
    return out.lines().map(JSON::readTree).toList();
  }

  JsonNode json() {
    assertThat(out).hasLineCount(1);
    return JSON.readTree(out);
  }

  /** Asserts the answer to bad input: one line on standard error, and exit status 2. */
  void refused(String... parts) {
    assertThat(err).hasLineCount(1).contains(parts).doesNotContain("Exception");
    assertThat(status).isEqualTo(2);
  }
}
