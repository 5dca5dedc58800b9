package example.overhaul;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upkeep.Upkeep;
import org.upkeep.testkit.FamilySuite;
import org.upkeep.testkit.KnownCase;

class OverhaulTest extends FamilySuite {
  OverhaulTest() {
    super(new OverhaulFamily());
  }

  static List<KnownCase> cases() {
    return KnownCase.read(OverhaulTest.class, "cases.jsonl");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theKnownAnswerIsFound(KnownCase known) {
    Overhaul problem = known.problem(Overhaul.class);
    known.assertMatches(problem, Upkeep.solve(problem));
  }

  @Test
  void theEvaluationNamesEachBrokenRule() {
    var problem = new Overhaul(10, List.of(new Overhaul.Machine("press", 30, 1000, 4000)));
    assertThat(problem.evaluate(new Overhaul.Plan(List.of("press", "drill"))).violations())
        .containsExactly("there is no machine drill", "it takes 30 hours, and the crew has 10");
  }
}
