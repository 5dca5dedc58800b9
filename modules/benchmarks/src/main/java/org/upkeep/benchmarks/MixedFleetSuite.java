package org.upkeep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.upkeep.Options;
import org.upkeep.Outcome;
import org.upkeep.Upkeep;
import org.upkeep.io.InstanceFiles;
import org.upkeep.io.ModelFiles;
import org.upkeep.linear.Expression;
import org.upkeep.linear.LinearModel;
import org.upkeep.linear.Sum;
import org.upkeep.linear.Variable;
import org.upkeep.mixedfleet.MixedFleet;
import org.upkeep.spi.Family;
import org.upkeep.support.Numbers;

/**
 * The default solve of large mixed fleets, against the program {@code highs} on a plain flow model.
 * The property {@code fleet} names an instance with a budget to take in place of the generated
 * ones.
 */
public final class MixedFleetSuite implements Suite {
  private static final int SECONDS = 60;
  private static final Pattern GAP = Pattern.compile("(?m)^\\s*Gap\\s+([0-9.]+)%");

  @Override
  public String name() {
    return "mixed-fleet";
  }

  @Override
  public void run(Scorecard card) throws Exception {
    var fleets = new LinkedHashMap<String, MixedFleet>();
    String file = System.getProperty("fleet");
    if (file != null) {
      fleets.put(file, InstanceFiles.read(Path.of(file), MixedFleet.class));
    }
    for (int seed = 1; file == null && seed <= 2; seed++) {
      fleets.put("size 20, seed " + seed, generate(seed));
    }
    for (var fleet : fleets.entrySet()) {
      card.note(fleet.getKey());
      double early = gap(card, fleet.getValue(), SECONDS / 5);
      card.atMost(
          "gap after a minute, in percent", 100 * gap(card, fleet.getValue(), SECONDS), 0.5);
      try {
        double plain = standaloneGap(plainFlow(fleet.getValue()));
        card.note("highs on plain flow, %d s: gap %s".formatted(SECONDS, Numbers.percent(plain)));
        card.atMost("our gap in a fifth of the time, over that", early / plain, 1);
      } catch (IOException e) {
        card.note("highs is skipped: " + e.getMessage());
      }
    }
  }

  private MixedFleet generate(int seed) {
    Family family =
        ServiceLoader.load(Family.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(each -> each.kind().equals(name()))
            .findFirst()
            .orElseThrow();
    return (MixedFleet) family.generate(20, seed);
  }

  private static double gap(Scorecard card, MixedFleet fleet, int seconds) {
    var options = Options.defaults().withTimeLimit(Duration.ofSeconds(seconds));
    Outcome outcome = Upkeep.of(fleet).options(options).solve().outcome();
    double cost = outcome.objective().orElse(Double.NaN);
    double bound = outcome.bound().orElse(Double.NEGATIVE_INFINITY);
    card.note(
        "Upkeep, %d s: plan %s, bound %s, gap %s"
            .formatted(
                seconds,
                Numbers.cost(cost),
                Numbers.cost(bound),
                Numbers.percent((cost - bound) / cost)));
    return (cost - bound) / cost;
  }

  /** Returns {@code flow} without its cuts, and with each budget as a constant. */
  private static LinearModel plainFlow(MixedFleet fleet) {
    LinearModel tight = fleet.formulation("flow").model();
    var plain = LinearModel.builder("plain");
    var columns = new Variable[tight.columnCount()];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = plain.integer(tight.columnName(j), tight.lower(j), tight.upper(j));
    }
    plain.minimize(
        Expression.sum(columns.length, j -> columns[j].times(tight.cost(j)))
            .plus(tight.constant()));
    for (int i = 0; i < tight.rowCount(); i++) {
      String name = tight.rowName(i);
      var row = new Sum();
      for (int k = tight.rowStart(i); k < tight.rowEnd(i); k++) {
        row.add(tight.coefficient(k), columns[tight.column(k)]);
      }
      if (name.startsWith("budget")) {
        int t = Integer.parseInt(name.replaceAll("\\D", ""));
        double budget = Objects.requireNonNull(fleet.budget()).at(t);
        plain.require(
            name, row.add(budget, columns[tight.variable("anyOrder", t).column()]).atMost(budget));
      } else if (!name.startsWith("demandBeforeEntry")) {
        plain.require(name, row.between(tight.rowLower(i), tight.rowUpper(i)));
      }
    }
    return plain.build();
  }

  /** Returns infinity if the program has no plan by then. */
  private static double standaloneGap(LinearModel model) throws IOException {
    Path folder = Files.createTempDirectory("mixed-fleet");
    Path file = folder.resolve("plain.mps");
    try {
      ModelFiles.write(model, file);
      Process highs =
          new ProcessBuilder("highs", "--time_limit", "" + SECONDS, file.toString())
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      Matcher gap = GAP.matcher(new String(highs.getInputStream().readAllBytes(), UTF_8));
      return gap.find() ? Double.parseDouble(gap.group(1)) / 100 : Double.POSITIVE_INFINITY;
    } finally {
      try (var files = Files.list(folder)) {
        for (Path each : files.toList()) {
          Files.delete(each);
        }
      }
      Files.delete(folder);
    }
  }
}
