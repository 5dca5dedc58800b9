package org.upkeep.installed.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.upkeep.Limit;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.ProofMode;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.linear.LinearModel;

/** Scripts stand in for a solver that lies, crashes or hangs. */
@DisabledOnOs(OS.WINDOWS)
class UnrulyProgramTest {
  private static final Options UNPROVED = Options.defaults().withProof(ProofMode.NONE);

  @TempDir Path folder;

  @Test
  void itSeesNoneOfTheModelsNamesAndLeavesNoFiles() throws IOException {
    Outcome outcome =
        solve(
            "{ cat model.mps; echo \"$@\"; } >\"$here/seen\"; pwd >\"$here/place\"\n"
                + "echo 'x0 3' >solution.sol; echo Done",
            UNPROVED);
    assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
    assertThat(outcome.objective()).hasValue(3);
    assertThat(folder.resolve("seen")).content().contains("x0", "r0").doesNotContain("secret");
    assertThat(Path.of(Files.readString(folder.resolve("place")).strip())).doesNotExist();
  }

  @Test
  void aPointThatBreaksARowFailsTheCheck() throws IOException {
    Outcome outcome = solve("echo 'x0 1' >solution.sol; echo Done", UNPROVED);
    assertThat(outcome.failedCheck()).as("%s", outcome).isTrue();
  }

  @Test
  void onlyTheLastVerdictCounts() throws IOException {
    Outcome outcome = solve("echo 'x0 7' >solution.sol; echo Done; echo Late", UNPROVED);
    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.stoppedBy()).contains(Limit.TIME_LIMIT);
  }

  @Test
  void aCrashIsAnErrorInTheProgramsWords() throws IOException {
    Outcome outcome = solve("echo 'Error 9: no licence' >&2; echo Bye; exit 7", UNPROVED);
    assertThat(outcome.status()).isEqualTo(Status.ERROR);
    assertThat(outcome.message().orElseThrow()).contains("exit status 7", "Error 9: no licence");
  }

  @Tag("slow")
  @Test
  void aProgramThatIgnoresTheLimitIsKilledWithItsChildren() throws IOException {
    Outcome outcome =
        solve(
            "trap '' INT TERM; sleep 600 & echo $! >\"$here/child\"; wait",
            UNPROVED.withTimeLimit(Duration.ofMillis(300)));
    assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
    assertThat(outcome.stoppedBy()).contains(Limit.TIME_LIMIT);
    // A killed process that nobody has reaped yet is still listed, but has no command.
    long child = Long.parseLong(Files.readString(folder.resolve("child")).strip());
    assertThat(ProcessHandle.of(child).flatMap(process -> process.info().command())).isEmpty();
  }

  private Outcome solve(String script, Options options) throws IOException {
    Files.writeString(folder.resolve("fake"), "#!/bin/sh\nhere=${0%/*}\n" + script + "\n")
        .toFile()
        .setExecutable(true);
    Path definition =
        Files.writeString(
            folder.resolve("fake.yaml"),
            """
            program: ./fake
            capabilities: [continuous, integers]
            arguments: [model.mps]
            log: {optimal: ^Done, timeLimit: ^Late}
            """);
    var model = LinearModel.builder("secret model");
    var x = model.integer("secret $(column)", 0, 10);
    model.require("secret; row", x.atLeast(2.5));
    model.minimize(x);
    return Upkeep.of(model.build())
        .solvers(definition.toString())
        .options(options)
        .solve()
        .outcome();
  }
}
