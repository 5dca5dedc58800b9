package org.upkeep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.cli.Ran.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Proofs and certificates on the command line. */
class ProofCommandsTest {
  private static final String VANS =
      "Minimize\n n\nSubject To\n loads: 3 n >= 10\nGeneral\n n\nEnd\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theProofIsShownAndCanBeTurnedOff() throws IOException {
    Path vans = file("vans.lp", VANS);

    assertThat(upkeep("solve", vans).ok().out()).contains("Proof: exact.");
    assertThat(upkeep("solve", vans, "--proof", "none", "--json").json().get("proof").asString())
        .isEqualTo("solver");
    upkeep("solve", vans, "--proof", "full").refused("auto, exact or none");
  }

  @Tag("slow")
  @Test
  void aWorkerWritesACertificateThatFitsOnlyItsOwnModel() throws IOException {
    Path vans = file("vans.lp", VANS);
    Path proof = folder.resolve("vans.vipr");
    upkeep("solve", vans, "--certificate", proof, "--time-limit", 60, "--solver", "ojalgo").ok();

    assertThat(upkeep("check", vans, proof).ok().out()).contains("valid: the optimum is 4");
    Ran other = upkeep("check", file("more.lp", VANS.replace("10", "11")), proof);
    assertThat(other.status()).isEqualTo(1);
    assertThat(other.out()).contains("for another model", "loads");
    upkeep("check", vans, file("cut.vipr", Files.readString(proof).substring(0, 60)))
        .refused("cut.vipr:");
  }

  @Test
  @Tag("slow")
  void anInstanceIsCertifiedInTheFormulationThatWasNamed() {
    Path fleet = Ran.ROOT.resolve("instances/fleet-replacement/charge5.yaml");
    Path proof = folder.resolve("fleet.vipr.gz");
    JsonNode solved =
        upkeep("solve", fleet, "--formulation", "flow", "--certificate", proof, "--json")
            .ok()
            .json();

    JsonNode checked = upkeep("check", fleet, proof, "--json").ok().json();

    assertThat(checked.get("formulation").asString()).isEqualTo("flow");
    assertThat(checked.get("objective").asDouble())
        .isCloseTo(solved.get("objective").asDouble(), within(1e-6));
    upkeep("solve", fleet, "--solver", "dp", "--certificate", proof).refused("linear solver");
  }

  @Test
  void anUnboundedModelGetsANoteAndNoCertificate() throws IOException {
    Path proof = folder.resolve("none.vipr");

    Ran ran =
        upkeep(
            "solve", file("up.lp", VANS.replace("Minimize", "Maximize")), "--certificate", proof);

    assertThat(ran.status()).isEqualTo(3);
    assertThat(ran.err()).contains("not written", "unbounded");
    assertThat(proof).doesNotExist();
  }
}
