package org.upkeep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upkeep.cli.Ran.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    assertThat(page).content().contains("Probability plot", "95% confidence", "Kaplan–Meier");
  }

  @Test
  void warnsWhenAMisnamedColumnMakesEveryUnitAFailure() throws IOException {
    assertThat(upkeep("fit", records("time,broke\n3,0\n4,1\n")).ok().err()).contains("named event");
    assertThat(upkeep("fit", five()).ok().err()).doesNotContain("named event");
  }

  @Test
  void flagsSayHowToReadTheTable() throws IOException {
    Path log =
        records(
            """
            Site,Fitted,Seen,Result
            North,01/02/2026,01/04/2026,X
            South,01/02/2026,01/03/2026,X
            North,01/02/2026,,fine
            """);
    Ran ran =
        upkeep(
                "fit",
                log,
                "--json",
                "--distribution",
                "exponential",
                "--where",
                "site=north",
                "--column",
                "endedOn=Seen",
                "--code",
                "X=failed",
                "--code",
                "fine=running",
                "--as-of",
                "2026-01-14",
                "--date-order",
                "month-first",
                "--unit",
                "weeks")
            .ok();
    assertThat(ran.json().get("mean").asDouble()).isCloseTo(2, within(1e-12));
    assertThat(ran.err()).contains("read 2 rows of 3", "\"Seen\" as endedOn", "ages are in weeks");
  }

  @Test
  void givesIntervalsForChosenLivesWithAFixedShape() throws IOException {
    JsonNode fit =
        upkeep("fit", five(), "--shape", "2", "--b-life", "5", "--confidence", "90%", "--json")
            .ok()
            .json();
    double scale = Math.sqrt((17 * 17 + 5 * 5 + 12 * 12 + 20 * 20 + 25 * 25) / 3.0);
    assertThat(fit.get("scale").asDouble()).isCloseTo(scale, within(1e-5));
    assertThat(fit.get("confidence").asDouble()).isEqualTo(0.9);
    for (String side : List.of("lower", "estimate", "upper")) {
      assertThat(fit.at("/lives/B5/" + side).asDouble())
          .isCloseTo(
              fit.at("/intervals/scale/" + side).asDouble() * Math.sqrt(-Math.log(0.95)),
              within(1e-5));
    }
    assertThat(fit.at("/intervals/scale/lower").asDouble()).isBetween(0.5 * scale, 0.8 * scale);
  }

  /**
   * The hazard is so steep after the location that it is best to replace there, with no failures.
   */
  @Test
  void aModelTakesALifetimeWithALocation() throws IOException {
    Path instance =
        Files.writeString(
            folder.resolve("unit.yaml"),
            "kind: age-replacement\nfailureCost: 9\nplannedCost: 1\n"
                + "lifetime: {distribution: weibull3, shape: 1.02, scale: 2, location: 0.6}");
    JsonNode result = upkeep("solve", instance, "--json").ok().json();
    assertThat(result.get("status").asString()).isEqualTo("optimal");
    assertThat(result.get("objective").asDouble()).isCloseTo(1 / 0.6, within(1e-9));
  }

  @Test
  void refusesBadInputInOneLine() throws IOException {
    upkeep("fit", five(), "--distribution", "weibul").refused("weibull");
    upkeep("fit", five(), "--as-of", "1/2/2026").refused("--as-of", "2026-12-01");
    upkeep("fit", five(), "--b-life", "100").refused("--b-life is 100");
    upkeep("fit", five(), "--where", "event!=1").refused("--where");
    upkeep("fit", five(), "-o", five()).refused("records.csv");
    upkeep("fit", records("time,event\n3,0\n")).refused("records.csv", "no failure");
    upkeep("fit", records("time\n3\n-1\n")).refused("records.csv:3", "time is -1");
    upkeep("fit", records("time\n3\n3\n"), "--distribution", "gamma").refused("no maximum");
  }
}
