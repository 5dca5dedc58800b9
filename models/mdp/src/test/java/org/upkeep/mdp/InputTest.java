package org.upkeep.mdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.InvalidInputException;
import org.upkeep.Sense;
import org.upkeep.Upkeep;
import org.upkeep.io.InstanceFiles;

/** Tables, rewards, fractions and rounded probabilities. */
class InputTest {
  private static final String HEADER = "state,action,next,probability,cost\n";

  @TempDir Path folder;

  @Test
  void rowsInAnyOrderGiveTheSameProcess() throws IOException {
    var random = new Random(1);
    var builder = Mdp.builder();
    var rows = new ArrayList<String>();
    for (int state = 0; state < 60; state++) {
      for (int action = 0; action < 5; action++) {
        String first = "s" + random.nextInt(30);
        String second = "s" + random.nextInt(30, 60);
        double cost = random.nextDouble();
        builder.action("s" + state, "a" + action, cost, Map.of(first, 0.25, second, 0.75));
        rows.add(String.join(",", "s" + state, "a" + action, first, "1/4", "" + cost));
        rows.add(String.join(",", "s" + state, "a" + action, second, "75%", "" + cost));
      }
    }
    assertThat(table(HEADER + String.join("\n", rows))).isEqualTo(builder.build());

    Collections.shuffle(rows, random);
    assertThat(actions(table(HEADER + String.join("\n", rows))))
        .isEqualTo(actions(builder.build()));
  }

  private static Map<List<String>, Mdp.Action> actions(Mdp mdp) {
    var actions = new HashMap<List<String>, Mdp.Action>();
    mdp.states()
        .forEach(s -> s.actions().forEach(a -> actions.put(List.of(s.name(), a.name()), a)));
    return actions;
  }

  @Test
  void anActionCostsTheMeanOfItsRowsAndRepeatsAddUp() throws IOException {
    Mdp mdp =
        table(HEADER + "a,go,b,0,1e90\na,go,a,0.5,2\na,go,b,0.25,10\na,go,b,0.25,30\nb,go,a,1,0");

    assertThat(mdp.states().get(0).actions())
        .containsExactly(new Mdp.Action("go", 11, Map.of("a", 0.5, "b", 0.5)));
    assertThat(Upkeep.solve(mdp).objective()).isCloseTo(22.0 / 3, within(1e-12));
  }

  @Test
  void rewardsAreMaximisedAndSurviveAFile() throws IOException {
    Mdp mdp = table("From,Action,To,Prob,Reward\na,less,a,1,2\na,more,a,1,3");
    Path saved = folder.resolve("saved.json");
    InstanceFiles.write(mdp, saved);

    assertThat(mdp.sense()).isEqualTo(Sense.MAXIMIZE);
    assertThat(mdp.objectiveName()).isEqualTo("Average reward a period");
    assertThat(InstanceFiles.read(saved)).isEqualTo(mdp);
    for (String solver : List.of("dp", "glop")) {
      assertThat(Upkeep.solve(mdp, solver).objective()).isEqualTo(3);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1/3, 1/3, 1/3, exact",
    "0.3333, 0.3333, 0.3333, scaled",
    "0.33, 0.33, 0.33, scaled",
    "0.67, 0.17, 0.17, scaled",
    "3.33e-1, 3.33e-1, 3.33e-1, scaled",
    "0.99, 0.00, 0.00, scaled",
    "0.3330, 0.3330, 0.3330, refused",
    "0.333, 0.333, 0.332, refused",
    "1/2, 1/4, 0.245, refused",
    "1, 0, 0.004, refused",
    "0.3, 0.3, 0.3, refused"
  })
  void aRowIsScaledOnlyIfItsDigitsExplainTheMiss(String a, String b, String c, String fate)
      throws IOException {
    String yaml =
        """
        kind: mdp
        states:
        - {name: a, actions: [{name: go, cost: 1, next: {a: %s, b: %s, c: %s}}]}
        - {name: b, actions: [{name: go, cost: 1, next: {a: 1}}]}
        - {name: c, actions: [{name: go, cost: 1, next: {a: 1}}]}
        """
            .formatted(a, b, c);
    String csv =
        HEADER + "a,go,a,%s,1\na,go,b,%s,1\na,go,c,%s,1\nb,go,a,1,1\nc,go,a,1,1".formatted(a, b, c);
    if (fate.equals("refused")) {
      assertThatThrownBy(() -> listed(yaml)).hasMessageContainingAll(".yaml:3:", "must sum to 1");
      assertThatThrownBy(() -> table(csv)).hasMessageContainingAll(".csv:2:", "must sum to 1");
      return;
    }
    for (Mdp mdp : List.of(listed(yaml), table(csv))) {
      assertThat(mdp.warnings()).hasSize(fate.equals("scaled") ? 1 : 0);
      assertThat(Upkeep.solve(mdp.toBuilder().horizon(100).build()).objective())
          .isCloseTo(100, within(1e-10));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          worn,run,wron,1,5   | :3: next names the state "wron", which has no rows of its own; did you mean "worn"?
          worn,run,worn,0.5,5 | :3: the action "run" in the state "worn" has probabilities that sum to 0.5
          worn,run,worn,50,5  | :3: probability is 50
          worn,run,worn,1,    | :3: cost is missing
          ,run,worn,1,5       | :3: state is missing
          """)
  void aFaultInATableIsReportedAtItsRow(String row, String message) {
    assertThatThrownBy(() -> table(HEADER + "good,run,worn,1,0\n" + row))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("moves.csv" + message);
  }

  @Test
  void aTableNeedsRowsAndOneKindOfAmount() {
    assertThatThrownBy(() -> table(HEADER)).hasMessageContaining("no rows");
    assertThatThrownBy(() -> table("state,action,next,probability\na,go,a,1"))
        .hasMessageContainingAll("cost", "reward");
    assertThatThrownBy(() -> table("state,action,next,probability,cost,reward\na,go,a,1,2,3"))
        .hasMessageContaining("both");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reward: 1, next: {a: 1}          | has a reward, unlike the first action
          cost: 1, reward: 1, next: {a: 1} | reward is given beside a cost
          next: {a: 1}                     | cost is missing
          cost: 1, next: {a: 1/0}          | next.a is "1/0", but must be a probability
          cost: 1, next: {a: 1d}           | next.a is "1d", but must be a probability
          """)
  void aFaultInAnActionIsReportedAtItsLine(String fields, String message) {
    String yaml =
        "kind: mdp\nstates:\n- {name: a, actions: [{name: go, cost: 1, next: {a: 1}}]}\n"
            + "- {name: b, actions: [{name: go, %s}]}".formatted(fields);
    assertThatThrownBy(() -> listed(yaml)).hasMessageContainingAll(".yaml:4:", message);
  }

  private Mdp table(String csv) throws IOException {
    Files.writeString(folder.resolve("moves.csv"), csv);
    return listed("kind: mdp\nstates: moves.csv");
  }

  private Mdp listed(String yaml) throws IOException {
    return InstanceFiles.read(Files.writeString(folder.resolve("process.yaml"), yaml), Mdp.class);
  }
}
