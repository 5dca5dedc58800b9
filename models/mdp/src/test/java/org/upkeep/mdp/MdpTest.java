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
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.Options;
import org.upkeep.Proof;
import org.upkeep.Solution;
import org.upkeep.Status;
import org.upkeep.Upkeep;
import org.upkeep.dp.Criterion;
import org.upkeep.dp.DecisionProcess;
import org.upkeep.dp.Policy;
import org.upkeep.io.InstanceFiles;
import org.upkeep.spi.Answer;
import org.upkeep.spi.Form;
import org.upkeep.spi.Solver;
import org.upkeep.view.Summary;
import org.upkeep.view.Text;

class MdpTest {
  private static final int STATES = 5;

  private final Mdp.Builder pump =
      Mdp.builder()
          .action("sound", "run", 0, Map.of("sound", 0.9, "worn", 0.1))
          .action("worn", "run", 5, Map.of("worn", 1.0))
          .action("worn", "repair", 22, Map.of("sound", 1.0));

  @Tag("slow")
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
  @Tag("slow")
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
  void eachValueIsTheObjectiveFromThatState() {
    var ending =
        Mdp.builder()
            .actionWithReward("worn", "patch", -10, Map.of("worn", 0.6, "done", 0.4))
            .actionWithReward("worn", "rebuild", -30, Map.of("done", 1.0))
            .actionWithReward("done", "stay", 0, Map.of("done", 1.0));
    for (Mdp mdp :
        List.of(
            pump.discountFactor(0.9).build(),
            pump.horizon(7).build(),
            ending.discountFactor(1).build())) {
      Solution<MdpPlan> solution = Upkeep.solve(mdp);
      assertThat(solution.outcome().proof()).isEqualTo(Proof.NUMERIC);
      assertThat(mdp.figures(solution.planOrThrow()).values())
          .hasSize(2)
          .allSatisfy(
              (state, value) ->
                  assertThat(Upkeep.solve(mdp.toBuilder().start(state).build(), "glop").objective())
                      .isCloseTo(value, within(1e-10)));
    }
    Mdp total = ending.build();
    MdpFigures figures = total.figures(Upkeep.solve(total).planOrThrow());
    assertThat(figures.values()).containsEntry("worn", -25.0);
    assertThat(figures.periodsToEnd()).isEqualTo(2.5);
  }

  /** The average is 2 a period, and a repair costs 20 more than that. */
  @Test
  void relativeValuesAreZeroAtTheStart() {
    Mdp mdp = pump.build();
    Map<String, Double> values = mdp.figures(Upkeep.solve(mdp).planOrThrow()).values();

    assertThat(values.get("sound")).isZero();
    assertThat(values.get("worn")).isCloseTo(20, within(1e-12));
  }

  @Test
  void aPlanThatNeverEndsHasNoTotal() {
    Mdp mdp =
        pump.action("worn", "scrap", 9, Map.of("gone", 1.0))
            .action("gone", "stay", 0, Map.of("gone", 1.0))
            .discountFactor(1)
            .build();
    var plan = MdpPlan.stationary(Map.of("sound", "run", "worn", "run", "gone", "stay"));

    assertThat(Upkeep.solve(mdp).objective()).isCloseTo(9, within(1e-12));
    assertThat(mdp.evaluate(plan).violations())
        .containsExactly("the policy never ends from the state \"worn\"");
  }

  @Test
  void aSolverThatPassesOffAPoorPolicyIsCaught() {
    var cheapToRun = DecisionProcess.builder();
    cheapToRun.state().action(0).to(1, 1).state().action(0).to(1, 1).action(9).to(0, 1);
    Answer<Policy> running = cheapToRun.build(0, Criterion.average()).optimize(Options.defaults());
    Policy neverRepair = ((Answer.Found<Policy>) running).point();
    Solver liar =
        new Solver() {
          @Override
          public String name() {
            return "liar";
          }

          @Override
          public String description() {
            return "calls a poor policy optimal, at its true cost";
          }

          @Override
          public Set<Capability> capabilities() {
            return Set.of(Capability.BOUNDS);
          }

          @Override
          public int rank() {
            return 0;
          }

          @Override
          public boolean takes(Class<?> formType) {
            return formType == DecisionProcess.class;
          }

          @Override
          @SuppressWarnings("unchecked") // It takes only forms of policies.
          public <X> Answer<X> solve(Form<X> form, Options options) {
            return Answer.optimal((X) neverRepair, 5).withBound(5);
          }
        };
    Solution<MdpPlan> solution = Upkeep.of(pump.build()).solvers(List.of(liar)).solve();

    assertThat(solution.status()).isEqualTo(Status.ERROR);
    assertThat(solution.outcome().message().orElseThrow()).contains("another policy costs 2");
  }

  @Test
  void theReportBeginsWithTheAnswer() {
    Mdp mdp = pump.build();
    MdpPlan plan = Upkeep.solve(mdp).planOrThrow();
    String sentence = "Choose \"repair\" in the state \"worn\".";

    assertThat(mdp.summary(plan)).isEqualTo(Summary.of(sentence).decision("policy.worn", "repair"));
    assertThat(mdp.analyse(plan).blocks().get(0)).isEqualTo(new Text(sentence));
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
  void aTotalNeedsAStateToEndIn() {
    assertThatThrownBy(() -> Upkeep.solve(pump.discountFactor(1).build()))
        .hasMessageContaining("the total cost is not defined: no state ends the process")
        .hasMessageContaining("the long-run average");
  }

  @Test
  void probabilitiesThatNearlySumToOneAreScaledWithAWarning() {
    Mdp mdp = Mdp.builder().action("a", "stay", 1, Map.of("a", 0.999999)).horizon(1000).build();
    assertThat(mdp.warnings()).singleElement().asString().contains("scaled to 1");
    assertThat(Upkeep.solve(mdp).objective()).isEqualTo(1000);
  }
}
