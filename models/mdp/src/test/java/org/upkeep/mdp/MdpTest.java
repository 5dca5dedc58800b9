package org.upkeep.mdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.io.InstanceFiles;

class MdpTest {
  private static final int STATES = 5;

  private final Mdp.Builder pump =
      Mdp.builder()
          .action("sound", "run", 0, Map.of("sound", 0.9, "worn", 0.1))
          .action("worn", "run", 5, Map.of("worn", 1.0))
          .action("worn", "repair", 22, Map.of("sound", 1.0));

  @Property(tries = 40, seed = "1")
  void bothFormulationsFindTheBestOfAllPolicies(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    double[][][] moves = new double[STATES][2][STATES];
    double[][] costs = new double[STATES][2];
    var builder = Mdp.builder();
    for (int state = 0; state < STATES; state++) {
      for (int action = 0; action < 2; action++) {
        double[] row = moves[state][action];
        int likely = random.nextInt(3) == 0 ? state : random.nextInt(STATES);
        row[likely] += 0.75;
        row[random.nextBoolean() ? likely : random.nextInt(STATES)] += 0.25;
        costs[state][action] = random.nextInt(-2, 9);
        builder.action(
            "s" + state,
            "a" + action,
            costs[state][action],
            IntStream.range(0, STATES)
                .boxed()
                .collect(Collectors.toMap(to -> "s" + to, to -> row[to])));
      }
    }
    double least =
        IntStream.range(0, 1 << STATES)
            .mapToDouble(policy -> averageCost(moves, costs, policy))
            .min()
            .orElseThrow();
    for (String solver : List.of("dp", "glop")) {
      Solution<MdpPlan> solution = Upkeep.solve(builder.build(), solver);
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      assertThat(solution.objective()).isCloseTo(least, within(1e-9));
    }
  }

  /** Solvers leave dust of 1e-15 in such optima, which no relative tolerance covers. */
  @Property(tries = 100, seed = "2")
  void anOptimumOfZeroIsProved(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var builder = Mdp.builder();
    for (int state = 0; state < STATES; state++) {
      for (int action = 0; action < 3; action++) {
        double odds = random.nextInt(1, 7) / 7.0;
        int next = random.nextInt(STATES);
        builder.action(
            "s" + state,
            "a" + action,
            action == 0 ? 0 : random.nextInt(1, 90),
            Map.of("s" + next, odds, "s" + (next + 1) % STATES, 1 - odds));
      }
    }
    for (String solver : List.of("glop", "clp", "scip", "cbc", "ojalgo")) {
      Solution<MdpPlan> solution = Upkeep.solve(builder.build(), solver);
      assertThat(solution.status()).as("%s", solution).isEqualTo(Status.OPTIMAL);
      assertThat(solution.objective()).isZero();
    }
  }

  /** Runs the chain at half speed, which has the same long run and no period, until it settles. */
  private static double averageCost(double[][][] moves, double[][] costs, int policy) {
    double[] share = new double[STATES];
    share[0] = 1;
    for (int step = 0; step < 10_000; step++) {
      double[] next = new double[STATES];
      for (int state = 0; state < STATES; state++) {
        next[state] += share[state] / 2;
        for (int to = 0; to < STATES; to++) {
          next[to] += share[state] / 2 * moves[state][(policy >> state) & 1][to];
        }
      }
      Arrays.setAll(share, state -> next[state] < 1e-30 ? 0 : next[state]);
    }
    return IntStream.range(0, STATES)
        .mapToDouble(state -> share[state] * costs[state][(policy >> state) & 1])
        .sum();
  }

  @Test
  void theFiguresSayHowOftenEachStateAndActionOccurs() {
    Mdp mdp = pump.build();
    MdpPlan plan = Upkeep.solve(mdp).planOrThrow();
    assertThat(mdp.decision(plan)).isEqualTo("worn: repair");
    assertThat(mdp.figures(plan).stateShares().get("sound")).isCloseTo(10.0 / 11, within(1e-15));
    assertThat(mdp.figures(plan).actionShares().get("repair")).isCloseTo(1.0 / 11, within(1e-15));
  }

  @Test
  void nearTheHorizonRepairStopsPaying() {
    Mdp mdp = pump.horizon(20).build();
    MdpPlan plan = Upkeep.solve(mdp).planOrThrow();
    assertThat(List.of(plan.action(0, "worn"), plan.action(19, "worn")))
        .containsExactly("repair", "run");
    assertThat(mdp.analyse(plan).sheet().rows()).hasSize(40);
  }

  @Test
  void onePolicyCanBePricedOverAHorizon() {
    var plan = MdpPlan.stationary(Map.of("sound", "run", "worn", "run"));
    assertThat(pump.horizon(3).discountFactor(0.5).start("worn").build().evaluate(plan).cost())
        .isEqualTo(8.75);
  }

  @Test
  void aMalformedPlanIsAViolation() {
    Mdp mdp = pump.build();
    assertThat(
            mdp.evaluate(MdpPlan.stationary(Map.of("sond", "run", "worn", "repar"))).violations())
        .containsExactly(
            "policy names the unknown state \"sond\"; did you mean \"sound\"?",
            "policy has no action for the state \"sound\"",
            "policy takes \"repar\" in the state \"worn\", which has no such action; did you mean \"repair\"?");
    assertThat(mdp.evaluate(new MdpPlan(null, null)).feasible()).isFalse();
    assertThat(mdp.evaluate(MdpPlan.byPeriod(List.of())).feasible()).isFalse();
    assertThat(pump.horizon(2).build().evaluate(MdpPlan.byPeriod(List.of())).violations())
        .containsExactly("policyByPeriod has 0 periods, but the horizon is 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {name: b, actions: [{name: go, cost: 1, next: {a: 0.9}}]}         | sum to 0.9
      {name: b, actions: [{name: go, cost: 1, next: {a: 1.5, b: -0.5}}]} | next.a is 1.5
      {name: b, actions: [{name: go, cost: 1, next: {c: 1}}]}           | unknown state "c"
      {name: a, actions: [{name: go, cost: 1, next: {a: 1}}]}           | repeats "a"
      {name: b, actions: []}                                            | actions is empty
      """)
  void badInputIsLocated(String state, String cause, @TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bad.yaml"),
            "kind: mdp\nstates:\n- {name: a, actions: [{name: go, cost: 1, next: {a: 1}}]}\n- "
                + state);
    assertThatThrownBy(() -> InstanceFiles.read(file))
        .hasMessageContaining("bad.yaml:4:")
        .hasMessageContaining(cause);
  }

  @Test
  void noDiscountNeedsAHorizon() {
    assertThatThrownBy(pump.discountFactor(1)::build)
        .hasMessageContaining("leave it out for the long-run average");
  }

  @Test
  void probabilitiesThatNearlySumToOneAreScaledWithAWarning() {
    Mdp mdp = Mdp.builder().action("a", "stay", 1, Map.of("a", 0.999999)).horizon(1000).build();
    assertThat(mdp.warnings()).singleElement().asString().contains("scaled to 1");
    assertThat(Upkeep.solve(mdp).objective()).isEqualTo(1000);
  }
}
