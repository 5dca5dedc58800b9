package org.upkeep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.cli.Ran.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class FitCommandTest {
  @TempDir Path folder;

  private Path records(String text) throws IOException {
    return Files.writeString(folder.resolve("records.csv"), text);
  }

  private Path five() throws IOException {
    return records("time,event\n17,1\n5,1\n12,1\n20,0\n25,0\n");
  }

  @Test
  void printsTheDistributionObject() throws IOException {
    JsonNode fit = upkeep("fit", five(), "--distribution", "weibull", "--json").ok().json();
    assertThat(fit.get("distribution").asString()).isEqualTo("weibull");
    assertThat(fit.get("shape").asDouble()).isCloseTo(1.574739, within(1e-6));
    assertThat(fit.get("logLikelihood").asDouble()).isCloseTo(-12.48234, within(1e-5));
  }

  @Test
  void aRankingPastesIntoAnInstance() throws IOException {
    Ran ranked = upkeep("fit", records("time\n8\n8\n"), "--json").ok();
    assertThat(ranked.json().get("ranking")).hasSize(5);
    Path instance =
        Files.writeString(
            folder.resolve("unit.json"),
            "{\"kind\":\"age-replacement\",\"failureCost\":4,\"plannedCost\":1,\"lifetime\":"
                + ranked.out()
                + "}");
    assertThat(upkeep("solve", instance, "--json").ok().json().get("objective").asDouble())
        .isCloseTo(0.5, within(1e-9));
  }

  @Test
  void writesATableAndAPage() throws IOException {
    Path table = folder.resolve("fits.csv");
    Path page = folder.resolve("fits.html");
    assertThat(upkeep("fit", five(), "-o", table, "--report", page).ok().out())
        .contains("Ranking by AIC");
    assertThat(table).content().contains("weibull,shape,1.5747");
    assertThat(page).content().contains("cumulative hazard");
  }

  @Test
  void warnsWhenAMisnamedColumnMakesEveryUnitAFailure() throws IOException {
    assertThat(upkeep("fit", records("time,status\n3,0\n4,1\n")).ok().err())
        .contains("named event");
    assertThat(upkeep("fit", five()).ok().err()).doesNotContain("named event");
  }

  @Test
  void refusesBadInputInOneLine() throws IOException {
    upkeep("fit", five(), "--distribution", "weibul").refused("weibull");
    upkeep("fit", five(), "-o", five()).refused("records.csv");
    upkeep("fit", records("time,event\n3,0\n")).refused("records.csv", "no failure");
    upkeep("fit", records("time\n3\n-1\n")).refused("records.csv:3", "time is -1");
    upkeep("fit", records("time\n3\n3\n"), "--distribution", "gamma").refused("no maximum");
  }
}
